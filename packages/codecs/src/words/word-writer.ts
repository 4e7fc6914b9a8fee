import { toExactBytes } from "../bytes/arguments.js";
import { hexDigit } from "../bytes/digits.js";

/** RFC 2047 section 2. */
export const maxWordLength = 75;

/** How to write encoded words. */
export interface WordStyle {
  readonly charset: string;
  readonly encode: (text: string) => Uint8Array;
  readonly encoding: "Q" | "B" | "shorter";
  /** Keep to the characters that a phrase allows, which are safe everywhere. */
  readonly phrase: boolean;
}

/** Whether Q writes a byte as one character: RFC 2047 section 5 (3) for a phrase, else section 4.2. */
function isBare(byte: number, phrase: boolean): boolean {
  if (!phrase) return byte > 31 && byte < 127 && byte !== 61 && byte !== 63 && byte !== 95;
  const isLetter = (byte | 32) > 96 && (byte | 32) < 123;
  return (
    isLetter ||
    (byte > 46 && byte < 58) ||
    byte === 32 ||
    byte === 33 ||
    byte === 42 ||
    byte === 43 ||
    byte === 45
  );
}

/** The length of `bytes` in the Q encoding. */
export function qLength(bytes: Uint8Array, phrase: boolean): number {
  let length = 0;
  for (const byte of bytes) length += isBare(byte, phrase) ? 1 : 3;
  return length;
}

/** The length of `bytes` in the B encoding. */
export const bLength = (bytes: Uint8Array): number => Math.ceil(bytes.length / 3) * 4;

function qEncode(bytes: Uint8Array, phrase: boolean): string {
  let text = "";
  for (const byte of bytes) {
    text += isBare(byte, phrase)
      ? String.fromCharCode(byte === 32 ? 95 : byte)
      : String.fromCharCode(61, hexDigit(byte >> 4), hexDigit(byte & 15));
  }
  return text;
}

/** Hands out a text as encoded words, each of whole characters and each readable alone. */
export interface WordWriter {
  readonly isDone: () => boolean;
  /** The longest next word that fits in `room` and in 75 characters, or "" if no character does. */
  readonly take: (room: number) => string;
  /** Like `take`, but gives one character even if that does not fit in `room`. */
  readonly force: (room: number) => string;
}

/** Starts writing `text`. Throws if its charset cannot hold it. */
export function wordWriter(text: string, { charset, encode, encoding, phrase }: WordStyle): WordWriter {
  const whole = encode(text);
  const isBase64 = encoding === "shorter" ? bLength(whole) < qLength(whole, phrase) : encoding === "B";
  const opening = `=?${charset}?${isBase64 ? "b" : "q"}?`;
  let start = 0;

  const characterEnd = (index: number): number =>
    (text.codePointAt(index - 1) ?? 0) > 0xffff ? index + 1 : index;

  // Each try is encoded alone, so a charset with modes returns to ASCII in every word (RFC 2047 section 3).
  function longestEnd(room: number): number {
    const budget = Math.min(room, maxWordLength) - opening.length - 2;
    let fitting = start;
    for (let low = start + 1, high = Math.min(text.length, start + budget); low <= high; ) {
      const middle = (low + high) >> 1;
      const end = characterEnd(middle);
      const bytes = encode(text.slice(start, end));
      if ((isBase64 ? bLength(bytes) : qLength(bytes, phrase)) > budget) high = middle - 1;
      else [fitting, low] = [end, end + 1];
    }
    return fitting;
  }

  function wordUpTo(end: number): string {
    if (end === start) return "";
    const bytes = encode(text.slice(start, end));
    start = end;
    const word = `${opening}${isBase64 ? btoa(String.fromCharCode(...bytes)) : qEncode(bytes, phrase)}?=`;
    if (word.length > maxWordLength)
      throw new RangeError(`One character in ${charset} overfills an encoded word`);
    return word;
  }

  return {
    isDone: () => start >= text.length,
    take: (room) => wordUpTo(longestEnd(room)),
    force: (room) => wordUpTo(Math.max(longestEnd(room), characterEnd(start + 1))),
  };
}

/** All of `text` as encoded words. If no character fits in `firstLength`, the first word has `length` too. */
export function writeWords(
  text: string,
  style: WordStyle,
  firstLength = maxWordLength,
  length = maxWordLength,
): string[] {
  const writer = wordWriter(text, style);
  const first = writer.take(firstLength);
  const words = first ? [first] : [];
  while (!writer.isDone()) words.push(writer.force(length));
  return words;
}

/** Options of `encodeUtf8Words`. */
export interface Utf8WordsOptions {
  /** The most characters in the first word. If none of the text fits, the first word has `length` too. */
  readonly firstLength?: number | undefined;
  /** The most characters in each later word. A word holds at least one character and never passes 75. */
  readonly length?: number | undefined;
  readonly phrase?: boolean | undefined;
}

/** All of `text` as UTF-8 encoded words, in Q or B, whichever is shorter. Throws for a lone surrogate. */
export function encodeUtf8Words(
  text: string,
  { firstLength, length, phrase = false }: Utf8WordsOptions = {},
): string[] {
  const style: WordStyle = { charset: "utf-8", encode: toExactBytes, encoding: "shorter", phrase };
  return writeWords(text, style, firstLength ?? length, length);
}
