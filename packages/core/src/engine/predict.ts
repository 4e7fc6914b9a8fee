// Reads ahead through a table, which grows as texts come, to rule out the branches of a choice that must fail.
// A browser bundle has predict.browser.ts in its place.
import type { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";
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

interface Row {
  readonly branches: readonly Branch[];
  readonly steps: readonly Step[];
  /** The row after each column. There is none where reading on would gain nothing. */
  readonly next: (Row | undefined)[] | undefined;
}

/** Keeps the time linear. */
const MAX_READ_AHEAD = 64;
const MAX_ROWS = 200;

/** Gives the steps of those of `parts` that could match at a position. */
export type Predictor = (input: string, position: number) => readonly Step[];

export function predictor(parts: readonly Parser<unknown>[], mode: Mode): Predictor {
  const { startOf, advance } = newThreads();
  const rows = new Map<string, Row>();

  function rowOf(branches: readonly Branch[]): Row {
    const goesOn = branches.length > 1 && branches[0]?.threads && rows.size < MAX_ROWS;
    const key = branches
      .map(({ index, threads }) => [index, goesOn && threads?.map(({ id }) => id)])
      .join(";");
    const row = rows.get(key) ?? {
      branches,
      steps: branches.map(({ index }) => compile(parts[index] as Parser<unknown>, mode)),
      next: goesOn ? new Array(END + 1) : undefined,
    };
    rows.set(key, row);
    return row;
  }

  const after = ({ branches }: Row, column: number): Row =>
    rowOf(
      branches
        .map(({ index, threads }) => ({ index, threads: threads && advance(threads, column) }))
        .filter(({ threads }) => threads?.length !== 0),
    );

  const first = rowOf(parts.map((part, index) => ({ index, threads: [startOf(part)] })));
  return (input, position) => {
    const limit = position + MAX_READ_AHEAD;
    let row = first;
    for (let at = position; row.next && at < limit; at++) {
      const column = columnAt(input, at);
      row = row.next[column] ??= after(row, column);
    }
    return row.steps;
  };
}
