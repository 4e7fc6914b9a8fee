// The decoder of names and comments. A browser bundle has decoder.browser.ts in its place.
export { decodeWords } from "@dotatom/codecs/words";
