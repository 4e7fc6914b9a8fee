// What prose, mail programs and web pages put around an address.

/** White space, line ends, direction marks, and the other characters without width that copying picks up. */
const BLANK = /[\s\x85\xad\p{Bidi_Control}\u200b-\u200d\u2060]/u;

/** What ends a clause or a sentence. No domain ends with one of these. */
const CLOSING_PUNCTUATION = /[.,;:!?…。｡、､،؛؟۔।]/;

/** Each opening quote or bracket, followed by one that can close it. */
const PAIRS: ReadonlySet<string> = new Set(
  `<> () [] {} "" '' \`\` “” ‘’ „“ „” ‚‘ ‚’ ”” ’’ «» »« ‹› ›‹ 「」 ｢｣ 『』 【】 〈〉 《》 〔〕 ⟨⟩`.split(" "),
);

/** `text` without the blanks, closing punctuation and pairs around it, however they are nested. */
export function unwrapped(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end) {
    const first = text.charAt(start);
    const last = text.charAt(end - 1);
    if (BLANK.test(first)) {
      start++;
    } else if (BLANK.test(last) || CLOSING_PUNCTUATION.test(last)) {
      end--;
    } else if (end - start > 1 && PAIRS.has(first + last)) {
      start++;
      end--;
    } else {
      break;
    }
  }
  return text.slice(start, end);
}
