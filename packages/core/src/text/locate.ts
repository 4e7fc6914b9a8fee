/** A place in a text. Lines and columns count from 1. */
export interface Location {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export function locate(text: string, offset: number): Location {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) {
      line++;
      lineStart = at + 1;
    }
  }
  return { offset, line, column: offset - lineStart + 1 };
}
