import type { Decode, Encoder } from "../code-tables/code-table.js";

/** A charset that no `TextDecoder` reads. */
export interface ExtraCharset {
  /** The name to write. */
  readonly name: string;
  readonly decode: Decode;
  readonly encode: Encoder;
  /** For a charset that can send a U+FFFD: whether the bytes are invalid. */
  readonly isDamaged?: (bytes: Uint8Array) => boolean;
  /** For a charset with a byte order mark: the length of the one at `index`, or 0. */
  readonly markLength?: (bytes: Uint8Array, index: number) => number;
}

/** An encoder whose tables are built when it is first used. */
export function lazyEncoder(create: () => Encoder): Encoder {
  let encode: Encoder | undefined;
  return (text) => (encode ??= create())(text);
}

/** The text of UTF-16 units, in pieces that fit in a call's arguments. */
export function textOfUnits(units: readonly number[]): string {
  let text = "";
  for (let start = 0; start < units.length; start += 8192)
    text += String.fromCharCode(...units.slice(start, start + 8192));
  return text;
}
