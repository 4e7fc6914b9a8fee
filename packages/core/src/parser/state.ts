import type { Finding } from "./finding.js";
import type { Parser } from "./parser.js";

/** Settings for one run of a parser. */
export interface RunOptions {
  /** How deeply `lazy` and `chain` may nest before the parse fails. The default is 256. */
  readonly maxDepth?: number;
}

/** The recursive parsers that a run is inside of. */
export interface Nesting {
  depth: number;
  maxDepth: number;
  /** For each level, the parser and then the position where it began. */
  frames: (Parser<unknown> | number)[] | undefined;
}

/** All that one run changes. Nothing outlives it, which makes parsers re-entrant. */
export interface State extends Nesting {
  /** The value of the step that last matched. */
  value: unknown;
  /** Findings and nodes. Only the first `count` stand, so backtracking is one store. */
  log: Finding[];
  count: number;
}

/** A compiled parser: gives the position after its match, or -1. */
export type Step = (input: string, position: number, state: State) => number;

/** Thrown to abandon a run that nests too deeply. Backtracking from there could misread the input. */
export const TOO_DEEP: unique symbol = Symbol();

export const newState = (options?: RunOptions): State => ({
  value: undefined,
  log: [],
  count: 0,
  depth: 0,
  maxDepth: options?.maxDepth ?? 256,
  frames: undefined,
});

/** Notes the entry into a recursive parser. The caller takes one off `depth` when it leaves. */
export function enter(nesting: Nesting, parser: Parser<unknown>, position: number): void {
  nesting.frames ??= [];
  const { frames } = nesting;
  const top = 2 * nesting.depth++;
  for (let frame = top; frame && frames[frame - 1] === position; frame -= 2) {
    if (frames[frame - 2] === parser) throw new Error("Left recursion: a parser calls itself before reading");
  }
  if (nesting.depth > nesting.maxDepth) throw TOO_DEEP;
  frames[top] = parser;
  frames[top + 1] = position;
}

export function endlessRepetition(): never {
  throw new Error("Endless repetition: a repeated parser matched nothing");
}
