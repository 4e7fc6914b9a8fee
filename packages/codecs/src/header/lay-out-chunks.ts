import { excerpt } from "../bytes/arguments.js";
import { isUtf8 } from "../charsets/encode-text.js";
import { type WordStyle, WordWriter } from "../words/word-writer.js";
import { type Chunk, encoderOf, isEncoded, spaceBetween } from "./chunks.js";
import { LineFolder } from "./line-folder.js";

/** Checked layout options. */
export interface Layout {
  readonly maxLineLength: number;
  readonly indent: number;
  readonly continuationWhitespace: string;
  readonly splitCharacters: string;
}

/** The lines of a field value. Every line but the first starts with white space and holds more than that. */
export function layOutChunks(chunks: readonly Chunk[], layout: Layout): string[] {
  const { continuationWhitespace: continuation } = layout;
  const folder = new LineFolder(layout.maxLineLength, layout.indent, layout.splitCharacters);
  // White space waits for the word after it, so that a fold can go before both.
  let space = "";
  let isAfterBreak = false;
  let isAtStart = true;
  let isAfterPlain = false;

  function add(word: string): void {
    folder.add(space || (isAfterBreak ? continuation : ""), word);
    space = "";
    isAfterBreak = isAtStart = false;
  }

  function endLine(): void {
    folder.add(space, "");
    folder.endLine();
    space = "";
    isAfterBreak = true;
  }

  function addPlain(line: string): void {
    isAfterPlain = true;
    for (const [piece] of line.matchAll(/[ \t]+|[^ \t]+/g)) {
      if (piece.trim()) add(piece);
      else space += piece;
    }
  }

  function addWords(writer: WordWriter): void {
    for (let isFirst = true; !writer.isDone(); isFirst = false) {
      if (isAfterBreak) space ||= continuation;
      else if (!isFirst) space = " ";
      let word = writer.take(folder.room - space.length);
      // Where no white space stands, as after "(", a fold would add some to the text.
      if (!word && !folder.isEmpty && (space || isAtStart)) {
        // White space next to plain text is part of the text; between encoded words it means nothing.
        const leading = space && isAfterPlain ? space : continuation;
        space = "";
        endLine();
        space = leading;
      }
      word ||= writer.force(folder.room - space.length);
      add(word);
      isAfterPlain = false;
    }
  }

  chunks.forEach((chunk, chunkIndex) => {
    const previous = chunks[chunkIndex - 1];
    if (previous && isEncoded(previous) && isEncoded(chunk)) space = isAfterBreak ? "" : " ";
    else space += spaceBetween(previous, chunk);
    const { outputCharset: charset, headerEncoding: encoding, registry } = chunk.charset;
    const style: WordStyle | undefined =
      encoding === "none"
        ? undefined
        : {
            charset,
            encode: encoderOf(chunk),
            isUtf8: isUtf8(chunk.opaque ?? charset, registry),
            encoding,
            phrase: true,
          };
    // In bytes that cannot be read, 0A and 0D need not be line ends.
    const lines = chunk.opaque ? [chunk.text] : chunk.text.split(/\r\n?|\n/);
    lines.forEach((line, index) => {
      if (index) endLine();
      if (style) {
        const isLast = chunkIndex === chunks.length - 1 && index === lines.length - 1;
        const text = index && (line || !isLast) ? ` ${line.replace(/^[ \t]+/, "")}` : line;
        addWords(new WordWriter(text, style));
      } else if (index && /^[^ \t]+:/.test(line)) {
        throw new RangeError(`The text holds a line that looks like another field: ${excerpt(line)}`);
      } else {
        addPlain(line);
      }
    });
  });
  folder.add(space, "");
  return folder.finish();
}
