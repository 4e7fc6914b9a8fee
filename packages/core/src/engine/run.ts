import type { Finding } from "../parser/finding.js";
import type { Parser } from "../parser/parser.js";
import type { RunOptions, State } from "../parser/state.js";
import { newState, TOO_DEEP } from "../parser/state.js";
import { compile, VALUE } from "./compile.js";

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
export function execute(parser: Parser<unknown>, text: string, mode: number, state: State): number {
  requireText(text);
  try {
    return compile(parser, mode)(text, 0, state);
  } catch (error) {
    // A `maxDepth` above what the stack holds must fail the parse too.
    if (error === TOO_DEEP || (state.depth && isStackOverflow(error))) return -1;
    throw error;
  }
}

/** By the words of V8 and JavaScriptCore, and of SpiderMonkey. */
export const isStackOverflow = (error: unknown): boolean =>
  /stack size|much rec/.test((error as Error | undefined)?.message as string);

/** Reads the whole of `text`, or gives `undefined`. Unlike `parse`, it never needs Parsimmon. */
export function tryParse<T>(parser: Parser<T>, text: string, options?: RunOptions): Parsed<T> | undefined {
  const state = newState(options);
  if (execute(parser, text, VALUE, state) !== text.length) return;
  return { value: state.value as T, findings: state.count ? state.log.slice(0, state.count) : [] };
}

/** Whether `parser` reads the whole of `text`. It builds no value. */
export const matches = (parser: Parser<unknown>, text: string, options?: RunOptions): boolean =>
  execute(parser, text, 0, newState(options)) === text.length;
