// Encoders for legacy charsets, made by turning their decoders round. Unlike the encoders of @exodus/bytes
// they refuse a character without throwing, which a text of many such characters could not afford.
import { copyOf } from "../bytes/arguments.js";
import type { Bytes } from "../bytes/types.js";

/** Turns text into the bytes of one charset. */
export interface Encoder {
  /** Gives nothing for a text with a character that the charset cannot hold. */
  (text: string): Bytes | undefined;
  /** Matches those characters, where a pattern can say which they are. */
  readonly lacks?: RegExp;
}

/** An encoder that leaves to `encode` every text in which `lacks` finds nothing. */
export const refusing = (lacks: RegExp, encode: (text: string) => Bytes): Encoder =>
  Object.assign((text: string) => (lacks.test(text) ? undefined : encode(text)), { lacks });

/** Gives U+FFFD for bytes that mean nothing. */
export type Decode = (bytes: Uint8Array) => string;

/** A character, and its one to three bytes as a big-endian number. */
export type Entry = readonly [character: string, code: number];

/** The first and the last of a run of numbers. */
export type Range = readonly [first: number, last: number];

/** The code of each code point, or `NO_CODE`. */
export type CodeTable = Int32Array;

/** One of the character sets that a 7-bit charset switches between. */
export interface Mode {
  /** The characters that switch to it. */
  readonly shift: string;
  readonly table: CodeTable;
}

const NO_CODE = -1;
const LF = 0x0a;

/** Every number in the ranges. */
export const numbersIn = (...ranges: readonly Range[]): number[] =>
  ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index));

/** What each byte stands for alone. */
export const singleEntries = (decode: Decode): Entry[] =>
  numbersIn([0, 0xff]).map((byte) => [decode(Uint8Array.of(byte)), byte]);

/** ASCII, each character with its own code. */
export const asciiEntries = (): Entry[] =>
  numbersIn([0, 0x7f]).map((code) => [String.fromCharCode(code), code]);

/** Writes the bytes of `code` at `length` and returns the new length. */
function writeCode(bytes: Uint8Array, length: number, code: number): number {
  if (code > 0xffff) bytes[length++] = code >> 16;
  if (code > 0xff) bytes[length++] = code >> 8;
  bytes[length++] = code;
  return length;
}

/** What each of the `leads` stands for when each of the `trails` follows it. */
export function pairEntries(decode: Decode, leads: readonly number[], trails: readonly number[]): Entry[] {
  const codes: number[] = [];
  for (const lead of leads) for (const trail of trails) codes.push((lead << 8) | trail);
  // One call reads them all, each on a line of its own.
  const bytes = new Uint8Array(codes.length * 4);
  let length = 0;
  for (const code of codes) {
    length = writeCode(bytes, length, code);
    bytes[length++] = LF;
  }
  const characters = decode(bytes.subarray(0, length)).split("\n");
  return codes.map((code, index) => [characters[index] as string, code]);
}

/** The entries without those whose character matches `pattern`. */
export const without = (pattern: RegExp, entries: readonly Entry[]): Entry[] =>
  entries.filter(([character]) => !pattern.test(character));

/** The code point of a text that is one valid character, or -1. */
function onlyCodePoint(text: string): number {
  const codePoint = text.codePointAt(0) ?? 0xfffd;
  return codePoint !== 0xfffd && text.length === (codePoint > 0xffff ? 2 : 1) ? codePoint : -1;
}

/** The table of the entries that are one valid character. Of two for the same character, the first counts. */
export function codeTable(entries: readonly Entry[]): CodeTable {
  const codePoints = entries.map(([character]) => onlyCodePoint(character));
  const table = new Int32Array(codePoints.reduce((a, b) => Math.max(a, b)) + 1).fill(NO_CODE);
  codePoints.forEach((codePoint, index) => {
    if (codePoint >= 0 && table[codePoint] === NO_CODE) table[codePoint] = (entries[index] as Entry)[1];
  });
  return table;
}

const codeIn = (table: CodeTable, codePoint: number): number =>
  codePoint < table.length ? (table[codePoint] as number) : NO_CODE;

// Most texts are single words, for which allocating a buffer costs more than encoding.
let scratch: Bytes | undefined;
const scratchLength = 1024;

/** Writes by the first mode's table, leaves it only for a character that it lacks, and ends in it. */
export function modalEncoder(first: Mode, ...others: readonly Mode[]): Encoder {
  const modes = [first, ...others];
  // A shift and a code have three bytes each at most.
  const maxWidth = others.length ? 6 : 3;
  const writeShift = (bytes: Uint8Array, length: number, { shift }: Mode): number => {
    for (let index = 0; index < shift.length; index++) bytes[length++] = shift.charCodeAt(index);
    return length;
  };
  return (text) => {
    const room = (text.length + 1) * maxWidth;
    const bytes = room > scratchLength ? new Uint8Array(room) : (scratch ??= new Uint8Array(scratchLength));
    let length = 0;
    let mode = first;
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      let code = codeIn(mode.table, codePoint);
      for (let rank = 0; code === NO_CODE; rank++) {
        if (rank === modes.length) return undefined;
        mode = modes[rank] as Mode;
        code = codeIn(mode.table, codePoint);
        if (code !== NO_CODE) length = writeShift(bytes, length, mode);
      }
      length = writeCode(bytes, length, code);
    }
    if (mode !== first) length = writeShift(bytes, length, first);
    return copyOf(bytes, length);
  };
}

/** The encoder of a charset that has no modes. */
export const tableEncoder = (entries: readonly Entry[]): Encoder =>
  modalEncoder({ shift: "", table: codeTable(entries) });

/** `tableEncoder` for codes of one byte, which it writes several times as fast. */
export function singleByteEncoder(entries: readonly Entry[]): Encoder {
  const table = codeTable(entries);
  return (text) => {
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) {
      const code = codeIn(table, text.charCodeAt(index));
      if (code === NO_CODE) return undefined;
      bytes[index] = code;
    }
    return bytes;
  };
}
