// Writes a regular parser as a regular expression that matches just what the parser does.
//
// An expression may go back into a choice or a repetition, and a parser may not. So each way out of either has a
// look-ahead that holds only if the parser would take that way. There is then one way through, in linear time.
import type { CharClass } from "../parser/description.js";
import { isFinding } from "../parser/finding.js";
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";

type Part = Parser<unknown>;

export interface Pattern {
  /** It has no capture groups, and no `|` outside parentheses. */
  readonly source: string;
  readonly mayBeEmpty?: boolean;
  readonly hasFlags?: boolean;
}

/** V8 optimises no longer expression. */
const MAX_SOURCE_LENGTH = 20_000;

const patterns = /* @__PURE__ */ new WeakMap<Part, Pattern>();

function refuse(): never {
  throw new RangeError("Expected a small, regular parser");
}

const escaped = (text: string): string => text.replace(/\W/g, "\\$&");

function classSource({ has, uniform }: CharClass): string {
  const top = uniform ? 0x80 : 0xffff;
  let ranges = "";
  for (let code = 0; code <= top; code++) {
    if (!has(code)) continue;
    ranges += `${escaped(String.fromCharCode(code))}-`;
    while (code < top && has(code + 1)) code++;
    ranges += escaped(String.fromCharCode(code < top ? code : 0xffff));
  }
  return `[${ranges}]`;
}

/** Ordered choice among `parts`, each of which is written as in `sources`. */
export const choiceSource = (parts: readonly Part[], sources: readonly string[]): string =>
  parts.reduceRight(
    (others, part, index) =>
      index === parts.length - 1
        ? (sources[index] as string)
        : `(?:${sources[index]}|(?!${patternOf(part).source})${others})`,
    "[]",
  );

function repeatSource(once: string, min: number, max: number): string {
  const all = `(?:${once}){${max}}`;
  const fewer = `(?:${once}){${min},${max < Infinity ? max - 1 : ""}}(?!${once})`;
  return min === max ? all : max < Infinity ? `(?:${all}|${fewer})` : fewer;
}

function translate({ description: it }: Part): Pattern {
  switch (it.kind) {
    case Kind.CLASS:
      return { source: classSource(it) };
    case Kind.LITERAL:
      return { source: escaped(it.text), mayBeEmpty: !it.text };
    case Kind.SEQ:
    case Kind.ALT: {
      const all = it.parts.map(patternOf);
      const sources = all.map(({ source }) => source);
      const isSequence = it.kind === Kind.SEQ;
      return {
        source: isSequence ? sources.join("") : choiceSource(it.parts, sources),
        mayBeEmpty: all[isSequence ? "every" : "some"](({ mayBeEmpty }) => mayBeEmpty),
        hasFlags: all.some(({ hasFlags }) => hasFlags),
      };
    }
    case Kind.REPEAT: {
      const inner = patternOf(it.inner);
      if (inner.mayBeEmpty) refuse();
      return { ...inner, source: repeatSource(inner.source, it.min, it.max), mayBeEmpty: !it.min };
    }
    case Kind.LOOK:
      return { source: `(?${it.negated ? "!" : "="}${patternOf(it.inner).source})`, mayBeEmpty: true };
    case Kind.RECORD:
      return isFinding(it) ? { ...patternOf(it.inner), hasFlags: true } : patternOf(it.inner);
    case Kind.OPAQUE:
      return it.isInnerExact ? patternOf(it.inner as Part) : refuse();
    case Kind.TEXT:
    case Kind.MAP:
    case Kind.DESC:
    case Kind.SEPARATED:
    case Kind.FUSE:
      return patternOf(it.inner);
  }
  return refuse();
}

/** Throws a `RangeError` if `parser` is not regular, or too large. */
export function patternOf(parser: Part): Pattern {
  const pattern = patterns.get(parser) ?? translate(parser);
  if (pattern.source.length > MAX_SOURCE_LENGTH) refuse();
  patterns.set(parser, pattern);
  return pattern;
}
