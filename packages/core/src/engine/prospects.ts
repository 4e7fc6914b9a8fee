// What a parser can do, judged by the next character alone.

import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";

/** Tables have a column for each ASCII character, one for all the others, and one for the end. */
export const BEYOND_ASCII = 128;
export const END = 129;

/** The bits of what a parser might do. */
const READS = 1;
const MATCHES_NOTHING = 2;
const ANYTHING = 3;

/** Zero when `parser` is sure to fail, without throwing, before a character of `column`. */
export function prospects(parser: Parser<unknown>, column: number): number {
  const it = parser.description;
  switch (it.kind) {
    case Kind.CLASS:
      return +(column < END && (it.has(column) || (column === BEYOND_ASCII && !it.uniform)));
    case Kind.LITERAL:
      return it.text ? +(Math.min(it.text.charCodeAt(0), BEYOND_ASCII) === column) : MATCHES_NOTHING;
    case Kind.OPAQUE:
      return it.inner ? prospects(it.inner, column) : ANYTHING;
    case Kind.LAZY:
      return ANYTHING;
    case Kind.ALT:
      return it.parts.reduce((all, part) => all | prospects(part, column), 0);
    case Kind.SEQ:
      return it.parts.reduce(
        (all, part) => (all & MATCHES_NOTHING ? (all & READS) | prospects(part, column) : all),
        MATCHES_NOTHING,
      );
  }
  const inner = prospects(it.inner, column);
  switch (it.kind) {
    case Kind.REPEAT:
      return inner & MATCHES_NOTHING ? ANYTHING : it.min ? inner : inner | MATCHES_NOTHING;
    case Kind.LOOK:
      return inner || it.negated ? inner | MATCHES_NOTHING : 0;
    case Kind.CHAIN:
      return inner & MATCHES_NOTHING ? ANYTHING : inner;
    default:
      return inner;
  }
}
