import { hexByte } from "./digits.js";

const PERCENT = 0x25;

/** The bytes of ASCII `text`, in which `%41` stands for one (RFC 2231 section 4). Any other `%` is itself. */
export function percentDecoded(text: string): Uint8Array {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const byte = code === PERCENT ? hexByte(text.charCodeAt(index + 1), text.charCodeAt(index + 2)) : -1;
    if (byte >= 0) index += 2;
    bytes.push(byte < 0 ? code : byte);
  }
  return new Uint8Array(bytes);
}
