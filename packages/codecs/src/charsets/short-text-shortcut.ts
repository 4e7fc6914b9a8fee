import { type Decoder, decodeWhatwg, isGuessed, remember } from "./decode-text.js";

/** For each legacy charset, the UTF-16 unit of each byte and each pair of bytes; 0 until it is first needed. */
const tables = new Map<string, Uint16Array>();

const maxLength = 999;

/** What a table holds for bytes that are not one whole character of one UTF-16 unit. */
const NO_UNIT = 0xfffd;

const isLegacy = (name: string): boolean => !name.startsWith("utf-") && !isGuessed(name);

function unitOf(bytes: Uint8Array, name: string): number {
  const text = decodeWhatwg(bytes, name);
  return text.length > 1 ? NO_UNIT : text.charCodeAt(0);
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
  if (typeof name !== "string" || end - start > maxLength) return undefined;
  const table =
    tables.get(name) ?? (isLegacy(name) ? remember(tables, name, new Uint16Array(65536)) : undefined);
  if (!table) return undefined;
  const units: number[] = [];
  for (let index = start, first = start, key = 0; index < end; ) {
    key = (key << 8) | (bytes[index++] as number);
    table[key] ||= unitOf(bytes.subarray(first, index), name);
    const unit = table[key] as number;
    if (unit !== NO_UNIT) {
      units.push(unit);
      first = index;
      key = 0;
    } else if (key > 0xff || index === end) {
      return undefined;
    }
  }
  return String.fromCharCode(...units);
}
