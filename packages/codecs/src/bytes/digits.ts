/** The value of a hexadecimal digit in either case, or -1. */
const hexValue = (code: number): number => {
  if (code >= 0x30 && code <= 0x39) return code - 0x30; // 0 to 9
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x61 + 10 : -1; // a to f
};

/** The byte that two hexadecimal digits stand for, or a negative number if either is no such digit. */
export const hexByte = (high: number, low: number): number => (hexValue(high) << 4) | hexValue(low);

/** The code of the upper-case hexadecimal digit for `value`. */
export const hexDigit = (value: number): number => (value < 10 ? 0x30 + value : 0x41 + value - 10);

/** RFC 2045 table 1. */
export const base64Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

const base64Values = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  base64Alphabet.indexOf(String.fromCharCode(code)),
);

/** The value of a base64 digit, or -1. */
export const base64Value = (code: number): number => base64Values[code] ?? -1;
