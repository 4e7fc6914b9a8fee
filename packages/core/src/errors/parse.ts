import type { Parsed } from "../engine/run.js";
import { tryParse } from "../engine/run.js";
import type { Parser } from "../parser/parser.js";
import type { RunOptions } from "../parser/state.js";
import { toParsimmon } from "../parsimmon/convert.js";
import { escapeInvisible } from "../text/escape.js";
import type { Location } from "../text/locate.js";

/** Why a parse failed, at the furthest place that it reached. */
export interface ParseFailure extends Location {
  readonly ok: false;
  readonly expected: readonly string[];
  /** For example `expected ',' or ']' at 1:4`. It never quotes the input. */
  readonly message: string;
}

/** The outcome of `parse`. */
export type ParseResult<T> = ({ readonly ok: true } & Parsed<T>) | ParseFailure;

/** Reads the whole of `text`. On failure, the reference engine reads it again to say what was expected. */
export function parse<T>(parser: Parser<T>, text: string, options?: RunOptions): ParseResult<T> {
  const parsed = tryParse(parser, text, options);
  if (parsed) return { ok: true, value: parsed.value, findings: parsed.findings };

  const result = toParsimmon(parser, options).parse(text);
  if (result.status) throw new Error("The two engines disagree: a callback or a shortcut is not pure");
  const { expected, index } = result;
  const choices = expected.map(escapeInvisible);
  const last = choices.pop();
  const wanted = choices.length ? `${choices.join(", ")} or ${last}` : last;
  return { ok: false, expected, ...index, message: `expected ${wanted} at ${index.line}:${index.column}` };
}
