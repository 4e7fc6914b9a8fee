import { toExactBytes } from "../bytes/arguments.js";
import { base64Alphabet, hexDigit } from "../bytes/digits.js";
import { AnyCharsetCutter, type Cutter, type Piece, Utf8Cutter } from "./cutters.js";

/** RFC 2047 section 2. */
export const maxWordLength = 75;

/** How to write encoded words. */
export interface WordStyle {
  readonly charset: string;
  readonly encode: (text: string) => Uint8Array;
  /** Whether `encode` writes UTF-8, whose bytes can be cut without encoding each piece. */
  readonly isUtf8: boolean;
  readonly encoding: "Q" | "B" | "shorter";
  /** Keep to the characters that a phrase allows, which are safe everywhere. */
  readonly phrase: boolean;
}

const SPACE = 0x20;
const EQUALS = 0x3d;
const QUESTION_MARK = 0x3f;
const UNDERSCORE = 0x5f;
const LETTER_B = 0x62;
const LETTER_Q = 0x71;

/** How many characters Q writes for each byte: one if it matches `bare`, else three. */
const qWidths = (bare: RegExp): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => (bare.test(String.fromCharCode(byte)) ? 1 : 3));

/** RFC 2047 section 4.2. */
export const textWidths = /* @__PURE__ */ qWidths(/(?![=?_])[ -~]/);
/** RFC 2047 section 5 (3). */
export const phraseWidths = /* @__PURE__ */ qWidths(/[A-Za-z\d !*+/-]/);

/** The length of `bytes` in the Q encoding. */
export function qLength(bytes: Uint8Array, phrase: boolean): number {
  const widths = phrase ? phraseWidths : textWidths;
  let length = 0;
  for (let index = 0; index < bytes.length; index++) length += widths[bytes[index] as number] as number;
  return length;
}

/** The length of `bytes` in the B encoding. */
export const bLength = (bytes: Uint8Array): number => Math.ceil(bytes.length / 3) * 4;

export function addQ(codes: number[], { bytes, start, end }: Piece, widths: Uint8Array): void {
  for (let index = start; index < end; index++) {
    const byte = bytes[index] as number;
    if (widths[byte] === 1) codes.push(byte === SPACE ? UNDERSCORE : byte);
    else codes.push(EQUALS, hexDigit(byte >> 4), hexDigit(byte & 15));
  }
}

const base64Codes = /* @__PURE__ */ Uint8Array.from(base64Alphabet, (digit) => digit.charCodeAt(0));
const base64Digit = (bits: number): number => base64Codes[bits & 63] as number;

// For the few bytes of a word, this is faster than a call to the platform's base64.
export function addB(codes: number[], { bytes, start, end }: Piece): void {
  for (let index = start; index < end; index += 3) {
    const count = end - index;
    const second = count > 1 ? (bytes[index + 1] as number) : 0;
    const third = count > 2 ? (bytes[index + 2] as number) : 0;
    const group = ((bytes[index] as number) << 16) | (second << 8) | third;
    codes.push(
      base64Digit(group >> 18),
      base64Digit(group >> 12),
      count > 1 ? base64Digit(group >> 6) : EQUALS,
      count > 2 ? base64Digit(group) : EQUALS,
    );
  }
}

/** Hands out a text as encoded words, each of whole characters and each readable alone. */
export class WordWriter {
  readonly #charset: string;
  /** The width of each byte in Q, or nothing for B. */
  readonly #qWidths: Uint8Array | undefined;
  readonly #cutter: Cutter;

  /** Throws if the charset cannot hold `text`. */
  constructor(text: string, { charset, encode, isUtf8, encoding, phrase }: WordStyle) {
    const whole = encode(text);
    const isBase64 = encoding === "shorter" ? bLength(whole) < qLength(whole, phrase) : encoding === "B";
    const widths = phrase ? phraseWidths : textWidths;
    this.#charset = charset;
    this.#qWidths = isBase64 ? undefined : widths;
    this.#cutter = isUtf8
      ? new Utf8Cutter(whole, this.#qWidths)
      : new AnyCharsetCutter(text, whole, encode, isBase64 ? bLength : (bytes) => qLength(bytes, phrase));
  }

  isDone(): boolean {
    return this.#cutter.isDone();
  }

  /** The longest next word that fits in `room` and in 75 characters, or "" if no character does. */
  take(room: number): string {
    return this.#nextWord(room, false);
  }

  /** Like `take`, but gives one character even if that does not fit in `room`. */
  force(room: number): string {
    return this.#nextWord(room, true);
  }

  #nextWord(room: number, isForced: boolean): string {
    const budget = Math.min(room, maxWordLength) - this.#charset.length - "=??q??=".length;
    const piece = this.#cutter.cut(budget, isForced);
    if (!piece) return "";
    // Made of codes in one go: a string that is added up keeps its pieces alive for the garbage collector.
    const codes = [EQUALS, QUESTION_MARK];
    for (let index = 0; index < this.#charset.length; index++) codes.push(this.#charset.charCodeAt(index));
    codes.push(QUESTION_MARK, this.#qWidths ? LETTER_Q : LETTER_B, QUESTION_MARK);
    if (this.#qWidths) addQ(codes, piece, this.#qWidths);
    else addB(codes, piece);
    codes.push(QUESTION_MARK, EQUALS);
    if (codes.length > maxWordLength)
      throw new RangeError(`One character in ${this.#charset} overfills an encoded word`);
    return String.fromCharCode(...codes);
  }
}

/** All of `text` as encoded words. If no character fits in `firstLength`, the first word has `length` too. */
export function writeWords(
  text: string,
  style: WordStyle,
  firstLength = maxWordLength,
  length = maxWordLength,
): string[] {
  const writer = new WordWriter(text, style);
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
  const style: WordStyle = {
    charset: "utf-8",
    encode: toExactBytes,
    isUtf8: true,
    encoding: "shorter",
    phrase,
  };
  return writeWords(text, style, firstLength ?? length, length);
}
