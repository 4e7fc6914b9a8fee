// What a browser bundle has in place of decoder.ts: the same decoder, without its shortcut for short words.
export { decodeWordsIn as decodeWords } from "@dotatom/codecs/internal";
