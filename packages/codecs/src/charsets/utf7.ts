// RFC 2152.
import { base64Value } from "../bytes/digits.js";

/** Reads UTF-7, with U+FFFD for what is ill-formed. */
export function decodeUtf7(bytes: Uint8Array): string {
  let text = "";
  for (let index = 0; index < bytes.length; ) {
    const byte = bytes[index++] as number;
    if (byte !== 43) {
      text += String.fromCharCode(byte > 127 ? 0xfffd : byte);
      continue;
    }
    const start = index;
    let bits = 0;
    let count = 0;
    for (; base64Value(bytes[index] as number) >= 0; index++) {
      bits = (bits << 6) | base64Value(bytes[index] as number);
      count += 6;
      if (count > 15) {
        count -= 16;
        text += String.fromCharCode(bits >> count);
      }
    }
    // Rule 2: "+-" is a plus sign, the bits left over are zero, and a closing "-" is absorbed.
    if (index === start) text += bytes[index] === 45 ? "+" : "\uFFFD";
    if (count > 5 || bits % (1 << count)) text += "\uFFFD";
    if (bytes[index] === 45) index++;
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
