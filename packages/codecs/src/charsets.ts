export type { Damage, TextDamageCode } from "./bytes/damage.js";
export { type DecodeTextOptions, decodeText } from "./charsets/decode-text.js";
export { enableExtraCharsets } from "./charsets/enable-extra-charsets.js";
export { type EncodeTextOptions, encodeText } from "./charsets/encode-text.js";
export { addAlias, addCharset, addCodec } from "./charsets/extend-registry.js";
export {
  type CharsetProperties,
  type CharsetRegistry,
  type Codec,
  createCharsetRegistry,
} from "./charsets/registry.js";
