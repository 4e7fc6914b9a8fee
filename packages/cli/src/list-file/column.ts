// Picks the column that holds the addresses.

import type { Note } from "../terminal/command.js";
import { CommandError, UsageError } from "../terminal/command.js";
import { counted, quote } from "../terminal/escape.js";
import { Heading, headingStrength, looksLikeAddress } from "./clues.js";
import { countByColumn, indexOfMost } from "./dialect.js";
import type { Row } from "./rows.js";

const MOST_LISTED = 12;

/** Names columns for a message: `2 ("E-mail"), 3 ("Backup")`. */
export const nameColumns = (columns: readonly number[], headings: readonly string[]): string =>
  columns
    .slice(0, MOST_LISTED)
    .map((column) => `${column + 1}${headings[column] ? ` (${quote(headings[column], 40)})` : ""}`)
    .join(", ") + (columns.length > MOST_LISTED ? ", …" : "");

/** The column that `--column` names: by its heading, or else by its number. */
export function namedColumn(wanted: string, headings: readonly string[], width: number): number {
  const all = Array.from({ length: width }, (_, column) => column);
  const exact = all.filter((column) => headings[column] === wanted.trim());
  const loose = all.filter((column) => headings[column]?.toLowerCase() === wanted.trim().toLowerCase());
  const matches = exact.length ? exact : loose;
  if (matches.length === 1) return matches[0] as number;
  if (matches.length) {
    throw new UsageError(`Columns ${nameColumns(matches, headings)} have one name. Give --column a number.`);
  }
  if (/^\d+$/.test(wanted) && +wanted >= 1 && +wanted <= width) return +wanted - 1;
  const choices = headings.length
    ? `The columns are ${nameColumns(all, headings)}`
    : `The file has no header and ${counted(width, "column")}, numbered from 1`;
  throw new UsageError(`--column: there is no column ${quote(wanted)}. ${choices}.`);
}

/** The one column of `data` that has the addresses. It is an error if there are several or none. */
export function findColumn(
  data: readonly Row[],
  headings: readonly string[],
  width: number,
  note: Note,
): number {
  const all = Array.from({ length: width }, (_, column) => column);
  const counter = (test: (cell: string) => boolean): ((column: number) => number) => {
    const counts = countByColumn(data, test);
    return (column) => counts[column] ?? 0;
  };
  const addresses = counter(looksLikeAddress);
  const ats = counter((cell) => cell.includes("@"));
  const filled = counter((cell) => !!cell.trim());
  const strengths = all.map((column) => headingStrength(headings[column]));
  const fullest = indexOfMost(all.map(addresses));

  // A stray delimiter pushes a row's address into the next column, which is no second address column.
  const standsBeside = (column: number): boolean =>
    addresses(column) * 3 > addresses(fullest) ||
    data.some(({ cells }) => looksLikeAddress(cells[column]) && looksLikeAddress(cells[fullest]));
  const isShifted = (column: number): boolean =>
    headings.length > 0 &&
    data.every(({ cells }) => cells.length > headings.length || !looksLikeAddress(cells[column]));
  const holding = all.filter(
    (column) => addresses(column) * 2 >= (filled(column) || 1) && standsBeside(column) && !isShifted(column),
  );
  const named = all.filter((column) =>
    strengths[column] === Heading.exact
      ? filled(column)
      : strengths[column] === Heading.partial && ats(column),
  );
  const candidates = all.filter((column) => named.includes(column) || holding.includes(column));

  const [onlyNamed = 0] = named;
  if (named.length === 1 && candidates.length > 1 && ats(onlyNamed)) {
    const others = nameColumns(
      candidates.filter((column) => column !== onlyNamed),
      headings,
    );
    note(`There are addresses in column ${others} too. Check those with --column.`);
    return onlyNamed;
  }
  const fallbacks = [
    candidates,
    all.filter((column) => strengths[column] === Heading.exact),
    all.filter((column) => addresses(column) && column === fullest),
    all.filter((column) => strengths[column] === Heading.partial),
    all.filter(ats),
  ];
  const found = fallbacks.find((columns) => columns.length) ?? [];
  if (found.length === 1) return found[0] as number;
  throw new CommandError(
    found.length
      ? `Columns ${nameColumns(found, headings)} could each be the addresses. Pick one with --column, by name or number.`
      : `No column seems to hold addresses. Pick one with --column: ${nameColumns(all, headings)}.`,
  );
}
