// A shortcut for a text that makes a single encoded word, where setting up a writer takes most of the time.
import { addB, addQ, encodeUtf8Words, maxWordLength, phraseWidths, textWidths } from "./word-writer.js";

const maxEncodedText = maxWordLength - "=?utf-8?q??=".length;

const bytes = /* @__PURE__ */ new Uint8Array(maxEncodedText * 3);

/** Puts `text` into `bytes` as UTF-8 and gives their number, or 0 if it has a surrogate. */
function fillBytes(text: string): number {
  let end = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      bytes[end++] = unit;
      continue;
    }
    if (unit >= 0xd800 && unit <= 0xdfff) return 0;
    if (unit < 0x800) {
      bytes[end++] = 0xc0 | (unit >> 6);
    } else {
      bytes[end++] = 0xe0 | (unit >> 12);
      bytes[end++] = 0x80 | ((unit >> 6) & 0x3f);
    }
    bytes[end++] = 0x80 | (unit & 0x3f);
  }
  return end;
}

function singleWord(text: string, phrase: boolean): string | undefined {
  const end = text.length <= maxEncodedText ? fillBytes(text) : 0;
  const widths = phrase ? phraseWidths : textWidths;
  let qLength = 0;
  for (let index = 0; index < end; index++) qLength += widths[bytes[index] as number] as number;
  const bLength = Math.ceil(end / 3) * 4;
  if (end === 0 || Math.min(qLength, bLength) > maxEncodedText) return undefined;
  const codes: number[] = [];
  if (bLength < qLength) addB(codes, { bytes, start: 0, end });
  else addQ(codes, { bytes, start: 0, end }, widths);
  return `${bLength < qLength ? "=?utf-8?b?" : "=?utf-8?q?"}${String.fromCharCode(...codes)}?=`;
}

/** What `encodeUtf8Words` gives, with a space between the words. */
export const utf8WordsOnOneLine = (text: string, phrase: boolean): string =>
  singleWord(text, phrase) ?? encodeUtf8Words(text, { phrase }).join(" ");
