import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import { requireParser } from "../parser/require.js";
import type { Automaton } from "./automaton.js";
import { automaton, ROW } from "./automaton.js";
import { BEYOND_ASCII, END } from "./prospects.js";

const escaped = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;

function sourceOf({ description: it }: Parser<unknown>): string {
  switch (it.kind) {
    case Kind.CLASS: {
      const members = [...Array(BEYOND_ASCII + 1).keys()].filter(it.has);
      return `[${members.map(escaped).join("")}${it.has(BEYOND_ASCII) ? "-\uffff" : ""}]`;
    }
    case Kind.LITERAL:
      return it.text.replace(/\W/g, (character) => escaped(character.charCodeAt(0)));
    case Kind.SEQ:
      return it.parts.map(sourceOf).join("");
    case Kind.ALT:
      return `(?:${it.parts.map(sourceOf).join("|")})`;
    case Kind.REPEAT:
      return `(?:${sourceOf(it.inner)}){${it.min},${it.max < Infinity ? it.max : ""}}`;
    default:
      return sourceOf((it as { inner: Parser<unknown> }).inner);
  }
}

/** `toRegExp` without its check, for a parser whose table a test shows to be exact. */
export const uncheckedRegExp = (parser: Parser<unknown>): RegExp => new RegExp(`^${sourceOf(parser)}$`);

/** The table for `parser` with every cell filled, so that `exact` is its last word. */
export function tableOf(parser: Parser<unknown>): Automaton | undefined {
  const fused = automaton(parser, false);
  if (!fused) return;
  const rows = new Set([fused.firstRow]);
  for (const row of rows) {
    for (let column = 0; column < END; column++) {
      fused.fill(row, column);
      const next = fused.table[row + column] as number;
      if (next >= ROW) rows.add(next);
    }
  }
  return fused;
}

/**
 * A regular expression for the texts that `parser` matches whole. It needs linear time, and as native code it
 * beats `matches`. Throws a `RangeError` unless the parser is regular and the next character always decides its way.
 */
export function toRegExp(parser: Parser<unknown>): RegExp {
  requireParser(parser);
  if (!tableOf(parser)?.exact) {
    throw new RangeError(
      "Expected a small, regular parser in which the next character always decides the way",
    );
  }
  return uncheckedRegExp(parser);
}
