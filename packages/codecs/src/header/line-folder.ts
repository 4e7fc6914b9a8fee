/** Collects the pieces of a field value, and folds them into lines at the white space before a piece. */
export class LineFolder {
  readonly #maxLength: number;
  readonly #splitCharacters: readonly string[];
  readonly #lines: string[] = [];
  #line = "";
  /** The columns that the field's name takes on the first line. */
  #indent: number;
  /** For each split character, the last place on the line that it marks, or 0 or less. */
  #splits: number[] = [];
  #lastCharacter = "";

  constructor(maxLength: number, indent: number, splitCharacters: string) {
    this.#maxLength = maxLength;
    this.#indent = indent;
    this.#splitCharacters = [...new Set(splitCharacters)];
  }

  /** How many more characters fit on the line. */
  get room(): number {
    return this.#maxLength - this.#indent - this.#line.length;
  }

  /** Whether nothing, not even the field's name, is on the line. */
  get isEmpty(): boolean {
    return !this.#indent && !this.#line;
  }

  /** Adds white space and a word. If the line is then too long, it is folded at the best place. */
  add(space: string, word: string): void {
    // A fold needs white space to start the next line with, and text after that (RFC 5322 section 3.2.2).
    if (space && word && this.#lastCharacter) {
      this.#splitCharacters.forEach((character, rank) => {
        if (character === space[0] || character === this.#lastCharacter)
          this.#splits[rank] = this.#line.length;
      });
    }
    const isFirst = !this.#line;
    this.#line += space + word;
    this.#lastCharacter = word.at(-1) ?? this.#lastCharacter;
    while (this.room < 0) {
      const split = this.#splits.find((place) => place > 0);
      if (split) {
        this.#foldAt(split);
      } else {
        // The word is too long to share a line with the field's name.
        if (this.#indent && isFirst && word) {
          this.#foldAt(0);
          if (!space) this.#line = ` ${this.#line}`;
        }
        return;
      }
    }
  }

  #foldAt(place: number): void {
    this.#lines.push(this.#line.slice(0, place));
    this.#line = this.#line.slice(place);
    this.#indent = 0;
    this.#splits = this.#splits.map((other) => other - place);
  }

  /** Ends the line. What is added next must start with white space. */
  endLine(): void {
    // A line of only white space would look like the end of the header block.
    if (!this.#lastCharacter && this.#lines.length) this.#lines[this.#lines.length - 1] += this.#line;
    else if (!this.isEmpty) this.#lines.push(this.#line);
    this.#line = "";
    this.#indent = 0;
    this.#splits = [];
    this.#lastCharacter = "";
  }

  /** Ends the last line and returns them all. */
  finish(): string[] {
    this.endLine();
    return this.#lines;
  }
}
