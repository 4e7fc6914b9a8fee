import { QUICK_VALUE } from "../engine/optimise.js";
import type { Parsed } from "../engine/run.js";
import { execute, parsedOf } from "../engine/run.js";
import type { Parser } from "../parser/parser.js";
import type { RunOptions } from "../parser/state.js";
import { newState } from "../parser/state.js";
import { escapeInvisible } from "../text/escape.js";
import type { Location } from "../text/locate.js";
import { locate } from "../text/locate.js";
import type { Shortfall } from "./expectation.js";
import { tooDeep } from "./expectation.js";
import type { Inquiry } from "./explain.js";
import { explain } from "./explain.js";
import type { Misses } from "./misses.js";
import { shortfallOf } from "./misses.js";

/** Why a parse failed, at the furthest place that it reached. */
export interface ParseFailure extends Location {
  readonly ok: false;
  readonly expected: readonly string[];
  /** For example `expected ',' or ']' at 1:4`. It never quotes the input, and cuts a long list short. */
  readonly message: string;
  /** The character at `offset`, or the text that a `filter` refused. It is empty at the end of the text. */
  readonly found: string;
  /** The span of `found`. */
  readonly start: number;
  readonly end: number;
}

/** The outcome of `parse`. */
export type ParseResult<T> = ({ readonly ok: true } & Parsed<T>) | ParseFailure;

const MOST_CHOICES = 10;

export function listed(expected: readonly string[]): string {
  const choices = expected.slice(0, MOST_CHOICES).map(escapeInvisible);
  const more = expected.length - (MOST_CHOICES - 1);
  if (more > 1) choices[MOST_CHOICES - 1] = `${more} more`;
  const last = choices.pop();
  return choices.length ? `${choices.join(", ")} or ${last}` : `${last}`;
}

function failureOf(text: string, { offset, expected, refused }: Shortfall): ParseFailure {
  const [character = ""] = text.slice(offset, offset + 2);
  const [start, end] = refused ?? [offset, offset + character.length];
  const place = locate(text, offset);
  const message = `expected ${listed(expected)} at ${place.line}:${place.column}`;
  return { ok: false, expected, ...place, message, found: text.slice(start, end), start, end };
}

function shortfallIn(parser: Parser<unknown>, text: string, options?: RunOptions): Shortfall {
  const state: Inquiry = { ...newState(options), deadEnds: new Map() };
  if (explain(parser, text, state) === text.length) {
    throw new Error("The text failed once and matched once: a callback or a shortcut is not pure");
  }
  return state.depth ? tooDeep(state, 0) : shortfallOf(state.misses as Misses);
}

/** Reads the whole of `text`. If that fails, it reads the text again to say what was expected. */
export function parse<T>(parser: Parser<T>, text: string, options?: RunOptions): ParseResult<T> {
  const state = newState(options);
  if (execute(parser, text, QUICK_VALUE, state) !== text.length) {
    return failureOf(text, state.depth ? tooDeep(state, 0) : shortfallIn(parser, text, options));
  }
  const { value, findings } = parsedOf<T>(state);
  return { ok: true, value, findings };
}
