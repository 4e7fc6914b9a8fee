// RFC 2045 section 6.8. @exodus/bytes picks the platform's native base64; the leniency is here.

import { fromBase64 } from "@exodus/bytes/base64.js";
import { assertText, concatBytes, isBytes, toBytes } from "../bytes/arguments.js";
import { byteStream, type CodecStream } from "../bytes/byte-stream.js";
import type { BodyDamageCode, Report } from "../bytes/damage.js";

/** Options of the base64 decoder. */
export interface DecodeBase64Options {
  readonly report?: Report<Exclude<BodyDamageCode, "invalid-escape">> | undefined;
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
    const bytes = fromBase64(digits.slice(0, count).padEnd(Math.ceil(count / 4) * 4, "A"));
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

/** Decodes base64, skipping white space. It skips and reports other characters, and reads on after padding. */
export function decodeBase64(input: string | Uint8Array, options: DecodeBase64Options = {}): Uint8Array {
  const text = isBytes(input) ? asText(input) : input;
  assertText(text, "a string or a Uint8Array");
  return pieceReader(options)(text, true);
}

/** `decodeBase64` as a stream. Reports count bytes from the start of the stream. */
export function createBase64Decoder(options: DecodeBase64Options = {}): CodecStream {
  const read = pieceReader(options);
  return byteStream(toBytes, (bytes, isLast) => ({
    output: read(asText(bytes), isLast),
    used: bytes.length,
  }));
}
