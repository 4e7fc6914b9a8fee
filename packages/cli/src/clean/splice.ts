// Changes parts of a text in its bytes, so that the rest keeps even bytes that would not be written back the same.
import type { ByteText, TextCodec } from "../input/text-codecs.js";

/** A stretch of a text, and what is to stand there. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const MOST_BYTES_PER_CHARACTER = 4;

/** The edit that turns `before`, which stands at `start`, into `after`, without what they share at each end. */
export function editBetween(before: string, after: string, start: number): Edit {
  const [old, changed] = [[...before], [...after]];
  const shorter = Math.min(old.length, changed.length);
  let head = 0;
  while (head < shorter && old[head] === changed[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === changed.at(-1 - tail)) tail++;
  const from = start + old.slice(0, head).join("").length;
  return {
    start: from,
    end: from + old.slice(head, old.length - tail).join("").length,
    text: changed.slice(head, changed.length - tail).join(""),
  };
}

/** Where the bytes of `text` end, if they start at `from`. */
function endOf(text: string, bytes: ByteText, from: number, codec: TextCodec): number {
  let low = from;
  let high = Math.min(bytes.length, from + text.length * MOST_BYTES_PER_CHARACTER);
  while (low < high) {
    const middle = (low + high) >> 1;
    if (codec.decode(bytes.slice(from, middle)).startsWith(text)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** `text` with `edits`, which are in order and do not overlap. */
export function edited(text: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

/** The bytes of `text` with `edits`. It throws if the charset cannot hold the result. */
export function splice(bytes: ByteText, text: string, edits: readonly Edit[], codec: TextCodec): ByteText {
  let spliced = "";
  let used = 0;
  for (const [index, edit] of edits.entries()) {
    const start = endOf(text.slice(edits[index - 1]?.end ?? 0, edit.start), bytes, used, codec);
    spliced += bytes.slice(used, start) + codec.encode(edit.text);
    used = endOf(text.slice(edit.start, edit.end), bytes, start, codec);
  }
  spliced += bytes.slice(used);
  // In a charset with shifts, such as iso-2022-jp, a part of the bytes has no meaning of its own.
  const wanted = edited(text, edits);
  return codec.decode(spliced) === wanted ? spliced : codec.encode(wanted);
}
