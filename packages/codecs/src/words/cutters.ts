// Where a text is cut into encoded words: never inside a character (RFC 2047 section 5).

/** The bytes of one word. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

/** Hands out a text piece by piece. */
export interface Cutter {
  isDone(): boolean;
  /**
   * The longest next piece whose encoded text has at most `budget` characters. If not even one character
   * fits, it gives that one when `isForced`, and otherwise nothing.
   */
  cut(budget: number, isForced: boolean): Piece | undefined;
}

const continuesCharacter = (byte: number | undefined): boolean =>
  byte !== undefined && byte >= 0x80 && byte < 0xc0;

/** Cuts UTF-8 in one pass. */
export class Utf8Cutter implements Cutter {
  readonly #bytes: Uint8Array;
  readonly #qWidths: Uint8Array | undefined;
  #position = 0;

  /** `qWidths` has the width of each byte in Q, and is left out for B. */
  constructor(bytes: Uint8Array, qWidths?: Uint8Array) {
    this.#bytes = bytes;
    this.#qWidths = qWidths;
  }

  isDone(): boolean {
    return this.#position >= this.#bytes.length;
  }

  cut(budget: number, isForced: boolean): Piece | undefined {
    const bytes = this.#bytes;
    const start = this.#position;
    let end = this.#endWithin(budget);
    while (continuesCharacter(bytes[end])) end--;
    if (end === start && isForced) {
      do end++;
      while (continuesCharacter(bytes[end]));
    }
    this.#position = end;
    return end > start ? { bytes, start, end } : undefined;
  }

  #endWithin(budget: number): number {
    const bytes = this.#bytes;
    let end = this.#position;
    if (!this.#qWidths) return Math.min(bytes.length, end + Math.max(0, Math.floor(budget / 4)) * 3);
    for (let used = 0; end < bytes.length; end++) {
      used += this.#qWidths[bytes[end] as number] as number;
      if (used > budget) break;
    }
    return end;
  }
}

/** `index`, or the position after it if it would split a surrogate pair. */
const characterEnd = (text: string, index: number): number =>
  (text.codePointAt(index - 1) ?? 0) > 0xffff ? index + 1 : index;

/**
 * Cuts a text in any charset. Each try is encoded alone, so that a charset with modes returns to ASCII in
 * every word (RFC 2047 section 3).
 */
export class AnyCharsetCutter implements Cutter {
  readonly #text: string;
  readonly #whole: Uint8Array;
  readonly #encode: (text: string) => Uint8Array;
  readonly #encodedLength: (bytes: Uint8Array) => number;
  #position = 0;
  /** The encoded length of one UTF-16 unit in the last try, from which the next try is guessed. */
  #unitWidth: number;

  /** `whole` is what `encode` makes of all of `text`. */
  constructor(
    text: string,
    whole: Uint8Array,
    encode: (text: string) => Uint8Array,
    encodedLength: (bytes: Uint8Array) => number,
  ) {
    this.#text = text;
    this.#whole = whole;
    this.#encode = encode;
    this.#encodedLength = encodedLength;
    this.#unitWidth = encodedLength(whole) / text.length;
  }

  isDone(): boolean {
    return this.#position >= this.#text.length;
  }

  cut(budget: number, isForced: boolean): Piece | undefined {
    const start = this.#position;
    let bytes: Uint8Array | undefined;
    let fitting = start;
    // No unit takes less than one character, so the end lies between `fitting` and `limit`.
    for (let limit = Math.min(this.#text.length, start + Math.floor(budget)); fitting < limit; ) {
      const guess = Math.min(limit, Math.max(fitting + 1, start + Math.floor(budget / this.#unitWidth)));
      const end = characterEnd(this.#text, guess);
      const tried = this.#bytesUpTo(end);
      const length = this.#encodedLength(tried);
      this.#unitWidth = length / (end - start);
      if (length > budget) {
        limit = guess - 1;
      } else {
        fitting = end;
        bytes = tried;
      }
    }
    if (!bytes && isForced) {
      fitting = characterEnd(this.#text, start + 1);
      bytes = this.#bytesUpTo(fitting);
    }
    this.#position = fitting;
    return bytes && { bytes, start: 0, end: bytes.length };
  }

  #bytesUpTo(end: number): Uint8Array {
    if (this.#position === 0 && end === this.#text.length) return this.#whole;
    return this.#encode(this.#text.slice(this.#position, end));
  }
}
