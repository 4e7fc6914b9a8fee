// RFC 2045 section 6.8. @exodus/bytes picks the platform's native base64; the lines and the leniency are here.
import { fromBase64, toBase64 } from "@exodus/bytes/base64.js";
import { assertEol, assertText, concatBytes, isBytes, toBytes, toExactBytes } from "../bytes/arguments.js";
import { byteStream, type CodecStream } from "../bytes/byte-stream.js";
import type { BodyDamageCode, Report } from "../bytes/damage.js";

/** Options of the base64 encoder. */
export interface Base64Options {
  /** From 4 to 76, the default, rounded down to a multiple of 4. `Infinity` writes one line. */
  readonly lineLength?: number | undefined;
  /** CRLF, the default, or LF. */
  readonly eol?: string | undefined;
}

/** Options of the base64 decoder. */
export interface DecodeBase64Options {
  readonly report?: Report<Exclude<BodyDamageCode, "invalid-escape">> | undefined;
}

function layoutOf({ lineLength = 76, eol = "\r\n" }: Base64Options): { width: number; eol: string } {
  assertEol(eol);
  if (lineLength === Infinity) return { width: lineLength, eol };
  if (!Number.isInteger(lineLength) || lineLength < 4 || lineLength > 76) {
    throw new RangeError("lineLength must be an integer from 4 to 76, or Infinity");
  }
  return { width: lineLength & ~3, eol };
}

/** Encodes one piece after another. All but the last must be a multiple of three bytes long. */
function lineWriter(options: Base64Options): (bytes: Uint8Array) => string {
  const { width, eol } = layoutOf(options);
  let room = width;
  return (bytes) => {
    const digits = toBase64(bytes);
    const lines: string[] = [];
    let start = 0;
    for (; digits.length - start > room; start += room, room = width)
      lines.push(digits.slice(start, start + room));
    lines.push(digits.slice(start));
    room -= digits.length - start;
    return lines.join(eol);
  };
}

/** Decodes one piece of text after another. */
function pieceReader({ report }: DecodeBase64Options): (text: string, isLast: boolean) => Uint8Array {
  let offset = 0;
  let digits = "";
  // After a group's first "=", how many more it needs; otherwise -1.
  let missingPads = -1;
  const reportAt = (code: Exclude<BodyDamageCode, "invalid-escape">, index: number, length = 1): void =>
    report?.({ code, start: offset + index, end: offset + index + length });

  function take(count: number): Uint8Array {
    // Filling a short group with zeros gets past the native decoder's check of the unused bits.
    const bytes = fromBase64(digits.slice(0, count) + "AAA".slice(0, -count & 3));
    digits = digits.slice(count);
    return count % 4 ? bytes.subarray(0, Math.floor((count * 3) / 4)) : bytes;
  }

  return (text, isLast) => {
    const parts: Uint8Array[] = [];
    const irregular = /[^A-Za-z\d+/ \t\r\n]/g;
    for (let start = 0; start < text.length; ) {
      const end = irregular.exec(text)?.index ?? text.length;
      const stretch = text.slice(start, end);
      const more = stretch.replace(/\s+/g, "");
      if (more && missingPads >= 0) {
        const index = start + stretch.search(/\S/);
        if (missingPads) reportAt("invalid-padding", index, 0);
        reportAt("data-after-padding", index);
        missingPads = -1;
      }
      digits += more;
      if (end === text.length) break;
      if (text[end] !== "=") reportAt("invalid-character", end);
      else if (missingPads > 0) missingPads--;
      else if (digits.length % 4 < 2) reportAt("invalid-padding", end);
      else {
        missingPads = 3 - (digits.length % 4);
        parts.push(take(digits.length));
      }
      start = end + 1;
    }
    if (isLast && (missingPads > 0 || digits.length % 4)) reportAt("invalid-padding", text.length, 0);
    parts.push(take(isLast ? digits.length : digits.length - (digits.length % 4)));
    offset += text.length;
    return concatBytes(parts);
  };
}

/** One character for each byte, so that spans count bytes. */
const asText = (bytes: Uint8Array): string => new TextDecoder("latin1").decode(bytes);

/** Encodes bytes, or text as UTF-8, in lines of 76 characters. The last line has no line end. */
export const encodeBase64 = (input: string | Uint8Array, options: Base64Options = {}): string =>
  lineWriter(options)(toExactBytes(input));

/** Decodes base64, skipping white space. It skips and reports other characters, and reads on after padding. */
export function decodeBase64(input: string | Uint8Array, options: DecodeBase64Options = {}): Uint8Array {
  const text = isBytes(input) ? asText(input) : input;
  assertText(text, "a string or a Uint8Array");
  return pieceReader(options)(text, true);
}

/** The length of what `encodeBase64` would return, line ends included. */
export function base64Length(input: string | Uint8Array, options: Base64Options = {}): number {
  const { width, eol } = layoutOf(options);
  const digits = Math.ceil(toExactBytes(input).length / 3) * 4;
  return digits && digits + Math.floor((digits - 1) / width) * eol.length;
}

/** `encodeBase64` as a stream. */
export function createBase64Encoder(options: Base64Options = {}): CodecStream {
  const write = lineWriter(options);
  return byteStream(toExactBytes, (bytes, isLast) => {
    const used = isLast ? bytes.length : bytes.length - (bytes.length % 3);
    return { output: toExactBytes(write(bytes.subarray(0, used))), used };
  });
}

/** `decodeBase64` as a stream. Reports count bytes from the start of the stream. */
export function createBase64Decoder(options: DecodeBase64Options = {}): CodecStream {
  const read = pieceReader(options);
  return byteStream(toBytes, (bytes, isLast) => ({
    output: read(asText(bytes), isLast),
    used: bytes.length,
  }));
}
