// Quicker steps for the same descriptions. A run brings them along in its mode, so a small bundle can do without.
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";
import { automaton, tableStep } from "./automaton.js";
import { closure, compile } from "./compile.js";
import type { Mode } from "./mode.js";
import { OPTIMISED, TREE, VALUE, wantsTree, wantsValue } from "./mode.js";
import { columnAt, END, prospects } from "./prospects.js";
import { unrolled } from "./unrolled.js";

type Part = Parser<unknown>;

/** A choice that looks up, by the next character, the branches that could match. */
function lookUp(parts: readonly Part[], mode: Mode): Step {
  // Filled in as characters turn up, so a branch that no input takes is never compiled.
  const candidates = new Array<Step[] | undefined>(END + 1);
  const candidatesFor = (column: number): Step[] =>
    (candidates[column] = parts.filter((part) => prospects(part, column)).map((part) => compile(part, mode)));
  return (input, position, state) => {
    const column = columnAt(input, position);
    const steps = candidates[column] ?? candidatesFor(column);
    const { count } = state;
    for (let index = 0; index < steps.length; index++) {
      const end = (steps[index] as Step)(input, position, state);
      if (end >= 0) return end;
      state.count = count;
    }
    return -1;
  };
}

function withoutTable({ description: it }: Part, mode: Mode): Step {
  if (it.kind === Kind.ALT) return lookUp(it.parts, mode);
  return (it.kind === Kind.SEQ && unrolled(it.parts, it.pick, mode)) || closure(it, mode);
}

function optimiser(parser: Part, mode: Mode): Step {
  const { kind } = parser.description;
  // A table gives no value but the text that it matched.
  const suitsTable = !wantsValue(mode) || kind === Kind.TEXT || kind === Kind.OPAQUE;
  const table = suitsTable && automaton(parser, wantsTree(mode));
  return table
    ? tableStep(table, () => withoutTable(parser, mode), wantsValue(mode))
    : withoutTable(parser, mode);
}

const optimised = (bits: number): Mode => ({ bits: bits | OPTIMISED, optimiser });

export const QUICK_MATCH: Mode = /* @__PURE__ */ optimised(0);
export const QUICK_VALUE: Mode = /* @__PURE__ */ optimised(VALUE);
export const QUICK_TREE: Mode = /* @__PURE__ */ optimised(TREE);
