import { requireText } from "../parser/require.js";
import { escapeInvisible } from "../text/escape.js";
import { excerpt } from "../text/excerpt.js";
import { locate } from "../text/locate.js";

const COLUMNS = 80;

// Emoji, and the blocks of Chinese, Japanese and Korean that a terminal draws two columns wide.
const WIDE =
  /(?!\p{RI})[\p{EPres}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

const columnsOf = (character: string): number => (WIDE.test(character) ? 2 : 1);

/**
 * Draws a failure of `parse`, or an issue, in three lines: the message, the line of `text` that it is about,
 * and carets under its span. A long line is cut around the span, and control characters are spelt out.
 */
export function formatError(
  text: string,
  error: { readonly message: string; readonly start: number; readonly end: number },
): string {
  requireText(text);
  if (typeof error?.message !== "string" || !Number.isInteger(error.start) || !Number.isInteger(error.end)) {
    throw new TypeError("Expected a failure or an issue, with a message, a start and an end");
  }
  const { message, start, end } = error;
  if (start < 0 || start > text.length) throw new RangeError(`The text has no offset ${start}`);

  const { line, column } = locate(text, start);
  const lineStart = start - (column - 1);
  const source = (text.slice(lineStart).match(/^[^\r\n]*/) as [string])[0];
  const gutter = source.length < text.length ? `${line} | ` : "";
  // Where a tab ends depends on the terminal, so it is drawn as a space.
  const { shown, offset, length } = excerpt(
    source.replaceAll("\t", " "),
    Math.min(start - lineStart, source.length),
    Math.min(end - lineStart, source.length),
    COLUMNS - gutter.length,
    columnsOf,
  );
  const carets = gutter.replace(/\d/g, " ") + " ".repeat(offset) + "^".repeat(length);
  return `${escapeInvisible(message)}\n${gutter}${shown}\n${carets}`;
}
