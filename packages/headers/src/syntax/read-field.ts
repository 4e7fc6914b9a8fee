// What every reader does around its grammar: takes text or bytes, and refuses what is past the limit.

import { decodeText } from "@dotatom/codecs/charsets";
import { isBytes, isKnownCharset } from "@dotatom/codecs/internal";
import type { Parser } from "@dotatom/core/internal";
import { tryParse } from "@dotatom/core/internal";
import { byStart, isAscii, MAX_INPUT_LENGTH } from "@dotatom/grammar/internal";
import { excerpt, wrongType } from "./argument-errors.js";
import type { FieldFinding } from "./findings.js";
import { findingAt } from "./findings.js";

/** Settings for reading bytes. */
export interface ReadOptions {
  /** The charset of 8-bit text that is not UTF-8, or iso-2022-jp for raw text in it. The default is windows-1252. */
  readonly fallbackCharset?: string | undefined;
}

const DEFAULT_FALLBACK = "windows-1252";

/** How iso-2022-jp leaves ASCII for characters of two bytes (RFC 1468). */
export const KANJI_ESCAPE = "\x1b$";

export function requireTextOrBytes(input: unknown): void {
  if (typeof input !== "string" && !isBytes(input)) {
    throw wrongType("a string or a Uint8Array", input);
  }
}

export function fallbackCharsetOf(options: ReadOptions | undefined): string {
  const label = options?.fallbackCharset ?? DEFAULT_FALLBACK;
  if (!isKnownCharset(label)) throw new RangeError(`Unknown fallbackCharset ${excerpt(label)}`);
  return label;
}

/** The bytes of a string that has one character for each. */
export function bytesOf(octets: string): Uint8Array {
  const bytes = new Uint8Array(octets.length);
  for (let index = 0; index < octets.length; index++) bytes[index] = octets.charCodeAt(index);
  return bytes;
}

/** Reads raw bytes as UTF-8 (RFC 6532) if they are that, and else in the fallback charset. */
export function decodeRaw(
  bytes: Uint8Array,
  fallbackCharset: string = DEFAULT_FALLBACK,
): { text: string; isUtf8: boolean } {
  let isUtf8 = true;
  const text = decodeText(bytes, "utf-8", { report: () => (isUtf8 = false) });
  // Raw iso-2022-jp has seven bits, so it passes for UTF-8. Only that fallback consumes its escapes.
  if (text.includes(KANJI_ESCAPE) && isAscii(text)) {
    const shifted = decodeText(bytes, fallbackCharset);
    if (!shifted.includes(KANJI_ESCAPE)) return { text: shifted, isUtf8: false };
  }
  return { text: isUtf8 ? text : decodeText(bytes, fallbackCharset), isUtf8 };
}

interface Reading<Value> {
  readonly value: Value;
  readonly findings: FieldFinding[];
}

/** Runs a parser that matches any text. */
export const readAll = <Value>(parser: Parser<Value>, text: string): Reading<Value> =>
  tryParse(parser, text) as Reading<Value>;

/** Reads a field's value with `production`, which must match any text. */
export function readValue<Value>(
  production: Parser<Value>,
  input: string | Uint8Array,
  options: ReadOptions | undefined,
): Reading<Value> {
  requireTextOrBytes(input);
  if (input.length > MAX_INPUT_LENGTH) {
    const findings = [findingAt("input-too-long", { start: MAX_INPUT_LENGTH, end: input.length })];
    return { value: readAll(production, "").value, findings };
  }
  if (typeof input !== "string") {
    const { text, isUtf8 } = decodeRaw(input, fallbackCharsetOf(options));
    const { value, findings } = readValue(production, text, options);
    const whole = { start: 0, end: text.length };
    return { value, findings: isUtf8 ? findings : [findingAt("not-utf8", whole), ...findings] };
  }
  const parsed = readAll(production, input);
  if (parsed.findings.length > 1) parsed.findings.sort(byStart);
  return parsed;
}
