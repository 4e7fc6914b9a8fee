import { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteEncoder } from "@exodus/bytes/single-byte.js";
import { utf16fromString } from "@exodus/bytes/utf16.js";
import { assertText, excerpt, toExactBytes } from "../bytes/arguments.js";
import { canonicalName } from "./canonical-names.js";
import { decoderName } from "./decoder-labels.js";
import { type CharsetRegistry, type RegistryOption, sharedRegistry } from "./registry.js";
import { encodeUtf7 } from "./utf7.js";

/** What to do with what a charset cannot hold: throw a RangeError, or put a substitute in its place. */
export type ErrorMode = "strict" | "replace";

/** Options of `encodeText`. */
export interface EncodeTextOptions extends RegistryOption {
  /** With "replace", a character that the charset cannot hold becomes "?". */
  readonly errors?: ErrorMode | undefined;
}

/** Throws, with any error, for a character that it cannot hold. */
export type Encoder = (text: string) => Uint8Array;

const builtInEncoders = new Map<string, Encoder>();

const refusing =
  (pattern: RegExp, encode: Encoder): Encoder =>
  (text) => {
    if (pattern.test(text)) throw new RangeError();
    return encode(text);
  };

function multibyteEncoder(name: string, superset: string): Encoder {
  const encode = createMultibyteEncoder(superset);
  const decode = createMultibyteDecoder(superset, true);
  // The web's encoders for these two are Microsoft's supersets, whose extra pairs have a byte below A1.
  const isEuc = name === "gb2312" || name === "euc-kr";
  return (text) => {
    const bytes = encode(text);
    // WHATWG's encoders swap a few characters for look-alikes, such as "¥" for "\".
    if (decode(bytes) !== text) throw new RangeError();
    for (let index = 0; isEuc && index < bytes.length; index++) {
      const lead = bytes[index] as number;
      if (lead > 0x7f && Math.min(lead, bytes[++index] ?? 0) < 0xa1) throw new RangeError();
    }
    return bytes;
  };
}

function builtInEncoder(name: string): Encoder | undefined {
  const superset = decoderName(name);
  if (!superset) return undefined;
  if (name === "utf-8") return toExactBytes;
  if (name === "us-ascii" || name === "unknown-8bit") return refusing(/[^\0-\x7f]/, toExactBytes);
  if (name === "utf-7") return refusing(/\p{Cs}/u, encodeUtf7);
  if (name === "utf-16") return (text) => utf16fromString(text && `\uFEFF${text}`, "uint8-le");
  if (name === "utf-16le") return (text) => utf16fromString(text, "uint8-le");
  if (name === "utf-16be") return (text) => utf16fromString(text, "uint8-be");
  if (/^(gb|big5|euc|shift|iso-2022)/.test(superset)) return multibyteEncoder(name, superset);
  if (name === "tis-620") return refusing(/[\x80-\xa0]/, createSinglebyteEncoder("iso-8859-11"));
  return createSinglebyteEncoder(name);
}

/** The encoder for a canonical name, if there is one. */
export function findEncoder(name: string, registry: CharsetRegistry): Encoder | undefined {
  const codec = registry.codecs.get(name) ?? name;
  if (typeof codec !== "string") return (text) => codec.encode(text);
  const encoder = builtInEncoders.get(codec) ?? builtInEncoder(codec);
  if (encoder) builtInEncoders.set(codec, encoder);
  return encoder;
}

/** The bytes of `text`, or nothing if `encode` cannot hold it. */
export function tryEncode(encode: Encoder, text: string): Uint8Array | undefined {
  try {
    return encode(text);
  } catch {
    return undefined;
  }
}

/** Throws unless `errors` is a known mode. */
export function assertErrorMode(errors: ErrorMode): void {
  if (errors !== "strict" && errors !== "replace")
    throw new RangeError('errors must be "strict" or "replace"');
}

/** Deals with each character of `text` that `encode` cannot hold, as `errors` says. */
export function withoutUnencodable(text: string, encode: Encoder, name: string, errors: ErrorMode): string {
  const fits = new Map<string, boolean>();
  return text.replace(/./gsu, (character, index: number) => {
    if (!fits.has(character)) fits.set(character, tryEncode(encode, character) !== undefined);
    if (fits.get(character)) return character;
    if (errors === "replace") return "?";
    const codePoint = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    throw new RangeError(`${name} cannot hold U+${codePoint}, at index ${index}`);
  });
}

/** An encoder whose errors name the character. Throws for a charset that has none. */
export function requireEncoder(
  name: string,
  registry: CharsetRegistry,
  errors: ErrorMode = "strict",
): Encoder {
  const encode = findEncoder(name, registry);
  if (!encode) throw new RangeError(`Cannot encode text in the unknown charset ${excerpt(name)}`);
  return (text) => tryEncode(encode, text) ?? encode(withoutUnencodable(text, encode, name, errors));
}

/**
 * Writes text in exactly the charset named: iso-8859-1 does not hold "€". Throws a RangeError for a
 * character that the charset cannot hold, and for an unknown charset.
 */
export function encodeText(text: string, charset = "utf-8", options: EncodeTextOptions = {}): Uint8Array {
  const { errors = "strict", registry = sharedRegistry } = options;
  assertText(text);
  assertErrorMode(errors);
  return requireEncoder(canonicalName(charset, registry), registry, errors)(text);
}
