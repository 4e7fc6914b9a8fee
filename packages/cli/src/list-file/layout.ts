// Works out from the first lines how a file is laid out.

import type { Note } from "../terminal/command.js";
import { quote } from "../terminal/escape.js";
import { hasAt } from "./clues.js";
import { findColumns, nameColumns, namedColumns, noteOtherColumns } from "./column.js";
import { declaredDelimiter, findDelimiter, sampleRows } from "./dialect.js";
import { endOfTitle, findHeader } from "./header.js";
import { hasCommasInNames, isOneRowOfAddresses, isPasted } from "./pasted.js";
import type { Dialect, Row } from "./rows.js";
import { QUOTED_LINE } from "./rows.js";

/** What the user has said about the file. The rest is detected. */
export interface LayoutOptions {
  readonly columns?: readonly string[] | undefined;
  /** `null` for a plain list. */
  readonly delimiter?: string | null | undefined;
  /** The line of the header, or 0 for none. */
  readonly headerLine?: number | undefined;
}

/** Where the addresses are. */
export interface Layout extends Dialect {
  /** Rows that start above this line are no data. */
  readonly firstLine: number;
  /** The columns to check, counted from 0. */
  readonly columns: readonly number[];
  /** The other columns that are known to have text with an "@". The user has been told of them. */
  readonly passedOver: readonly number[];
  /** When a cell is cut into several addresses. */
  readonly splits: "at-every-separator" | "always" | "if-several" | "never";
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

/** What separates the cells, and the addresses within a cell. */
function findSeparators(
  lines: string[],
  options: LayoutOptions,
  declared: string | undefined,
  wantedHeadings: readonly string[],
): Pick<Layout, "delimiter" | "splits"> {
  if (options.delimiter === null) return { delimiter: undefined, splits: "never" };
  const given = options.delimiter ?? declared;
  const delimiter = given ?? findDelimiter(lines, wantedHeadings);
  if (delimiter && !given && !options.columns && !options.headerLine) {
    const rows = sampleRows(lines, { delimiter, isPlainList: false });
    const header = findHeader(rows, true, []);
    if (!header || header.cells.some(hasAt)) {
      if (isPasted(lines, rows)) return { delimiter: undefined, splits: "always" };
      if (delimiter !== "|" && isOneRowOfAddresses(rows))
        return { delimiter: undefined, splits: "at-every-separator" };
      if (delimiter === "," && hasCommasInNames(lines)) return { delimiter: undefined, splits: "if-several" };
    }
  }
  return { delimiter, splits: "if-several" };
}

/** The layout of the file that starts with the lines of `sample`. Each choice is told to `note`. */
export function findLayout(sample: string[], options: LayoutOptions, note: Note): Layout {
  const start = sample.findIndex((line) => line.trim());
  const declared = declaredDelimiter(sample[start]);
  const above = Math.max(declared ? start + 1 : 0, (options.headerLine ?? 0) - 1);
  const lines = sample.map((line, index) => (index < above ? "" : line));

  const wantedHeadings = (options.columns ?? [])
    .flatMap((text) => [text, ...text.split(",")])
    .map((text) => text.trim().toLowerCase())
    .filter((text) => /[^\d, ]/.test(text));
  const { delimiter, splits } = findSeparators(lines, options, declared, wantedHeadings);

  const rows = sampleRows(lines, { delimiter, isPlainList: false });
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 1);
  const isTable = width > 1;
  const headerRow =
    options.headerLine === undefined
      ? findHeader(rows, isTable, wantedHeadings)
      : rows.find(({ line }) => line === options.headerLine);
  const header = headerRow?.cells.map((cell) => cell.trim()) ?? [];

  const mayHaveTitle = isTable && options.headerLine === undefined;
  const firstLine = headerRow ? headerRow.line + 1 : Math.max(above, mayHaveTitle ? endOfTitle(rows) : 0) + 1;
  const titles = rows.filter((row) => row.line < firstLine && row !== headerRow);
  if (titles.length) note(describeSkipped(titles));

  const data = rows.filter(({ line }) => line >= firstLine);
  const dataWidth = data.reduce((widest, { cells }) => Math.max(widest, cells.length), header.length || 1);
  let columns = [0];
  if (options.columns) columns = namedColumns(options.columns, header, dataWidth);
  else if (dataWidth > 1) columns = findColumns(data, header, dataWidth);
  const checking = `Checking column${columns.length > 1 ? "s" : ""} ${nameColumns(columns, header)}`;
  if (headerRow) note(`${checking}, below the header on line ${headerRow.line}.`);
  else if (isTable) note(`${checking}; the file has no header.`);
  const passedOver = noteOtherColumns(data, header, columns, note);

  const filledLines = lines.filter((line) => line.trim());
  const isMostlyQuoted = filledLines.filter((line) => QUOTED_LINE.test(line)).length > filledLines.length / 2;
  const madeUp = Array.from({ length: dataWidth }, (_, index) =>
    dataWidth > 1 ? `column_${index + 1}` : "input",
  );
  return {
    delimiter,
    isPlainList: !delimiter && !headerRow && !isMostlyQuoted,
    firstLine,
    columns,
    passedOver,
    splits,
    header,
    headings: headerRow ? header : madeUp,
  };
}
