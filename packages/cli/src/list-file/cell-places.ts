// Where the cells of a row stand in its text, for changing one and leaving the others as they are.
import type { Dialect } from "./rows.js";
import { closingQuote, mayHaveQuotedCells, skipPadding } from "./rows.js";

/** A cell in the text of its row. The span takes in its quotes, and no padding around those. */
export interface CellPlace {
  readonly start: number;
  readonly end: number;
  readonly isQuoted: boolean;
  /** What the cell says, with its line ends as the file has them. */
  readonly value: string;
}

/** The cells of `text`, which is one whole row as `rowReader` found it. */
export function cellPlaces(text: string, dialect: Dialect): CellPlace[] {
  const { delimiter = "\n" } = dialect;
  const mayBeQuoted = mayHaveQuotedCells(text, dialect);
  const places: CellPlace[] = [];
  for (let from = 0; from <= text.length; from++) {
    const opening = skipPadding(text, from, delimiter);
    const closing = mayBeQuoted && text[opening] === '"' ? closingQuote(text, opening + 1) : -1;
    const after = closing < 0 ? -1 : skipPadding(text, closing + 1, delimiter);
    if (after === text.length || text[after] === delimiter) {
      const value = text.slice(opening + 1, closing).replaceAll('""', '"');
      places.push({ start: opening, end: closing + 1, isQuoted: true, value });
      from = after;
    } else {
      const next = text.indexOf(delimiter, from);
      const end = next < 0 ? text.length : next;
      places.push({ start: from, end, isQuoted: false, value: text.slice(from, end) });
      from = end;
    }
  }
  return places;
}
