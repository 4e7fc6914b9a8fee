import type { Bytes } from "../bytes/types.js";
import { refusing } from "../code-tables/code-table.js";
import { type ExtraCharset, textOfUnits } from "./extra-charset.js";

const MARK = 0xfeff;

function unitAt(bytes: Uint8Array, index: number, isLittleEndian: boolean): number | undefined {
  if (index + 4 > bytes.length) return undefined;
  let unit = 0;
  for (let place = 0; place < 4; place++)
    unit = unit * 256 + (bytes[index + (isLittleEndian ? 3 - place : place)] as number);
  return unit;
}

const isCharacter = (unit: number | undefined): unit is number =>
  unit !== undefined && unit <= 0x10ffff && (unit < 0xd800 || unit > 0xdfff);

const markLength = (bytes: Uint8Array, index: number): number =>
  unitAt(bytes, index, true) === MARK || unitAt(bytes, index, false) === MARK ? 4 : 0;

function write(text: string, isLittleEndian: boolean): Bytes {
  const bytes = new Uint8Array(text.length * 4);
  let length = 0;
  for (const character of text) {
    const codePoint = character.codePointAt(0) as number;
    for (let place = 0; place < 4; place++)
      bytes[length++] = codePoint >> (8 * (isLittleEndian ? place : 3 - place));
  }
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}

/** UTF-32 in one byte order, or, under the name `utf-32`, in that of its mark or its first character. */
export function utf32(name: "utf-32" | "utf-32le" | "utf-32be"): ExtraCharset {
  const hasMark = name === "utf-32";

  function read(bytes: Uint8Array): { units: number[]; isDamaged: boolean } {
    const isLittleEndian = hasMark
      ? isCharacter(unitAt(bytes, 0, true)) || !isCharacter(unitAt(bytes, 0, false))
      : name === "utf-32le";
    const units: number[] = [];
    let isDamaged = false;
    for (let index = hasMark ? markLength(bytes, 0) : 0; index < bytes.length; index += 4) {
      const unit = unitAt(bytes, index, isLittleEndian);
      if (!isCharacter(unit)) {
        units.push(0xfffd);
        isDamaged = true;
      } else if (unit > 0xffff) {
        units.push(0xd800 + ((unit - 0x10000) >> 10), 0xdc00 + (unit & 0x3ff));
      } else {
        units.push(unit);
      }
    }
    return { units, isDamaged };
  }

  return {
    name,
    decode: (bytes) => textOfUnits(read(bytes).units),
    isDamaged: (bytes) => read(bytes).isDamaged,
    markLength: (bytes, index) => (hasMark ? markLength(bytes, index) : 0),
    encode: refusing(/\p{Cs}/u, (text) =>
      write(hasMark && text ? `\uFEFF${text}` : text, name !== "utf-32be"),
    ),
  };
}
