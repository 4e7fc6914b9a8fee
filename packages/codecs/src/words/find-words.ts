/** Where an encoded word lies in a text. */
export interface EncodedWord {
  readonly start: number;
  readonly end: number;
  /** The charset as written, without RFC 2231's language tag. */
  readonly label: string;
  readonly isBase64: boolean;
  /** Where the encoded text starts. It ends at `end - 2`. */
  readonly textStart: number;
}

// RFC 2047 section 2. Like other readers it lets a word touch its neighbours, pass 75 characters, and hold
// white space or a stray "?". Every "=?" ends the attempt before it, which keeps the search linear.
const encodedWord = /=\?([!-)+->@-~]+)(?:\*[!->@-~]*)?\?[bq]\?([^?]*(?:(?<!=)\?(?!=)[^?]*)*)\?=/gi;

/** The first encoded word at or after `from`. */
export function nextEncodedWord(text: string, from: number): EncodedWord | undefined {
  if (from >= text.length) return undefined;
  encodedWord.lastIndex = from;
  const match = encodedWord.exec(text);
  if (!match) return undefined;
  const end = encodedWord.lastIndex;
  const textStart = end - 2 - (match[2] as string).length;
  const letter = text[textStart - 2];
  return {
    start: match.index,
    end,
    label: match[1] as string,
    isBase64: letter === "B" || letter === "b",
    textStart,
  };
}

/** Every encoded word that `decodeWords` would decode, in order. */
export function findEncodedWords(text: string): EncodedWord[] {
  const words: EncodedWord[] = [];
  for (let word = nextEncodedWord(text, 0); word; word = nextEncodedWord(text, word.end)) words.push(word);
  return words;
}
