import type { Finding } from "../parser/finding.js";
import { TOO_DEEP } from "../parser/nesting.js";
import type { Parser } from "../parser/parser.js";
import type { RunOptions, State } from "../parser/state.js";
import { newState } from "../parser/state.js";
import { compile } from "./compile.js";
import type { Mode } from "./mode.js";
import { MATCH, VALUE } from "./mode.js";

/** What a parser made of a text. */
export interface Parsed<T> {
  readonly value: T;
  readonly findings: Finding[];
}

/** Throws a `TypeError` unless `text` is a string. */
export function requireText(text: unknown): asserts text is string {
  if (typeof text !== "string")
    throw new TypeError(`Expected a string, not ${text === null ? text : typeof text}`);
}

/** Gives where the match ends, or -1. */
export function execute(parser: Parser<unknown>, text: string, mode: Mode, state: State): number {
  requireText(text);
  try {
    return compile(parser, mode)(text, 0, state);
  } catch (error) {
    if (error === TOO_DEEP) return -1;
    throw error;
  }
}

/** Reads the whole of `text`, or gives `undefined`. Unlike `parse`, it never needs Parsimmon. */
export function tryParse<T>(parser: Parser<T>, text: string, options?: RunOptions): Parsed<T> | undefined {
  const state = newState(options);
  if (execute(parser, text, VALUE, state) !== text.length) return;
  return { value: state.value as T, findings: state.count ? state.log.slice(0, state.count) : [] };
}

/** Whether `parser` reads the whole of `text`. It builds no value. */
export const matches = (parser: Parser<unknown>, text: string, options?: RunOptions): boolean =>
  execute(parser, text, MATCH, newState(options)) === text.length;
