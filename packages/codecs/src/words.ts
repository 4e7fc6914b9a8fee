export type { Damage, WordDamageCode } from "./bytes/damage.js";
export { type DecodeWordsOptions, decodeWords } from "./words/decode-words.js";
export { type EncodeWordsOptions, encodeWords } from "./words/encode-words.js";
export { type ParsedEncodedWord, parseEncodedWord } from "./words/parse-word.js";
