export type { Base64Options, DecodeBase64Options } from "./base64/codec.js";
export {
  base64Length,
  createBase64Decoder,
  createBase64Encoder,
  decodeBase64,
  encodeBase64,
} from "./base64/codec.js";
export type { CodecStream } from "./bytes/byte-stream.js";
export type { Damage } from "./bytes/damage.js";
