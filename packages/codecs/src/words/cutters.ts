// Where a text is cut into encoded words: never inside a character (RFC 2047 section 5).

/** The bytes of one word. */
export interface Piece {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

/** Hands out a text piece by piece. */
export interface Cutter {
  readonly isDone: () => boolean;
  /**
   * The longest next piece whose encoded text has at most `budget` characters. If not even one character
   * fits, it gives that one when `isForced`, and otherwise nothing.
   */
  readonly cut: (budget: number, isForced: boolean) => Piece | undefined;
}

const continuesCharacter = (byte: number | undefined): boolean =>
  byte !== undefined && byte >= 0x80 && byte < 0xc0;

/** Cuts UTF-8 in one pass. `qWidths` has the width of each byte in Q, and is left out for B. */
export function utf8Cutter(bytes: Uint8Array, qWidths?: Uint8Array): Cutter {
  let position = 0;

  function endWithin(budget: number): number {
    if (!qWidths) return Math.min(bytes.length, position + Math.max(0, Math.floor(budget / 4)) * 3);
    let end = position;
    for (let used = 0; end < bytes.length; end++) {
      used += qWidths[bytes[end] as number] as number;
      if (used > budget) break;
    }
    return end;
  }

  return {
    isDone: () => position >= bytes.length,
    cut(budget, isForced) {
      const start = position;
      let end = endWithin(budget);
      while (continuesCharacter(bytes[end])) end--;
      if (end === start && isForced) {
        do end++;
        while (continuesCharacter(bytes[end]));
      }
      position = end;
      return end > start ? { bytes, start, end } : undefined;
    },
  };
}

/**
 * Cuts `text`, whose bytes are `whole`, in any charset. Each try is encoded alone, so that a charset with
 * modes returns to ASCII in every word (RFC 2047 section 3).
 */
export function anyCharsetCutter(
  text: string,
  whole: Uint8Array,
  encode: (text: string) => Uint8Array,
  encodedLength: (bytes: Uint8Array) => number,
): Cutter {
  let position = 0;
  // The encoded length of one UTF-16 unit in the last try, from which the next try is guessed.
  let unitWidth = encodedLength(whole) / text.length;

  const characterEnd = (index: number): number =>
    (text.codePointAt(index - 1) ?? 0) > 0xffff ? index + 1 : index;

  const bytesUpTo = (end: number): Uint8Array =>
    position === 0 && end === text.length ? whole : encode(text.slice(position, end));

  return {
    isDone: () => position >= text.length,
    cut(budget, isForced) {
      let bytes: Uint8Array | undefined;
      let fitting = position;
      // No unit takes less than one character, so the end lies between `fitting` and `limit`.
      for (let limit = Math.min(text.length, position + budget); fitting < limit; ) {
        const guess = Math.min(limit, Math.max(fitting + 1, position + Math.floor(budget / unitWidth)));
        const end = characterEnd(guess);
        const tried = bytesUpTo(end);
        const length = encodedLength(tried);
        unitWidth = length / (end - position);
        if (length > budget) {
          limit = guess - 1;
        } else {
          fitting = end;
          bytes = tried;
        }
      }
      if (!bytes && isForced) {
        fitting = characterEnd(position + 1);
        bytes = bytesUpTo(fitting);
      }
      position = fitting;
      return bytes && { bytes, start: 0, end: bytes.length };
    },
  };
}
