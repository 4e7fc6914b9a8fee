import { visible } from "../terminal/escape.js";
import { disarmAll } from "./formulas.js";

function csvCell(cell: string): string {
  const text = disarmAll(cell);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line of CSV (RFC 4180) in which no cell is a formula. For a terminal, it is escaped too. */
export const csvRecord = (cells: readonly string[], isForTerminal = false): string =>
  `${cells.map((cell) => (isForTerminal ? visible(csvCell(cell)) : csvCell(cell))).join(",")}\r\n`;
