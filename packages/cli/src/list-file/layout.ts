// Works out from the first lines how a file is laid out.

import type { Note } from "../terminal/command.js";
import { quote } from "../terminal/escape.js";
import { findColumn, nameColumns, namedColumn } from "./column.js";
import { declaredDelimiter, findDelimiter, sampleRows } from "./dialect.js";
import { endOfTitle, findHeader } from "./header.js";
import type { Dialect, Row } from "./rows.js";
import { QUOTED_LINE } from "./rows.js";

/** What the user has said about the file. The rest is detected. */
export interface LayoutOptions {
  readonly column?: string | undefined;
  /** `null` for a plain list. */
  readonly delimiter?: string | null | undefined;
  /** The line of the header, or 0 for none. */
  readonly headerLine?: number | undefined;
}

/** Where the addresses are. */
export interface Layout extends Dialect {
  /** Rows that start above this line are no data. */
  readonly firstLine: number;
  readonly column: number;
  /** The header's cells, trimmed. Empty if there is no header. */
  readonly header: readonly string[];
  /** A name for each column, made up where the file has no header. */
  readonly headings: readonly string[];
}

function describeSkipped(skipped: readonly Row[]): string {
  const [first, ...more] = skipped as [Row, ...Row[]];
  const lines = more.length ? `lines ${first.line} to ${more.at(-1)?.line}` : `line ${first.line}`;
  return `Skipping ${lines} as a title: ${quote(first.cells.join(" ").trim())}${more.length ? " …" : "."}`;
}

/** The layout of the file that starts with the lines of `sample`. Each choice is told to `note`. */
export function findLayout(sample: string[], options: LayoutOptions, note: Note): Layout {
  const start = sample.findIndex((line) => line.trim());
  const declared = declaredDelimiter(sample[start]);
  const above = Math.max(declared ? start + 1 : 0, (options.headerLine ?? 0) - 1);
  const lines = sample.map((line, index) => (index < above ? "" : line));

  const wanted = options.column?.trim().toLowerCase();
  const wantedHeading = wanted && /^\d+$/.test(wanted) ? undefined : wanted;
  let delimiter = options.delimiter === null ? undefined : (options.delimiter ?? declared);
  if (options.delimiter === undefined) delimiter ??= findDelimiter(lines, wantedHeading);

  const rows = sampleRows(lines, { delimiter, isPlainList: false });
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 1);
  const isTable = width > 1;
  const headerRow =
    options.headerLine === undefined
      ? findHeader(rows, isTable, wantedHeading)
      : rows.find(({ line }) => line === options.headerLine);
  const header = headerRow?.cells.map((cell) => cell.trim()) ?? [];

  const mayHaveTitle = isTable && options.headerLine === undefined;
  const firstLine = headerRow ? headerRow.line + 1 : Math.max(above, mayHaveTitle ? endOfTitle(rows) : 0) + 1;
  const titles = rows.filter((row) => row.line < firstLine && row !== headerRow);
  if (titles.length) note(describeSkipped(titles));

  const data = rows.filter(({ line }) => line >= firstLine);
  const dataWidth = data.reduce((widest, { cells }) => Math.max(widest, cells.length), header.length || 1);
  let column = 0;
  if (options.column) column = namedColumn(options.column, header, dataWidth);
  else if (dataWidth > 1) column = findColumn(data, header, dataWidth, note);
  if (headerRow)
    note(`Checking column ${nameColumns([column], header)}, below the header on line ${headerRow.line}.`);
  else if (isTable) note(`Checking column ${column + 1}; the file has no header.`);

  const filledLines = lines.filter((line) => line.trim());
  const isMostlyQuoted = filledLines.filter((line) => QUOTED_LINE.test(line)).length > filledLines.length / 2;
  const madeUp = Array.from({ length: dataWidth }, (_, index) =>
    dataWidth > 1 ? `column_${index + 1}` : "input",
  );
  return {
    delimiter,
    isPlainList: !delimiter && !headerRow && !isMostlyQuoted,
    firstLine,
    column,
    header,
    headings: headerRow ? header : madeUp,
  };
}
