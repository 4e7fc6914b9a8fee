// Two charsets that carry the pairs of an EUC charset in 7-bit bytes, between shifts.
import { TextDecoder } from "@exodus/bytes/encoding-browser.js";
import { concatBytes } from "../bytes/arguments.js";
import { asciiEntries, codeTable, type Decode, modalEncoder, without } from "../code-tables/code-table.js";
import { gb2312Entries, gb2312Twins, ksX1001Entries, sevenBit } from "../code-tables/east-asian.js";
import { type ExtraCharset, lazyEncoder } from "./extra-charset.js";

/** A run of bytes with a meaning of its own: it changes the mode, stands for a byte, or is skipped. */
interface Sequence {
  readonly bytes: Uint8Array;
  readonly toPairs?: boolean;
  readonly standsFor?: number;
}

const LF = 0x0a;
const SO = 0x0e;
/** No EUC charset has this byte, so its decoder gives a U+FFFD for it. */
const INVALID = 0xff;

const ascii = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

const isGraphic = (byte = 0): boolean => byte > 0x20 && byte < 0x7f;

function decoderOf(name: string): Decode {
  const decoder = new TextDecoder(name);
  return (bytes) => decoder.decode(bytes);
}

/** Takes out the `sequences`, and sets the top bit of the pairs. A byte that starts one is invalid alone. */
function toEuc(bytes: Uint8Array, sequences: readonly Sequence[]): Uint8Array {
  const euc = new Uint8Array(bytes.length);
  let length = 0;
  let isInPairs = false;
  for (let index = 0; index < bytes.length; ) {
    const byte = bytes[index] as number;
    const isSpecial = sequences.some((sequence) => sequence.bytes[0] === byte);
    const sequence = isSpecial
      ? sequences.find((candidate) =>
          candidate.bytes.every((wanted, place) => bytes[index + place] === wanted),
        )
      : undefined;
    if (sequence) {
      isInPairs = sequence.toPairs ?? isInPairs;
      if (sequence.standsFor) euc[length++] = sequence.standsFor;
      index += sequence.bytes.length;
    } else if (isInPairs && !isSpecial && isGraphic(byte) && isGraphic(bytes[index + 1])) {
      euc[length++] = byte | 0x80;
      euc[length++] = (bytes[index + 1] as number) | 0x80;
      index += 2;
    } else {
      euc[length++] = isSpecial || byte > 0x7f || (isInPairs && isGraphic(byte)) ? INVALID : byte;
      // In both charsets each line starts in ASCII.
      if (byte === LF) isInPairs = false;
      index++;
    }
  }
  return euc.slice(0, length);
}

/** RFC 1557. */
export function iso2022Kr(): ExtraCharset {
  const decodeEuc = decoderOf("euc-kr");
  const designation = ascii("\x1b$)C");
  const sequences = [
    { bytes: designation },
    { bytes: ascii("\x0e"), toPairs: true },
    { bytes: ascii("\x0f"), toPairs: false },
  ];
  const encodeShifted = lazyEncoder(() =>
    modalEncoder(
      { shift: "\x0f", table: codeTable(without(/[\x0e\x0f\x1b]/, asciiEntries())) },
      { shift: "\x0e", table: codeTable(sevenBit(ksX1001Entries(decodeEuc))) },
    ),
  );
  return {
    name: "iso-2022-kr",
    decode: (bytes) => decodeEuc(toEuc(bytes, sequences)),
    encode(text) {
      const bytes = encodeShifted(text);
      // The designation stands once, at the start of a line, before any shift to Korean.
      return bytes?.includes(SO) ? concatBytes([designation, bytes]) : bytes;
    },
  };
}

/** RFC 1843. */
export function hz(): ExtraCharset {
  const decodeEuc = decoderOf("gbk");
  const sequences = [
    { bytes: ascii("~{"), toPairs: true },
    { bytes: ascii("~}"), toPairs: false },
    { bytes: ascii("~~"), standsFor: 0x7e },
    { bytes: ascii("~\n"), toPairs: false },
    { bytes: ascii("~\r\n"), toPairs: false },
  ];
  return {
    name: "hz-gb-2312",
    // The decoder of GBK reads the gaps of GB 2312 as private use, and two positions as their twins.
    decode: (bytes) =>
      decodeEuc(toEuc(bytes, sequences)).replace(
        /[\p{Co}·—]/gu,
        (character) => gb2312Twins[character] ?? "\uFFFD",
      ),
    encode: lazyEncoder(() =>
      modalEncoder(
        { shift: "~}", table: codeTable([["~", 0x7e7e], ...asciiEntries()]) },
        { shift: "~{", table: codeTable(sevenBit(gb2312Entries(decodeEuc))) },
      ),
    ),
  };
}
