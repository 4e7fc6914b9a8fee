// Keeps a spreadsheet from running a cell as a formula: with a ' before it, the cell is text.

// Some spreadsheets skip white space before a formula, and some take the full-width signs too.
const SIGN = "[=+\\-@＝＋－＠]";
const FORMULA = new RegExp(`^[\\s\\0]*${SIGN}`);

// Excel set up for semicolons or tabs takes a quote after a comma for text, and so splits inside the cell.
const AFTER_SPLIT = `[;\\t\\r\\n](?=(?:[^\\S\\t\\r\\n]|["\\0])*${SIGN})`;
const INNER_FORMULA = new RegExp(AFTER_SPLIT, "g");

/** `cell` with a ' before all that has the first sign of a formula, or a control character. */
export const disarmAll = (cell: string): string =>
  (/^[\t\r\n]/.test(cell) || FORMULA.test(cell) ? "'" : "") + cell.replace(INNER_FORMULA, "$&'");

// Excel set up for commas splits the cells of any other file at its commas.
const INNER_FORMULA_OR_COMMA = new RegExp(`${AFTER_SPLIT}|,(?="?${SIGN})`, "g");
const SIGN_BEFORE_WORD = new RegExp(`(?:^|[\\s\\0",;])${SIGN}`);

// Without a name or an operator, nothing can be called or read. A lone dash stands for "none".
const DIGITS = /[+\-＋－][\p{Nd}().,'’/%（）．，٫٬\p{Sc}\p{Zs}\p{Pd}]*/u;
const ENDING =
  /(?:(?<=\d)[eE][+-]?\d+|(?:x|(?:[eE]xt|EXT)\.?|#) ?\d+|(?<=\p{Zs})(?:\p{L}{1,4}\.?|\(\p{L}+\)))?/u;
const NUMBER = new RegExp(`^${DIGITS.source}${ENDING.source}$`, "u");

/** Whether `text` is one or more numbers, amounts or phone numbers: `-12,00 €`, `+49 30 1234`. */
const isNumbers = (text: string): boolean =>
  text.length < 400 &&
  text.split(/:::|[;\t\r\n]|[,/] (?=\+)/).every((part, index) => {
    const number = part.trim();
    return NUMBER.test(number) || (index > 0 && /^[\d ().,/-]*$/.test(number));
  });

/** A quick test that is false for nearly every cell that `disarmFormulas` would leave alone. */
export const mayHaveFormula = (cell: string): boolean => SIGN_BEFORE_WORD.test(cell) && !isNumbers(cell);

/**
 * `cell` with a ' before each formula. Numbers and phone numbers are left alone.
 * `isQuoted` and `delimiter` say how the cell stands in its file.
 */
export function disarmFormulas(cell: string, isQuoted: boolean, delimiter: string | undefined): string {
  if (isNumbers(cell)) return cell;
  const isFormula = (start: number): boolean =>
    !isNumbers(cell.slice(start, start + 400).split(/[;\t\r\n]/, 1)[0] as string);
  const inner = cell.replace(delimiter === "," ? INNER_FORMULA : INNER_FORMULA_OR_COMMA, (split, index) =>
    isFormula(index + 1) ? `${split}'` : split,
  );
  // A spreadsheet takes a stray quote at the start for one that opens the cell.
  return FORMULA.test(isQuoted ? cell : cell.replace(/^\s*"/, "")) ? `'${inner}` : inner;
}
