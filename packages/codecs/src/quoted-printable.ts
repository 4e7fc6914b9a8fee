export type { CodecStream } from "./bytes/byte-stream.js";
export type { Damage } from "./bytes/damage.js";
export { type DecodeQuotedPrintableOptions, decodeQuotedPrintable } from "./quoted-printable/decode.js";
export {
  bodyLength,
  encodeQuotedPrintable,
  type QuotedPrintableOptions,
  quotedPrintableLength,
} from "./quoted-printable/encode.js";
export { createQuotedPrintableDecoder, createQuotedPrintableEncoder } from "./quoted-printable/streams.js";
