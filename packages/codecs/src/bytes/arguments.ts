import type { Bytes } from "./types.js";

/** The most characters that one field value may have. */
export const maxFieldLength = 1_048_576;

/** Tests the tag, because `instanceof` fails for an array from another realm. */
export const isBytes = (input: unknown): input is Uint8Array =>
  (input as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";

/** The error for an argument of the wrong type. */
export const wrongType = (expected: string, input: unknown): TypeError =>
  new TypeError(`Expected ${expected}, got ${typeof input}`);

/** Throws unless `input` is a string. */
export function assertText(input: unknown, expected = "a string"): asserts input is string {
  if (typeof input !== "string") throw wrongType(expected, input);
}

/** Bytes as they are, and text as UTF-8 with U+FFFD for a lone surrogate. The array may have room to spare. */
export function toBytes(input: string | Uint8Array): Uint8Array {
  if (isBytes(input)) return input;
  if (typeof input !== "string") throw wrongType("a string or a Uint8Array", input);
  // Twice as fast as `encode`, which first measures the text.
  const bytes = new Uint8Array(input.length * 3);
  return bytes.subarray(0, new TextEncoder().encodeInto(input, bytes).written);
}

/** Throws for text with a lone surrogate, which UTF-8 would lose. */
export function assertWellFormed(input: string | Uint8Array): void {
  if (typeof input === "string" && /\p{Cs}/u.test(input)) throw new RangeError("Lone surrogate in the text");
}

/** The first `length` bytes in a new array. For a few bytes, a loop is several times as fast as `slice`. */
export function copyOf(bytes: Bytes, length: number): Bytes {
  if (length > 32) return bytes.slice(0, length);
  const copy = new Uint8Array(length);
  for (let index = 0; index < length; index++) copy[index] = bytes[index] as number;
  return copy;
}

let encoder: InstanceType<typeof TextEncoder> | undefined;
let scratch: Bytes | undefined;
const maxShortText = 256;

/** Text as UTF-8. A short one goes through a scratch buffer, which is several times as fast as `encode`. */
export function utf8Bytes(text: string): Bytes {
  encoder ??= new TextEncoder();
  if (text.length > maxShortText) return encoder.encode(text);
  scratch ??= new Uint8Array(maxShortText * 3);
  return copyOf(scratch, encoder.encodeInto(text, scratch).written);
}

/** Bytes as they are, and text as UTF-8. Throws for a lone surrogate. */
export function toExactBytes(input: string | Uint8Array): Uint8Array {
  assertWellFormed(input);
  return typeof input === "string" ? utf8Bytes(input) : toBytes(input);
}

/** Throws unless `eol` is a line end that mail readers know. */
export function assertEol(eol: string): void {
  if (eol !== "\r\n" && eol !== "\n") throw new RangeError("eol must be CRLF or LF");
}

/** A short piece of `text` that is safe in a message. */
export const excerpt = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The bytes of all `parts` in one new array. */
export function concatBytes(parts: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
