// A file of addresses as a stream of entries.
import type { Issue } from "@dotatom/policy";
import { refuseOtherKinds } from "../input/file-kind.js";
import type { Source } from "../input/source.js";
import { peek } from "../input/source.js";
import { guessNote, MAX_LINE_LENGTH, readLines } from "../input/text-lines.js";
import type { Note } from "../terminal/command.js";
import { grouped } from "../terminal/escape.js";
import { looksLikeAddress } from "./clues.js";
import type { Entry } from "./entry.js";
import type { Layout, LayoutOptions } from "./layout.js";
import { findLayout } from "./layout.js";
import type { Row } from "./rows.js";
import { isBlank, MAX_CELLS, rowReader } from "./rows.js";

const SAMPLE_LINES = 1000;
const SAMPLE_LENGTH = 1 << 20;
const MOST_NOTES = 5;

/** A list that is being read. */
export interface List {
  readonly headings: readonly string[];
  readonly batches: AsyncIterable<Entry[]> | Iterable<Entry[]>;
  /** How many rows so far were left out, by their kind. */
  readonly skipped: { blank: number; repeatedHeaders: number };
}

const fault = (code: string, message: string, start: number, end: number): Issue<string> => ({
  code,
  severity: "error",
  tier: "invalid",
  message,
  start,
  end,
});

function toEntry({ line, cells, excess }: Row, column: number): Entry {
  const input = cells[excess ? 0 : column]?.trim() ?? "";
  if (excess) {
    const message =
      excess === "cells"
        ? `The row has more than ${grouped(MAX_CELLS)} cells.`
        : `The line is longer than ${grouped(MAX_LINE_LENGTH)} characters.`;
    return { line, input, cells, fault: fault("input-too-long", message, input.length, input.length) };
  }
  // U+FFFD is allowed in an address, but in a file it stands for a character that was lost.
  const lost = input.indexOf("\ufffd");
  const message = "A character was lost when the file was saved or read in the wrong charset.";
  return {
    line,
    input,
    cells,
    fault: lost < 0 ? undefined : fault("undecodable-bytes", message, lost, lost + 1),
  };
}

/** Two stray quotes can make one sound cell of the rows between them, and only the user can tell. */
const hidesRows = ({ cells }: Row, { delimiter, column }: Layout): boolean =>
  cells.some(
    (cell) =>
      cell.includes("\n") &&
      cell
        .split("\n")
        .some((line, index) => index && looksLikeAddress(line.split(delimiter ?? "\n")[column])),
  );

/** An unquoted delimiter cuts `kim@example.co,uk` short, and what is left of it may be valid. */
const passesHeader = ({ cells }: Row, { header }: Layout): boolean =>
  header.length > 0 && cells.length > header.length && cells.slice(header.length).some((cell) => cell.trim());

/** Tells `note` of the first few lines that one doubt is about. */
function doubt(note: Note, describe: (line: number) => string): (line: number) => void {
  let count = 0;
  return (line) => {
    if (++count > MOST_NOTES) return;
    note(describe(line) + (count === MOST_NOTES ? " Further such cells are not named." : ""));
  };
}

/** Takes the sample, which is the same however the stream is chunked. */
async function sampleOf(batches: AsyncIterable<string[]>): Promise<[string[], AsyncIterable<string[]>]> {
  const sample: string[] = [];
  let filled = 0;
  let length = 0;
  const [, all] = await peek(batches, (lines) =>
    lines.some((line) => {
      const kept = line.length > MAX_LINE_LENGTH ? "" : line;
      sample.push(kept);
      length += kept === line ? line.length + 1 : SAMPLE_LENGTH / 8;
      return (/[^\s,;|]/.test(kept) && ++filled >= SAMPLE_LINES) || length >= SAMPLE_LENGTH;
    }),
  );
  return [sample, all];
}

/** Detects the encoding and the layout of `source`, and starts to read it. */
export async function readList(
  source: Source,
  options: LayoutOptions & { readonly charset?: string | undefined },
  note: Note,
): Promise<List> {
  const [sample, lines] = await sampleOf(
    readLines(source, {
      charset: options.charset,
      onGuess: (line) => note(guessNote(line)),
      inspect: refuseOtherKinds,
    }),
  );
  const layout = findLayout(sample, options, note);
  const { firstLine, column, header } = layout;
  const skipped = { blank: 0, repeatedHeaders: 0 };
  const isHeader = ({ cells }: Row): boolean =>
    cells.length === header.length && cells.every((cell, index) => cell.trim() === header[index]);
  const noteHiddenRows = doubt(
    note,
    (line) => `A quoted cell on line ${line} runs over lines that look like rows, which are not checked.`,
  );
  const noteExtraCells = doubt(
    note,
    (line) => `Line ${line} has more cells than the header, so its address may be cut short or out of place.`,
  );

  function entriesOf(rows: Row[]): Entry[] {
    const entries: Entry[] = [];
    for (const row of rows) {
      if (row.line < firstLine && !row.excess) continue;
      if (isBlank(row)) skipped.blank++;
      else if (isHeader(row)) skipped.repeatedHeaders++;
      else entries.push(toEntry(row, column));
      if (hidesRows(row, layout)) noteHiddenRows(row.line);
      if (passesHeader(row, layout)) noteExtraCells(row.line);
    }
    return entries;
  }

  async function* batches(): AsyncGenerator<Entry[]> {
    const read = rowReader(layout);
    for await (const batch of lines) yield entriesOf(read(batch, false));
    yield entriesOf(read([], true));
  }
  return { headings: layout.headings, batches: batches(), skipped };
}
