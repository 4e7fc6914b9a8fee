// Cuts a file into lines before it is decoded, so that each line keeps the bytes that it came with.
import type { ByteText } from "./text-codecs.js";

/** The bytes of a line, and those of its line end. The last line of a file may have no end. */
export interface RawLine {
  readonly bytes: ByteText;
  readonly end: ByteText;
}

/**
 * Splits at CRLF, CR and LF, in any mixture. `cr` and `lf` are those characters in the file's encoding.
 * Of a line that is longer than `mostBytes`, only a little more than that is kept.
 */
export async function* splitLines(
  chunks: AsyncIterable<Buffer>,
  cr: ByteText,
  lf: ByteText,
  mostBytes: number,
): AsyncGenerator<RawLine[]> {
  const unit = lf.length;
  const lineEnd = new RegExp(`${cr}${lf}|${cr}|${lf}`, "g");
  let open = "";

  function split(text: ByteText): RawLine[] {
    const lines: RawLine[] = [];
    let start = 0;
    for (let match = lineEnd.exec(text); match; match = lineEnd.exec(text)) {
      // In UTF-16 and UTF-32, the bytes of a line end can also lie across two other characters.
      if (match.index % unit) lineEnd.lastIndex = match.index + 1;
      else {
        lines.push({ bytes: open + text.slice(start, match.index), end: match[0] });
        open = "";
        start = lineEnd.lastIndex;
      }
    }
    if (open.length <= mostBytes) open += text.slice(start);
    return lines;
  }

  // A part of a character waits for the next chunk, and so does a CR, since an LF may follow it.
  let waiting = "";
  for await (const chunk of chunks) {
    const text = waiting + chunk.toString("latin1");
    const whole = text.length - (text.length % unit);
    const ready = text.endsWith(cr, whole) ? whole - unit : whole;
    waiting = text.slice(ready);
    const lines = split(text.slice(0, ready));
    if (lines.length) yield lines;
  }
  const last = split(waiting);
  if (open) last.push({ bytes: open, end: "" });
  if (last.length) yield last;
}
