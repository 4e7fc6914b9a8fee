export { createBase64Decoder, type DecodeBase64Options, decodeBase64 } from "./base64/decode.js";
export { type Base64Options, base64Length, createBase64Encoder, encodeBase64 } from "./base64/encode.js";
export type { CodecStream } from "./bytes/byte-stream.js";
export type { Damage } from "./bytes/damage.js";
