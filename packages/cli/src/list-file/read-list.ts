// A file of addresses as a stream of rows.
import { refuseOtherKinds } from "../input/file-kind.js";
import type { Source } from "../input/source.js";
import { peek } from "../input/source.js";
import type { Line, TextFile } from "../input/text-lines.js";
import { guessNote, MAX_LINE_LENGTH, openText } from "../input/text-lines.js";
import type { Note } from "../terminal/command.js";
import { doubter } from "./doubts.js";
import type { Entry } from "./entry.js";
import type { Layout, LayoutOptions } from "./layout.js";
import { findLayout } from "./layout.js";
import { refuseMessage } from "./message.js";
import { entriesOf } from "./row-entries.js";
import type { Row } from "./rows.js";
import { isBlank, rowReader } from "./rows.js";

const SAMPLE_LINES = 1000;
const SAMPLE_LENGTH = 1 << 20;

/** So that progress shows, and output flows, even when each address takes a look-up. */
const BATCH_SIZE = 256;

/** A row of a list. Every line of the file belongs to one. */
export interface ListRow {
  readonly line: number;
  /** `top` is the header and all that stands above it. */
  readonly kind: "top" | "blank" | "repeated-header" | "data";
  readonly cells: readonly string[];
  /** A row of data has at least one, and the others have none. */
  readonly entries: readonly Entry[];
  readonly lines: readonly Line[];
}

/** A list that is being read. */
export interface List {
  readonly file: TextFile;
  readonly layout: Layout;
  readonly batches: AsyncIterable<ListRow[]>;
}

/** Takes the sample, which is the same however the stream is chunked. */
async function sampleOf(batches: AsyncIterable<Line[]>): Promise<[string[], AsyncIterable<Line[]>]> {
  const sample: string[] = [];
  let filled = 0;
  let length = 0;
  const [, all] = await peek(batches, (lines) =>
    lines.some(({ text }) => {
      const kept = text.length > MAX_LINE_LENGTH ? "" : text;
      sample.push(kept);
      length += kept === text ? text.length + 1 : SAMPLE_LENGTH / 8;
      return (/[^\s,;|]/.test(kept) && ++filled >= SAMPLE_LINES) || length >= SAMPLE_LENGTH;
    }),
  );
  return [sample, all];
}

function kindOf(row: Row, { firstLine, header }: Layout): ListRow["kind"] {
  if (row.line < firstLine && !row.excess) return "top";
  if (isBlank(row)) return "blank";
  const { cells } = row;
  const isHeader = cells.length === header.length && cells.every((cell, at) => cell.trim() === header[at]);
  return isHeader ? "repeated-header" : "data";
}

async function* rowsOf(
  batches: AsyncIterable<Line[]>,
  layout: Layout,
  note: Note,
): AsyncGenerator<ListRow[]> {
  const read = rowReader(layout);
  const doubt = doubter(layout, note);
  let unused: Line[] = [];

  function* complete(added: Line[], isLast: boolean): Generator<ListRow[]> {
    const lines = unused.concat(added);
    const texts = added.map(({ text }) => text);
    const rows = read(texts, isLast);
    let used = 0;
    for (let start = 0; start < rows.length; start += BATCH_SIZE) {
      yield rows.slice(start, start + BATCH_SIZE).map((row) => {
        doubt(row);
        const kind = kindOf(row, layout);
        const entries = kind === "data" ? entriesOf(row, layout) : [];
        const own = lines.slice(used, used + row.lineCount);
        used += row.lineCount;
        return { line: row.line, kind, cells: row.cells, entries, lines: own };
      });
    }
    unused = lines.slice(used);
  }
  for await (const batch of batches) yield* complete(batch, false);
  yield* complete([], true);
}

/** Detects the encoding and the layout of `source`, and starts to read it. */
export async function readList(
  source: Source,
  options: LayoutOptions & { readonly charset?: string | undefined },
  note: Note,
): Promise<List> {
  const file = await openText(source, {
    charset: options.charset,
    onGuess: (line) => note(guessNote(line)),
    inspect: refuseOtherKinds,
  });
  const [sample, lines] = await sampleOf(file.batches);
  if (options.delimiter === undefined) refuseMessage(sample, source.name);
  const layout = findLayout(sample, options, note);
  return { file, layout, batches: rowsOf(lines, layout, note) };
}
