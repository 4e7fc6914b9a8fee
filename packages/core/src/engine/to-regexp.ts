import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import { requireParser } from "../parser/require.js";
import type { Automaton } from "./automaton.js";
import { automaton, ROW } from "./automaton.js";
import { BEYOND_ASCII, END } from "./prospects.js";

const SPECIAL = /[$(-+./?[-^{-}]/;
const SPECIAL_IN_CLASS = /[[\\\]-]/;

function escaped(code: number, special: RegExp = SPECIAL_IN_CLASS): string {
  const character = String.fromCharCode(code);
  if (/[^ -~]/.test(character)) return `\\u${code.toString(16).padStart(4, "0")}`;
  return character.replace(special, "\\$&");
}

/** The ranges of a class that takes all units beyond ASCII, or none. */
function rangesOf(has: (code: number) => boolean): string {
  let ranges = "";
  for (let code = 0; code <= BEYOND_ASCII; code++) {
    if (!has(code)) continue;
    const first = code;
    while (code < BEYOND_ASCII && has(code + 1)) code++;
    const last = code === BEYOND_ASCII ? 0xffff : code;
    ranges += last > first ? `${escaped(first)}-${escaped(last)}` : escaped(first);
  }
  return ranges.replace(/^\^/, "\\^");
}

function quantifier(min: number, max: number): string {
  if (max < Infinity) return `{${min},${max}}`;
  return ["*", "+"][min] ?? `{${min},}`;
}

function sourceOf({ description: it }: Parser<unknown>): string {
  switch (it.kind) {
    case Kind.CLASS:
      return `[${rangesOf(it.has)}]`;
    case Kind.LITERAL:
      return it.text.replace(/\W/g, (character) => escaped(character.charCodeAt(0), SPECIAL));
    case Kind.SEQ:
      return it.parts.map(sourceOf).join("");
    case Kind.ALT:
      return `(?:${it.parts.map(sourceOf).join("|")})`;
    case Kind.REPEAT: {
      const inner = sourceOf(it.inner);
      return (it.inner.description.kind === Kind.CLASS ? inner : `(?:${inner})`) + quantifier(it.min, it.max);
    }
    default:
      return sourceOf((it as { inner: Parser<unknown> }).inner);
  }
}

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
  return new RegExp(`^${sourceOf(parser)}$`);
}
