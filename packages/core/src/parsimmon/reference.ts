// The reference engine: says what each primitive means in Parsimmon's terms. It shares no matching code
// with the compiled engine. Findings travel inside the values, so Parsimmon's backtracking undoes them.

import Parsimmon from "parsimmon";
import type { Description } from "../parser/description.js";
import { REJECT } from "../parser/description.js";
import type { Finding } from "../parser/finding.js";
import { isFinding } from "../parser/finding.js";
import * as Kind from "../parser/kind.js";
import type { Nesting } from "../parser/nesting.js";
import { blame, enter } from "../parser/nesting.js";
import type { Parser } from "../parser/parser.js";
import { endlessRepetition } from "../parser/state.js";

type Log = (Finding | Log)[];
interface Logged {
  value: unknown;
  log: Log;
}
type Reference = Parsimmon.Parser<Logged>;

/** Runs a Parsimmon parser without `parse`, whose line cache is a plain object keyed by the input. */
export const applyAt = <T>(
  parser: Parsimmon.Parser<T>,
  input: string,
  position: number,
): Parsimmon.Reply<T> =>
  (parser as unknown as { _(input: string, position: number): Parsimmon.Reply<T> })._(input, position);

export const entriesOf = ({ log }: Logged): Finding[] => (log as Finding[]).flat(Infinity);

const unlogged = (value: unknown): Logged => ({ value, log: [] });

const gather = (items: Logged[]): Logged => ({
  value: items.map((item) => item.value),
  log: items.map((item) => item.log),
});

// Parsimmon's own `index` and `mark` go through that line cache too.
const offset = (): Parsimmon.Parser<[number, string]> =>
  Parsimmon((input, position) => Parsimmon.makeSuccess(position, [position, input]));

const spanned = <T>(
  inner: Reference,
  build: (logged: Logged, start: number, end: number, input: string) => T,
): Parsimmon.Parser<T> =>
  Parsimmon.seqMap(offset(), inner, offset(), ([start, input], logged, [end]) =>
    build(logged, start, end, input),
  );

function foreign(origin: unknown): Parsimmon.Parser<unknown> {
  if (Parsimmon.isParser(origin)) return origin as Parsimmon.Parser<unknown>;
  const { pattern, group } = origin as { pattern: RegExp; group: number };
  // Parsimmon anchors with `^`, which under the m flag would also match on a later line.
  const anchored = new RegExp(`(?<![^])(?:${pattern.source})`, pattern.flags);
  return Parsimmon.regexp(pattern.multiline ? anchored : pattern, group)
    .map((value) => value ?? "")
    .desc(String(pattern));
}

/** The Parsimmon parser for `root`, for one run that nests as `nesting` allows. */
export function reference(root: Parser<unknown>, nesting: () => Nesting): Reference {
  const built = new WeakMap<Parser<unknown>, Reference>();

  function of(parser: Parser<unknown>): Reference {
    const result = built.get(parser) ?? translate(parser.description);
    built.set(parser, result);
    return result;
  }

  const nested = (target: () => Parser<unknown>): Reference =>
    Parsimmon((input, position) => {
      const parser = target();
      enter(nesting(), parser, position);
      try {
        const reply = applyAt(of(parser), input, position);
        nesting().depth--;
        return reply;
      } catch (error) {
        throw blame(error);
      }
    });

  function translate(it: Description): Reference {
    switch (it.kind) {
      case Kind.CLASS:
        return Parsimmon.test((unit) => it.has(unit.charCodeAt(0)))
          .desc(it.name)
          .map(unlogged);
      case Kind.LITERAL:
        return Parsimmon.string(it.text).map(() => unlogged(it.value));
      case Kind.OPAQUE:
        return foreign(it.origin).map(unlogged);
      case Kind.SEQ:
        return Parsimmon.seq(...it.parts.map(of)).map((items) => {
          const all = gather(items);
          return it.pick === undefined ? all : { ...all, value: items[it.pick]?.value };
        });
      case Kind.ALT:
        return Parsimmon.alt(...it.parts.map(of));
      case Kind.REPEAT: {
        const advancing = (): Reference =>
          spanned(of(it.inner), (logged, start, end) => (start === end ? endlessRepetition() : logged));
        return (it.max === Infinity ? advancing() : of(it.inner)).times(it.min, it.max).map(gather);
      }
      case Kind.LOOK:
        return it.negated
          ? Parsimmon.notFollowedBy(of(it.inner)).desc("something else").map(unlogged)
          : Parsimmon.lookahead(of(it.inner) as Parsimmon.Parser<never>).map(unlogged);
      case Kind.TEXT:
        return spanned(of(it.inner), ({ log }, start, end, input) => ({
          log,
          value: input.slice(start, end),
        }));
      case Kind.MAP:
        return spanned(of(it.inner), ({ log, value }, ...span) => ({
          log,
          value: Reflect.apply(it.transform, undefined, it.withSpan ? [value, ...span] : [value]),
        }));
      case Kind.INSPECT:
        return spanned(of(it.inner), (logged, start, end, input) => {
          const entries = entriesOf(logged);
          const findings = entries.filter(isFinding);
          const value = it.callback(logged.value as never, { input, start, end, findings });
          return { value, log: [entries.filter((entry) => !isFinding(entry)), findings] };
        }).assert(({ value }) => value !== REJECT, "an acceptable value");
      case Kind.RECORD:
        return spanned(of(it.inner), ({ log, value }, start, end) => ({
          value,
          log: [log, { code: it.code, tier: it.tier, start, end }],
        }));
      case Kind.CHAIN:
        return of(it.inner).chain((first) =>
          nested(() => it.next(first.value as never)).map(({ value, log }) => ({
            value,
            log: [first.log, log],
          })),
        );
      case Kind.LAZY:
        return nested(it.target);
      case Kind.DESC:
        return of(it.inner).desc(it.name);
      case Kind.SEPARATED:
      case Kind.SHORTCUT:
        return of(it.inner);
    }
  }

  return of(root);
}
