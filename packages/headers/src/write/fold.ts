// Lays out a value on lines (RFC 5322 2.2.3). Every writer's output passes through here.
import { encodeUtf8Words } from "@dotatom/codecs/internal";
import { isAscii, LONE_SURROGATE } from "@dotatom/grammar/internal";
import { excerpt, wrongType } from "../syntax/argument-errors.js";
import { MAX_LINE_LENGTH, octetsOf } from "../syntax/limits.js";

/** Settings for writing. */
export interface FormatOptions {
  /** Where to fold: 20 or more, and 78 by default. `Infinity` or 0 turns folding off. */
  readonly maxLineLength?: number | undefined;
  /** The line end of a fold. The default is CRLF. */
  readonly eol?: "\r\n" | "\n" | undefined;
  /** Writes characters beyond ASCII as they are (RFC 6532), for a server that offers SMTPUTF8. */
  readonly utf8?: boolean | undefined;
}

export interface Layout {
  readonly width: number;
  readonly eol: string;
  readonly utf8: boolean;
}

/** Text, and the white space before it, where a line may break. */
export interface Piece {
  readonly gap: string;
  readonly text: string;
  /** Write the text as encoded words, as many as the lines call for. */
  readonly encodeAs?: "text" | "phrase";
  /** As the first of a value, it stays beside the field's name, where programs that do not unfold look for it. */
  readonly isAnchored?: boolean;
}

/** The pieces of a syntactic unit stay on one line if any line can hold them. */
export type Unit = Piece | readonly Unit[];

export const piece = (text: string): Piece => ({ gap: " ", text });

export const anchored = (text: string): Piece => ({ gap: " ", text, isAnchored: true });

const isPiece = (unit: Unit): unit is Piece => !Array.isArray(unit);

/** `unit` with a separator at its end. RFC 2047 5 (3) keeps an encoded word apart from one. */
export function followedBy(unit: Unit, separator: string): Unit {
  if (!isPiece(unit)) return [...unit.slice(0, -1), followedBy(unit.at(-1) as Unit, separator)];
  return unit.encodeAs ? [unit, piece(separator)] : { ...unit, text: unit.text + separator };
}

export const separatedBy = (units: readonly Unit[], separator: string): Unit[] =>
  units.map((unit, index) => (index < units.length - 1 ? followedBy(unit, separator) : unit));

/** The words of `text`, which neither starts nor ends with white space. */
export const wordsOf = (text: string): Piece[] =>
  Array.from(` ${text}`.matchAll(/([ \t]+)([^ \t]*)/g), (match) => ({
    gap: match[1] as string,
    text: match[2] as string,
  }));

const MIN_WIDTH = 20;

/** RFC 2047 section 2. */
const MAX_ENCODED_LINE = 76;

export const widthForEncodedWords = ({ width }: Layout): number =>
  width === Infinity ? width : Math.min(width, MAX_ENCODED_LINE);

export function layoutOf(options: FormatOptions | undefined): Layout {
  const { maxLineLength = 78, eol = "\r\n", utf8 = false } = options ?? {};
  const folds = maxLineLength !== 0 && maxLineLength !== Infinity;
  if (folds && !(Number.isInteger(maxLineLength) && maxLineLength >= MIN_WIDTH)) {
    throw new RangeError(
      `maxLineLength must be a whole number from ${MIN_WIDTH} up, or Infinity or 0 for no folding`,
    );
  }
  if (eol !== "\r\n" && eol !== "\n") throw new RangeError("eol must be CRLF or LF");
  if (typeof utf8 !== "boolean") throw wrongType("true or false for utf8", utf8);
  return { width: folds ? Math.min(maxLineLength, MAX_LINE_LENGTH) : Infinity, eol, utf8 };
}

/** How much of a line `text` takes: characters, or octets on lines wide enough to pass 998 of them. */
export const sizeOf = (text: string, { width }: Layout): number =>
  width * 3 > MAX_LINE_LENGTH ? octetsOf(text) : text.length;

/** The last check on all output: whatever the writers did, it is one field that a server can carry. */
export function checked(output: string, { eol, utf8 }: Layout): string {
  for (const [index, line] of output.split(eol).entries()) {
    if (/[\0-\b\n-\x1f\x7f]/.test(line) || LONE_SURROGATE.test(line)) {
      throw new RangeError(`A header cannot hold a control character or a lone surrogate: ${excerpt(line)}`);
    }
    // Python's `splitlines`, with which it folds a field again, ends a line at each of these.
    if (/[\x85\u2028\u2029]/.test(line)) {
      throw new RangeError(`A header cannot hold a Unicode line separator: ${excerpt(line)}`);
    }
    if (index && !/^[ \t]+[^ \t]/.test(line)) {
      throw new RangeError(`A line break must be followed by white space and text, not ${excerpt(line)}`);
    }
    if (!utf8 && !isAscii(line)) {
      throw new RangeError(`This text cannot be encoded, so it needs the option utf8: ${excerpt(line)}`);
    }
    if (octetsOf(line) > MAX_LINE_LENGTH) {
      throw new RangeError(`A line would be longer than ${MAX_LINE_LENGTH} bytes: ${excerpt(line)}`);
    }
  }
  return output;
}

/** Writes `label` and `value`, folded at the highest break that makes a line fit. */
export function fold(label: string, value: Unit, layout: Layout): string {
  const lines: string[] = [];
  let line = label;
  let used = label.length;
  let hasEncodedWord = false;
  let isAtStart = true;

  // No writer leaves a bare "=?" in a user's text.
  const limitFor = (text: string, afterEncodedWord: boolean): number =>
    afterEncodedWord || text.includes("=?") ? widthForEncodedWords(layout) : layout.width;
  const fitsHere = (text: string): boolean => used + sizeOf(text, layout) <= limitFor(text, hasEncodedWord);
  const fitsAlone = (text: string): boolean => sizeOf(text, layout) <= limitFor(text, false);

  function append(text: string): void {
    const added = line || !isAtStart ? text : text.slice(1);
    line += added;
    used += sizeOf(added, layout);
    hasEncodedWord ||= text.includes("=?");
    isAtStart = false;
  }

  function appendOnNewLine(text: string): void {
    if (line) {
      lines.push(line);
      [line, used, hasEncodedWord, isAtStart] = ["", 0, false, false];
    }
    append(text);
  }

  function oneLine(unit: Unit): string {
    if (!isPiece(unit)) return unit.map(oneLine).join("");
    const { gap, text, encodeAs } = unit;
    // Encoding makes no text shorter, so one that overfills a line need not be encoded to tell.
    const needsEncoding = encodeAs && text.length <= layout.width;
    return gap + (needsEncoding ? encodeUtf8Words(text, { phrase: encodeAs === "phrase" }).join(" ") : text);
  }

  function placeWord(text: string, isAnchored = false): void {
    // Some readers take a fold after the colon for part of the value, so it has to gain something.
    const gainsNothing =
      isAtStart && (isAnchored || !fitsAlone(text)) && used + octetsOf(text) <= MAX_LINE_LENGTH;
    if (fitsHere(text) || gainsNothing) append(text);
    else appendOnNewLine(text);
  }

  function place(unit: Unit): void {
    const whole = oneLine(unit);
    if (fitsHere(whole)) append(whole);
    else if (!isAtStart && fitsAlone(whole)) appendOnNewLine(whole);
    else if (!isPiece(unit)) for (const part of unit) place(part);
    else if (!unit.encodeAs) placeWord(whole, unit.isAnchored);
    else {
      const length = widthForEncodedWords(layout) - 1;
      const phrase = unit.encodeAs === "phrase";
      const words = encodeUtf8Words(unit.text, { firstLength: length - used, length, phrase });
      for (const [index, word] of words.entries()) placeWord((index ? " " : unit.gap) + word);
    }
  }

  place(value);
  lines.push(line);
  return checked(lines.join(layout.eol), layout);
}
