import type { Span } from "@dotatom/grammar/internal";
import { byStart, isAscii } from "@dotatom/grammar/internal";
import { requireString } from "../syntax/argument-errors.js";
import type { FieldFinding } from "../syntax/findings.js";
import { findingAt } from "../syntax/findings.js";
import { lowerAscii } from "../syntax/lexical.js";
import { MAX_HEADER_LENGTH, MAX_LINE_LENGTH, octetsOf } from "../syntax/limits.js";
import {
  bytesOf,
  decodeRaw,
  fallbackCharsetOf,
  KANJI_ESCAPE,
  readAll,
  requireTextOrBytes,
} from "../syntax/read-field.js";
import type { HeaderBlock, HeaderField, HeaderOptions } from "./block-types.js";
import { Field } from "./field.js";
import { headerBlock } from "./lines.js";
import type { FieldReaders } from "./own-readers.js";
import { readersByName } from "./own-readers.js";

const lineOf = (name: string, raw: string, span: Span) => ({ name, raw, span });
const BYTE_ORDER_MARK = { text: "\ufeff", bytes: "\xef\xbb\xbf" };
const BLOCKS = {
  text: headerBlock(BYTE_ORDER_MARK.text, lineOf),
  bytes: headerBlock(BYTE_ORDER_MARK.bytes, lineOf),
};

/** The fields that RFC 5322 3.6 and RFC 2045 3 allow once, and Content-Disposition. */
const SINGLE =
  /^(?:date|from|sender|reply-to|to|b?cc|message-id|in-reply-to|references|subject|mime-version|content-(?:type|transfer-encoding|id|description|disposition))$/i;

/** One character for each byte, so that positions count bytes. */
function byteString(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 4096));
  }
  return text;
}

/** The lines before the first empty one. It looks at little of the body, and at nothing past the limit. */
function splitHeader(
  input: string | Uint8Array,
  mark: string,
): { header: string; bodyStart: number } | undefined {
  for (let size = 8192; ; size = Math.min(size * 4, MAX_HEADER_LENGTH + 2)) {
    const text = typeof input === "string" ? input.slice(0, size) : byteString(input.subarray(0, size));
    const first = text.startsWith(mark) ? mark.length : 0;
    const emptyLine = /(?<=^|\n)\r?\n/.exec(text.slice(first));
    const end = emptyLine ? first + emptyLine.index : text.length;
    if (end > MAX_HEADER_LENGTH) return;
    if (emptyLine || end === input.length) {
      return { header: text.slice(0, end), bodyStart: end + (emptyLine?.[0].length ?? 0) };
    }
  }
}

function reportLongLines(header: string, isBytes: boolean, findings: FieldFinding[]): void {
  for (let start = 0; start < header.length; ) {
    const next = header.indexOf("\n", start) + 1 || header.length + 1;
    const end = next - (header[next - 2] === "\r" ? 2 : 1);
    // A UTF-16 unit is three octets at most.
    const octets =
      isBytes || (end - start) * 3 <= MAX_LINE_LENGTH ? end - start : octetsOf(header.slice(start, end));
    if (octets > MAX_LINE_LENGTH) findings.push(findingAt("line-too-long", { start, end }));
    start = next;
  }
}

function blockOf(
  fields: Field[],
  envelope: string | undefined,
  bodyStart: number,
  findings: FieldFinding[],
): HeaderBlock {
  let byName: Map<string, Field[]> | undefined;
  function named(name: string): Field[] {
    requireString(name, "the field name");
    if (!byName) {
      byName = new Map();
      for (const field of fields) {
        const key = field.name.toLowerCase();
        if (!byName.get(key)?.push(field)) byName.set(key, [field]);
      }
    }
    return byName.get(lowerAscii(name)) ?? [];
  }
  return {
    fields: fields as HeaderField[],
    envelope,
    bodyStart,
    findings: findings.sort(byStart),
    get: (name) => named(name)[0]?.value as never,
    getAll: (name) => named(name).map((field) => field.value as never),
    has: (name) => named(name).length > 0,
  };
}

/**
 * Reads the header of a message, with `readers` for the fields that they name. `get`, `getAll` and
 * `fields` give what those readers return.
 */
export function parseHeaders<Readers extends FieldReaders>(
  input: string | Uint8Array,
  options: HeaderOptions & { readonly readers: Readers },
): HeaderBlock<Readers>;
/**
 * Reads the header of a message, up to the first empty line. A header of more than 2,097,152 bytes or
 * characters gives no fields and the finding `input-too-long`. The body may have any length.
 */
export function parseHeaders(
  input: string | Uint8Array,
  options?: HeaderOptions & { readonly readers?: undefined },
): HeaderBlock;
export function parseHeaders(
  input: string | Uint8Array,
  options?: HeaderOptions & { readonly readers?: FieldReaders | undefined },
): HeaderBlock {
  requireTextOrBytes(input);
  const fallbackCharset = fallbackCharsetOf(options);
  const settings = {
    readers: readersByName(options?.readers),
    commasInNames: options?.commasInNames ?? false,
  };
  const form = typeof input === "string" ? "text" : "bytes";
  const split = splitHeader(input, BYTE_ORDER_MARK[form]);
  if (!split) {
    const refusal = findingAt("input-too-long", { start: MAX_HEADER_LENGTH, end: input.length });
    return blockOf([], undefined, input.length, [refusal]);
  }

  const { value, findings } = readAll(BLOCKS[form], split.header);
  const [envelope, lines] = value;
  reportLongLines(split.header, form === "bytes", findings);

  // Field by field, since each program on a message's way may have used another charset.
  function decoded(raw: string, span: Span): string {
    if (form === "text" || (isAscii(raw) && !raw.includes(KANJI_ESCAPE))) return raw;
    const { text, isUtf8 } = decodeRaw(bytesOf(raw), fallbackCharset);
    if (!isUtf8) findings.push(findingAt("not-utf8", span));
    return text;
  }

  const fields = lines
    .filter((line) => line !== undefined)
    .map(({ name, raw, span }) => new Field(name, decoded(raw, span), span, settings));
  const seen = new Set<string>();
  for (const field of fields) {
    if (!SINGLE.test(field.name)) continue;
    const key = field.name.toLowerCase();
    if (seen.has(key)) findings.push(findingAt("repeated-field", field));
    seen.add(key);
  }
  return blockOf(
    fields,
    envelope && decoded(envelope, { start: 0, end: envelope.length }),
    split.bodyStart,
    findings,
  );
}
