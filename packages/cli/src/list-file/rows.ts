// From lines to rows of cells. csv-parse reads the quoting; what is here finds where each row ends, because
// a CSV parser left to itself lets one stray quote swallow the rest of the file.
import { parse } from "csv-parse/sync";
import { MAX_LINE_LENGTH } from "../input/text-lines.js";

/** One record of a table, or one line of a list. */
export interface Row {
  /** The line that it starts on. */
  readonly line: number;
  readonly lineCount: number;
  cells: string[];
  /** What the row has too many of to be read. Its only cell then holds the start of its line. */
  readonly excess?: "characters" | "cells";
}

/** How a file separates and quotes its cells. */
export interface Dialect {
  /** None for a single column. */
  readonly delimiter: string | undefined;
  /** In a plain list, quotes belong to the address, unless they wrap a line that CSV could not leave bare. */
  readonly isPlainList: boolean;
}

/** Takes batch after batch of lines, and gives the rows that are complete. */
export type RowReader = (lines: string[], isLast: boolean) => Row[];

/** A row as strict CSV, unless it has too many cells, and the index of the line after it. */
type Frame = { readonly csv?: string; readonly next: number };

const CUT_LENGTH = 100;

/** As many as a spreadsheet has. A line of only delimiters would otherwise take hundreds of megabytes. */
export const MAX_CELLS = 16_384;

// The text is copied, or the piece would keep the whole line in memory.
const cutRow = (line: number, text: string, excess: NonNullable<Row["excess"]>): Row => ({
  line,
  lineCount: 1,
  cells: [[...text.slice(0, CUT_LENGTH)].join("")],
  excess,
});

/** A line that is one quoted cell. */
export const QUOTED_LINE = /^\s*"[^"]*(""[^"]*)*"\s*$/;

/** A cell in quotes. */
export const quoted = (cell: string): string => `"${cell.replaceAll('"', '""')}"`;

/** The first quote at or after `from` that is not half of a doubled one. */
export function closingQuote(text: string, from: number): number {
  let index = text.indexOf('"', from);
  while (index >= 0 && text[index + 1] === '"') index = text.indexOf('"', index + 2);
  return index;
}

/** Where the white space at `from` ends. */
export function skipPadding(text: string, from: number, delimiter: string): number {
  while (text[from] !== delimiter && text[from]?.trim() === "") from++;
  return from;
}

/**
 * Rewrites the row that starts at `lines[first]` as strict CSV. A quote opens a cell only if a later one
 * closes it, at the end of a cell; any other is text. Gives nothing if it takes more lines to tell.
 */
function frame(lines: string[], first: number, delimiter: string, isLast: boolean): Frame | undefined {
  const cells: string[] = [];
  let index = first;
  let length = 0;
  for (let from = 0; from <= (lines[index] as string).length; from++) {
    if (cells.length === MAX_CELLS) return { next: index + 1 };
    const text = lines[index] as string;
    const opening = skipPadding(text, from, delimiter);
    if (text[opening] === '"') {
      let last = index;
      let closing = closingQuote(text, opening + 1);
      while (closing < 0) {
        const following = lines[++last];
        if (following === undefined && !isLast) return undefined;
        if (following === undefined || (length += following.length + 1) > MAX_LINE_LENGTH) break;
        closing = closingQuote(following, 0);
      }
      const lastText = closing < 0 ? "" : (lines[last] as string);
      const end = skipPadding(lastText, closing + 1, delimiter);
      if (closing >= 0 && (end === lastText.length || lastText[end] === delimiter)) {
        const parts = [...lines.slice(index, last), lastText.slice(0, closing + 1)];
        cells.push(parts.join("\n").slice(opening));
        [index, from] = [last, end];
        continue;
      }
    }
    const next = text.indexOf(delimiter, from);
    const end = next < 0 ? text.length : next;
    cells.push(quoted(text.slice(from, end)));
    from = end;
  }
  return { csv: cells.join(","), next: index + 1 };
}

/** Whether the quotes of a line, if it has any, can be those of CSV. */
export const mayHaveQuotedCells = (text: string, { isPlainList }: Dialect): boolean =>
  text.includes('"') &&
  (!isPlainList || (QUOTED_LINE.test(text) && /[\s,;"|]|^$/.test(text.trim().slice(1, -1))));

/** Reads rows in a dialect. The first line that it is given is number `firstLine`. */
export function rowReader(dialect: Dialect, firstLine = 1): RowReader {
  const { delimiter } = dialect;
  let held: string[] = [];
  let line = firstLine;

  return (added, isLast) => {
    const lines = held.length ? held.concat(added) : added;
    const rows: Row[] = [];
    const quotedRows: Row[] = [];
    let csv = "";
    let index = 0;
    while (index < lines.length) {
      const text = lines[index] as string;
      if (text.length > MAX_LINE_LENGTH) {
        rows.push(cutRow(line + index++, text, "characters"));
      } else if (!mayHaveQuotedCells(text, dialect)) {
        const cells = delimiter ? text.split(delimiter, MAX_CELLS + 1) : [text];
        rows.push(
          cells.length > MAX_CELLS
            ? cutRow(line + index, text, "cells")
            : { line: line + index, lineCount: 1, cells },
        );
        index++;
      } else {
        const framed = frame(lines, index, delimiter ?? "\n", isLast);
        if (!framed) break;
        const lineCount = framed.next - index;
        if (framed.csv === undefined) rows.push({ ...cutRow(line + index, text, "cells"), lineCount });
        else {
          const row = { line: line + index, lineCount, cells: [] };
          rows.push(row);
          quotedRows.push(row);
          csv += `${framed.csv}\n`;
        }
        index = framed.next;
      }
    }
    const records = csv ? parse(csv, { record_delimiter: "\n", relax_column_count: true }) : [];
    for (const [place, row] of quotedRows.entries()) row.cells = records[place] as string[];
    held = lines.slice(index);
    line += index;
    return rows;
  };
}

/** Whether a row holds nothing but white space and separators, or the fence of a block copied from Markdown. */
export const isBlank = ({ cells, excess }: Row): boolean =>
  !excess &&
  (!cells.some((cell) => /[^\s,;|]/.test(cell)) ||
    (cells.length === 1 && /^```\w*$/.test(cells[0] as string)));
