// Reads a text again to find out why it fails, so that a parse that succeeds pays nothing for errors.
//
// The compiled engine does the reading, on a copy of the grammar in which a probe stands around every part.
// Probes note what was missed. The run has no optimiser, so no branch is passed over.
import { closure, compile } from "../engine/compile.js";
import type { Mode } from "../engine/mode.js";
import { PLAIN_MATCH } from "../engine/mode.js";
import { QUICK_VALUE } from "../engine/optimise.js";
import { columnAt, prospects } from "../engine/prospects.js";
import { execute } from "../engine/run.js";
import type { Description, Match } from "../parser/description.js";
import { REJECT } from "../parser/description.js";
import { isFinding } from "../parser/finding.js";
import * as Kind from "../parser/kind.js";
import { Parser } from "../parser/parser.js";
import type { State, Step } from "../parser/state.js";
import type { Expectation } from "./expectation.js";
import { expecting, refusal } from "./expectation.js";
import type { Misses } from "./misses.js";
import { merge } from "./misses.js";

type Part = Parser<unknown>;

/** The state of a run that explains itself. */
export interface Inquiry extends State {
  misses?: Misses;
  /** What each part missed when it last failed at its first character. */
  deadEnds?: Map<Part, Misses | undefined>;
  /** Is called when a named parser begins, and gives the function to call with its end. */
  observe?: (name: string, start: number) => (end: number) => void;
}

const missed = (reach: number, latest: Expectation): Misses => ({ reach, latest });

/** Notes that `name` was expected wherever `step` fails. */
function leaf(step: Step, name: string): Step {
  const expectation = expecting(name);
  return (input, start, state: Inquiry) => {
    const end = step(input, start, state);
    if (end < 0) state.misses = merge(state.misses, missed(start, expectation));
    return end;
  };
}

/** Gathers the misses of `step` apart from the earlier ones, and keeps what `amend` makes of them. */
const amending =
  (step: Step, amend: (own: Misses | undefined, start: number, end: number) => Misses | undefined): Step =>
  (input, start, state: Inquiry) => {
    const earlier = state.misses;
    state.misses = undefined;
    const end = step(input, start, state);
    state.misses = merge(earlier, amend(state.misses, start, end));
    return end;
  };

const apart = (step: Step): Step => amending(step, (own) => own);

const observed =
  (step: Step, name: string): Step =>
  (input, start, state: Inquiry) => {
    const report = state.observe?.(name, start);
    const end = step(input, start, state);
    report?.(end);
    return end;
  };

/** Where `parser` cannot get past the first character, reads it once, however many choices share it. */
function sharingDeadEnds(step: Step, parser: Part): Step {
  const deadEnd = apart((input, start, state: Inquiry) => {
    const known = state.deadEnds?.get(parser);
    if (known?.reach === start) state.misses = known;
    else step(input, start, state);
    state.deadEnds?.set(parser, state.misses);
    return -1;
  });
  return (input, start, state) =>
    (prospects(parser, columnAt(input, start)) ? step : deadEnd)(input, start, state);
}

function explainingStep(parser: Part, mode: Mode): Step {
  const it = parser.description;
  /** The ordinary step for `it`, with probes around its parts. */
  const stepWith = (changes?: object): Step =>
    closure({ ...it, inner: "inner" in it && it.inner && probed(it.inner), ...changes } as Description, mode);
  switch (it.kind) {
    case Kind.CLASS:
      return leaf(stepWith(), it.name);
    case Kind.LITERAL:
      return leaf(stepWith(), `'${it.text}'`);
    case Kind.OPAQUE:
      if (!it.reportsMisses) {
        // Read as the first run read it: a long match that a table takes can overflow the pattern's own stack.
        const step = compile(parser, QUICK_VALUE);
        return leaf(step, String((it.origin as { pattern: RegExp }).pattern));
      }
      return (input, start, state: Inquiry) =>
        it.step(input, start, state, (reach, names) => {
          state.misses = merge(state.misses, missed(reach, { names }));
        });
    case Kind.SEQ:
    case Kind.ALT: {
      const step = stepWith({ parts: it.parts.map(probed) });
      return it.parts.length ? sharingDeadEnds(step, parser) : leaf(step, "zero alternates");
    }
    case Kind.SEPARATED:
    case Kind.SHORTCUT:
    case Kind.FUSE:
      return explainingStep(it.inner, mode);
    case Kind.LAZY:
      return stepWith({ target: () => probed(it.target()) });
    case Kind.CHAIN:
      return stepWith({ next: (value: never) => probed(it.next(value)) });
    case Kind.LOOK:
      if (!it.negated) break;
      return leaf(
        amending(stepWith(), () => undefined),
        "something else",
      );
    case Kind.RECORD:
      return isFinding(it) ? stepWith() : observed(stepWith(), it.code);
    case Kind.DESC:
      return amending(observed(stepWith(), it.name), (own, _, end) => {
        if (end >= 0 && !it.hidesParts) return own;
        return own && own.reach > end ? missed(own.reach, { ...own.latest, names: [it.name] }) : undefined;
      });
    case Kind.INSPECT: {
      let refused: Misses | undefined;
      const callback = (value: never, match: Match): unknown => {
        const result = it.callback(value, match);
        if (result === REJECT) refused = missed(match.end, refusal(it.name, match.start));
        return result;
      };
      return amending(stepWith({ callback }), (own) => {
        // A filter with a name speaks for itself alone.
        const all = refused && it.name ? refused : merge(own, refused);
        refused = undefined;
        return all;
      });
    }
    // A commit that fails leaves only its own misses behind, and a memo keeps its own with its result.
    case Kind.COMMIT:
    case Kind.MEMO:
      return apart(stepWith());
  }
  return stepWith();
}

const probes = /* @__PURE__ */ new WeakMap<Part, Part>();

function probed(parser: Part): Part {
  const probe =
    probes.get(parser) ?? new Parser({ kind: Kind.PROBE, inner: parser, stepFor: explainingStep });
  probes.set(parser, probe);
  return probe;
}

/** Runs `parser`, and leaves in `state.misses` what it missed. It builds only the values that a callback needs. */
export function explain(parser: Part, text: string, state: Inquiry): number {
  const end = execute(probed(parser), text, PLAIN_MATCH, state);
  if (end >= 0) state.misses = merge(state.misses, missed(end, expecting("EOF")));
  return end;
}
