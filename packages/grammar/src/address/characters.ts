// What Unicode says of the characters in an address. Each is a function of a string, and needs no parser.

/** Half of a surrogate pair, which is no character and has no UTF-8 form. */
export const LONE_SURROGATE: RegExp = /\p{Cs}/u;

/** The white space at which JavaScript or Python splits a text, and so the mailers that are written in them. */
export const ANY_SPACE: RegExp = /[\s\x85]/;

/** What has no shape of its own, beyond ASCII. */
export const FORMLESS: RegExp = /(?![\0-\x7f])[\p{Cc}\p{Cf}\p{Z}\p{DI}\p{NChar}]/u;

// Also what is drawn as a blank, what stands in for something lost, and what only one font can draw.
const INVISIBLE = /(?![\0-\x7f])[\p{Cc}\p{Cf}\p{Z}\p{DI}\p{NChar}\p{Co}\u2800\ufffc\ufffd\u{1d159}]/u;

// The Greek question mark, the Greek varia and the Kelvin sign.
const UNSTABLE = /[\u037e\u1fef\u212a]/;

/** The first character that a reader cannot see, or cannot read. */
export const invisibleIn = (text: string): string | undefined => INVISIBLE.exec(text)?.[0];

/** The first character that NFC or lower-casing turns into ASCII. */
export const unstableIn = (text: string): string | undefined => UNSTABLE.exec(text)?.[0];

/** Whether a mailer may take something in `text` for the start of an encoded word (RFC 2047 2). */
export const opensEncodedWord = (text: string): boolean => text.includes("=?");

/** The length of `text` in UTF-8. */
export function utf8Length(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    // Each half of a surrogate pair counts for two of its four bytes.
    if (unit > 0x7f) length += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return length;
}
