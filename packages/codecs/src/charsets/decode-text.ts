// This entry is the browser's own TextDecoder in a browser bundle, and a correct one everywhere else.
import { TextDecoder } from "@exodus/bytes/encoding-browser.js";
import { assertText, isBytes, wrongType } from "../bytes/arguments.js";
import type { Report, TextDamageCode } from "../bytes/damage.js";
import { decoderName } from "./decoder-labels.js";
import { type CharsetRegistry, type Codec, type RegistryOption, sharedRegistry } from "./registry.js";
import { decodeUtf7 } from "./utf7.js";

/** Options of `decodeText`. */
export interface DecodeTextOptions extends RegistryOption {
  /** For bytes of no known charset that are not UTF-8. The default is windows-1252. */
  readonly fallbackCharset?: string | undefined;
  readonly report?: Report<TextDamageCode> | undefined;
}

/** A built-in decoder's name, a registered codec, or "" for an unknown label. */
export type Decoder = string | Codec;

type Decoding = Omit<DecodeTextOptions, "report">;

const decoderNames = new Map<string, string>();
const textDecoders = new Map<string, InstanceType<typeof TextDecoder>>();

/** Looks up a charset label. */
export function findDecoder(label: string, { aliases, codecs }: CharsetRegistry = sharedRegistry): Decoder {
  const lower = label.toLowerCase();
  const canonical = aliases.get(lower) ?? lower;
  const codec = codecs.get(canonical) ?? canonical;
  if (typeof codec !== "string") return codec;
  // Strangers choose the labels, so the table must not grow without bound.
  if (decoderNames.size > 63) decoderNames.clear();
  return decoderNames.get(codec) ?? remember(decoderNames, codec, decoderName(codec));
}

/** Adds `value` to `map` and returns it. */
export function remember<Value>(map: Map<string, Value>, key: string, value: Value): Value {
  map.set(key, value);
  return value;
}

/** Decodes a WHATWG encoding, keeping any byte order mark. */
export function decodeWhatwg(bytes: Uint8Array, name: string): string {
  // Chromium's own iso-2022-jp decoder keeps its mode from one call to the next.
  const leaks = name === "iso-2022-jp" && (TextDecoder as unknown) === globalThis.TextDecoder;
  const kept = !leaks && textDecoders.get(name);
  return (kept || remember(textDecoders, name, new TextDecoder(name, { ignoreBOM: true }))).decode(bytes);
}

/**
 * Tells a U+FFFD that replaces damage from one that was sent, without the cost of a decoder that throws.
 * Only Unicode and GB 18030 can send one. Lowering its last byte makes it U+FFFC, and leaves any sequence
 * as valid or invalid as it was.
 */
const isDamaged = (text: string, bytes: Uint8Array, name: string): boolean =>
  text.includes("\uFFFD") &&
  decodeWhatwg(
    bytes.map((byte) =>
      byte === (name === "utf-8" ? 0xbd : name[0] === "u" ? 0xfd : name[0] === "g" && 0x37) ? byte - 1 : byte,
    ),
    name,
  ).includes("\uFFFD");

/** Whether a UTF-16 byte order mark, FE FF or FF FE, is at `index`. */
export const isByteOrderMark = (bytes: Uint8Array, index: number): boolean =>
  (bytes[index] as number) + (bytes[index + 1] as number) === 0xfe + 0xff;

/** Decodes with what `findDecoder` found. */
export function decodeWith(
  bytes: Uint8Array,
  decoder: Decoder,
  options: Decoding,
  onDamage?: (code: TextDamageCode) => void,
): string {
  let text: string;
  let damaged: boolean | undefined;
  if (typeof decoder !== "string" || decoder === "utf-7") {
    text = decoder === "utf-7" ? decodeUtf7(bytes) : decoder.decode(bytes);
    damaged = text.includes("\uFFFD");
  } else if (!decoder || decoder === "unknown-8bit" || decoder === "us-ascii") {
    if (!decoder) onDamage?.("unknown-charset");
    text = decodeWhatwg(bytes, "utf-8");
    if (isDamaged(text, bytes, "utf-8")) {
      text = decodeWith(
        bytes,
        findDecoder(options.fallbackCharset ?? "", options.registry) || "latin1",
        {},
        onDamage,
      );
    }
    damaged = decoder === "us-ascii" && /[^\0-\x7f]/.test(text);
  } else {
    if (decoder === "utf-16" && isByteOrderMark(bytes, 0)) {
      if (bytes[0] === 0xfe) decoder = "utf-16be";
      bytes = bytes.subarray(2);
    }
    text = decodeWhatwg(bytes, decoder);
    if (decoder === "iso-2022-jp" && text.includes("\uFFFD")) {
      // WHATWG refuses an escape sequence that another follows at once, as where two texts were joined.
      const isIdle = (index: number): boolean => bytes[index] === 27 && bytes[index + 3] === 27;
      bytes = bytes.filter((_, index) => !(isIdle(index) || isIdle(index - 1) || isIdle(index - 2)));
      text = decodeWhatwg(bytes, decoder);
    }
    damaged = onDamage && isDamaged(text, bytes, decoder);
  }
  if (damaged) onDamage?.("undecodable-bytes");
  return text;
}

/**
 * Reads bytes in a charset. Bytes that mean nothing become U+FFFD. Under an unknown label they are read
 * as UTF-8 if they can be, else in `fallbackCharset`. Both are reported.
 */
export function decodeText(bytes: Uint8Array, charset = "utf-8", options: DecodeTextOptions = {}): string {
  if (!isBytes(bytes)) throw wrongType("a Uint8Array", bytes);
  assertText(charset, "a charset label");
  const { registry, report } = options;
  return decodeWith(
    bytes,
    findDecoder(charset, registry),
    options,
    report && ((code) => report({ code, start: 0, end: bytes.length })),
  );
}
