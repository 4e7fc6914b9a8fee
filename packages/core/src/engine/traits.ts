// What has to be known of a regular parser to write it as a regular expression.
import type { CharClass, Opaque } from "../parser/description.js";
import { isFinding } from "../parser/finding.js";
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";

type Part = Parser<unknown>;

/** A set with a bit for each ASCII character, one for all the others, and the higher ones for the end. */
export type Characters = bigint;

export const NONE: Characters = 0n;
const ALL: Characters = -1n;

export interface Traits {
  /** What it can match before, other than by `neverFails`. */
  readonly first: Characters;
  readonly neverFails?: boolean;
  readonly mayBeEmpty?: boolean;
  readonly hasFlags?: boolean;
  /** Whether its value can only be built by knowing where it stands. */
  readonly hasSpans?: boolean;
}

export function refuse(): never {
  throw new RangeError("Expected a small, regular parser");
}

function membersOf({ has, uniform }: CharClass): Characters {
  let members = uniform ? NONE : 1n << 128n;
  for (let code = 0; code <= 128; code++) if (has(code)) members |= 1n << BigInt(code);
  return members;
}

/** What can come next where `parser` begins, if `follow` can after it. */
export function startOf(parser: Part, follow: Characters): Characters {
  const { first, neverFails } = traitsOf(parser);
  return neverFails ? first | follow : first;
}

/** Whether the description of a pattern leaves a choice open only at its end, where nothing can fail after it. */
function neverGoesBack({ description: it }: Part): boolean {
  if (it.kind === Kind.REPEAT) return it.inner.description.kind === Kind.CLASS;
  if (!("parts" in it)) return true;
  const leading = it.kind === Kind.SEQ ? it.parts.slice(0, -1) : [];
  return leading.every((part) => part.description.kind === Kind.CLASS) && it.parts.every(neverGoesBack);
}

/** Under the u flag, a class of the description stands for a code point, which can be two units. */
const isExact = ({ inner, origin }: Opaque): boolean =>
  !(origin as { pattern: RegExp }).pattern.unicode && neverGoesBack(inner as Part);

function analyse({ description: it }: Part): Traits {
  switch (it.kind) {
    case Kind.CLASS:
      return { first: membersOf(it) };
    case Kind.LITERAL:
      if (it.text) return { first: 1n << BigInt(Math.min(it.text.charCodeAt(0), 128)) };
      return { first: NONE, neverFails: true, mayBeEmpty: true };
    case Kind.SEQ:
    case Kind.ALT: {
      const all = it.parts.map(traitsOf);
      const isSequence = it.kind === Kind.SEQ;
      const enough = isSequence ? "every" : "some";
      return {
        first: it.parts.reduceRight(
          (later, part) => (isSequence ? startOf(part, later) : traitsOf(part).first | later),
          NONE,
        ),
        neverFails: all[enough]((each) => each.neverFails),
        mayBeEmpty: all[enough]((each) => each.mayBeEmpty),
        hasFlags: all.some((each) => each.hasFlags),
        hasSpans: all.some((each, index) => each.hasSpans && (!isSequence || (it.pick ?? index) === index)),
      };
    }
  }
  const inner = "inner" in it && it.inner ? traitsOf(it.inner) : refuse();
  switch (it.kind) {
    case Kind.REPEAT:
      if (inner.mayBeEmpty) refuse();
      return { ...inner, neverFails: !it.min, mayBeEmpty: !it.min, hasSpans: true };
    case Kind.LOOK: {
      const sought = it.inner.description;
      const unlike = sought.kind === Kind.CLASS && sought.uniform ? ~inner.first : ALL;
      return { first: it.negated ? unlike : startOf(it.inner, ALL), mayBeEmpty: true };
    }
    case Kind.RECORD:
      return { ...inner, hasFlags: inner.hasFlags || isFinding(it) };
    case Kind.MAP:
      return { ...inner, hasSpans: inner.hasSpans || it.withSpan };
    case Kind.OPAQUE:
    case Kind.TEXT:
      return it.kind === Kind.TEXT || isExact(it) ? { ...inner, hasSpans: false } : refuse();
    case Kind.DESC:
    case Kind.SEPARATED:
    case Kind.FUSE:
      return inner;
  }
  return refuse();
}

const known = /* @__PURE__ */ new WeakMap<Part, Traits>();

/** Throws a `RangeError` if `parser` is not regular. */
export function traitsOf(parser: Part): Traits {
  const traits = known.get(parser) ?? analyse(parser);
  known.set(parser, traits);
  return traits;
}
