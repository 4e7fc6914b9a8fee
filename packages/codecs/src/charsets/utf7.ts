// RFC 2152.
import { base64Value } from "../bytes/digits.js";

const PLUS = 0x2b;
const HYPHEN = 0x2d;
const DEL = 0x7f;

/** Reads UTF-7, with U+FFFD for what is ill-formed. */
export function decodeUtf7(bytes: Uint8Array): string {
  let text = "";
  for (let index = 0; index < bytes.length; ) {
    const byte = bytes[index++] as number;
    if (byte !== PLUS) {
      text += String.fromCharCode(byte > DEL ? 0xfffd : byte);
      continue;
    }
    const start = index;
    let bits = 0;
    let count = 0;
    for (; base64Value(bytes[index] as number) >= 0; index++) {
      bits = (bits << 6) | base64Value(bytes[index] as number);
      count += 6;
      if (count >= 16) {
        count -= 16;
        text += String.fromCharCode(bits >> count);
      }
    }
    // Rule 2: "+-" is a plus sign, the bits left over are zero, and a closing "-" is absorbed.
    if (index === start) text += bytes[index] === HYPHEN ? "+" : "\uFFFD";
    if (count >= 6 || bits % (1 << count) !== 0) text += "\uFFFD";
    if (bytes[index] === HYPHEN) index++;
  }
  return text.replace(/\p{Cs}/gu, "\uFFFD");
}

/** Writes UTF-7. Only set D and white space stay bare, since set O is unsafe in header fields. */
export function encodeUtf7(text: string): Uint8Array {
  const ascii = text.replace(/[^A-Za-z\d'(),./:? \t\r\n-]+/g, (run) => {
    if (run === "+") return "+-";
    const octets = run.replace(/[\s\S]/g, (unit) =>
      String.fromCharCode(unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 255),
    );
    return `+${btoa(octets).replaceAll("=", "")}-`;
  });
  return new TextEncoder().encode(ascii);
}
