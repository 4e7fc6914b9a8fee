import type { Issue } from "@dotatom/policy";

/** A stretch of a cell. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

/** One address to check. */
export interface Entry {
  /** Where its row starts in the file, or which argument it is. */
  readonly line: number;
  readonly input: string;
  /** The whole row. */
  readonly cells: readonly string[];
  /** The cell that it comes from, counted from 0. */
  readonly column: number;
  /** Where it stands in its cell, if that is a list of addresses. */
  readonly place?: Place | undefined;
  /** Why the address could not be read from its file, in which case no validator is asked. */
  readonly fault?: Issue<string> | undefined;
}
