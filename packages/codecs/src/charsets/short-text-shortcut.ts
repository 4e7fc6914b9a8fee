import { type Decoder, decodeWhatwg, remember } from "./decode-text.js";

/** For each legacy charset, the UTF-16 unit of each byte and each pair of bytes; 0 until it is first needed. */
const tables = new Map<string, Uint16Array>();

function unitOf(bytes: Uint8Array, name: string): number {
  const text = decodeWhatwg(bytes, name);
  return text.length > 1 ? 0xfffd : text.charCodeAt(0);
}

/**
 * A shortcut for short, undamaged text of one- and two-byte characters in a legacy charset, where setting
 * up the real decoder takes most of the time. It returns nothing for anything else.
 */
export function decodeShort(
  bytes: Uint8Array,
  start: number,
  end: number,
  name: Decoder,
): string | undefined {
  // The names that start with "u" are those of Unicode and of the charsets that fall back.
  if (typeof name !== "string" || !name || name[0] === "u" || end - start > 999) return undefined;
  const table = tables.get(name) ?? remember(tables, name, new Uint16Array(65536));
  const units: number[] = [];
  for (let index = start, first = start, key = 0; index < end; ) {
    key = (key << 8) | (bytes[index++] as number);
    table[key] ||= unitOf(bytes.subarray(first, index), name);
    const unit = table[key] as number;
    if (unit !== 0xfffd) {
      units.push(unit);
      first = index;
      key = 0;
    } else if (key > 255 || index === end) {
      return undefined;
    }
  }
  return String.fromCharCode(...units);
}
