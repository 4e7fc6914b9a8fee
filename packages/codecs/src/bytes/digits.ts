/** The value of a hexadecimal digit in either case, or a negative number. */
export const hexValue = (code: number): number =>
  code > 47 && code < 58 ? code - 48 : (code | 32) > 96 && (code | 32) < 103 ? (code | 32) - 87 : -1;

/** The code of the upper-case hexadecimal digit for `value`. */
export const hexDigit = (value: number): number => value + (value < 10 ? 48 : 55);

// Asking `atob` is smaller in a bundle than the alphabet, which does not compress.
const base64Values = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  /[a-z\d+/]/i.test(String.fromCharCode(code)) ? atob(`AAA${String.fromCharCode(code)}`).charCodeAt(2) : -1,
);

/** The value of a base64 digit (RFC 2045 table 1), or a negative number. */
export const base64Value = (code: number): number => base64Values[code] ?? -1;
