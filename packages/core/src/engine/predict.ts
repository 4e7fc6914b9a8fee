// Reads ahead through a table, which grows as texts come, to rule out the branches of a choice that must fail.
import type { Parser } from "../parser/parser.js";
import type { State, Step } from "../parser/state.js";
import { compile } from "./compile.js";
import type { Mode } from "./mode.js";
import { columnAt, END } from "./prospects.js";
import type { Thread } from "./threads.js";
import { newThreads } from "./threads.js";

/** A branch that is not ruled out. One without `threads` no longer can be. */
interface Branch {
  readonly index: number;
  readonly threads: readonly Thread[] | undefined;
}

/** What is known after some characters. */
interface Row {
  readonly branches: readonly Branch[];
  readonly steps: readonly Step[];
}

/** A choice reads further than this only over text that it has not read yet, which keeps the time linear. */
const SHORT_READ = 64;
const MAX_ROWS = 200;
const WIDTH = END + 1;
/** A cell is this until a text needs it. Then it is the number of the next row, negated where reading on would gain nothing. */
const UNFILLED = 0;

/** Gives the steps of those branches that could match at a position. */
export type Prediction = (input: string, position: number, state: State) => readonly Step[];

/** Gives the prediction for texts that begin in `column`, unless that one character tells all there is to tell. */
export type Predictor = (column: number) => Prediction | undefined;

export function predictor(parts: readonly Parser<unknown>[], mode: Mode): Predictor {
  const { startOf, advance } = newThreads();
  // Rows are numbered from 1.
  const rows: Row[] = [{ branches: [], steps: [] }];
  const cells = new Map<string, number>();
  const furthest = new WeakMap<State, number>();
  let table = new Int32Array(0);

  function cellFor(branches: readonly Branch[]): number {
    const goesOn = branches[0]?.threads && rows.length < MAX_ROWS;
    const key = branches
      .map(({ index, threads }) => [index, goesOn && threads?.map(({ id }) => id)])
      .join(";");
    let cell = cells.get(key);
    if (cell !== undefined) return cell;
    cell = goesOn ? rows.length : -rows.length;
    cells.set(key, cell);
    rows.push({
      branches,
      steps: branches.map(({ index }) => compile(parts[index] as Parser<unknown>, mode)),
    });
    if (goesOn && table.length < rows.length * WIDTH) {
      const larger = new Int32Array(2 * rows.length * WIDTH);
      larger.set(table);
      table = larger;
    }
    return cell;
  }

  function fill(row: number, column: number): number {
    const branches = (rows[row] as Row).branches
      .map(({ index, threads }) => ({ index, threads: threads && advance(threads, column) }))
      .filter(({ threads }) => threads?.length !== 0);
    const cell = cellFor(branches);
    table[row * WIDTH + column] = cell;
    return cell;
  }

  const first = cellFor(parts.map((part, index) => ({ index, threads: [startOf(part)] })));
  const predict: Prediction = (input, position, state) => {
    const limit = position + SHORT_READ;
    let row = first;
    let at = position;
    for (; row > 0; at++) {
      if (at === limit && at < (furthest.get(state) ?? 0)) return (rows[row] as Row).steps;
      const column = columnAt(input, at);
      const cell = table[row * WIDTH + column] as number;
      row = cell === UNFILLED ? fill(row, column) : cell;
    }
    if (at > limit) furthest.set(state, at);
    return (rows[-row] as Row).steps;
  };
  return (column) => (first > 0 && fill(first, column) > 0 ? predict : undefined);
}
