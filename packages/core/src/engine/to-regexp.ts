import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import { BEYOND_ASCII } from "./prospects.js";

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

/**
 * A regular expression for the texts that `parser` matches whole. Its table must be exact, which a test
 * has to show; then the expression needs linear time. It is native code, so on a whole text it beats the table.
 */
export const toRegExp = (parser: Parser<unknown>): RegExp => new RegExp(`^${sourceOf(parser)}$`);
