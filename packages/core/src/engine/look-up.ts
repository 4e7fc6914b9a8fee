// Steps that look up, by the next character, what they need not try.
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";
import { closure, compile } from "./compile.js";
import type { Mode } from "./mode.js";
import type { Predictor } from "./predict.js";
import { predictor } from "./predict.js";
import { columnAt, END, prospects } from "./prospects.js";

type Part = Parser<unknown>;

/** How many branches a choice tries in vain before it is worth looking further than one character. */
const PATIENCE = 32;

export function choice(parts: readonly Part[], mode: Mode): Step {
  // Filled in as characters turn up, so a branch that no input takes is never compiled.
  const candidates = new Array<readonly Step[] | undefined>(END + 1);
  const candidatesFor = (column: number): readonly Step[] =>
    (candidates[column] = parts.filter((part) => prospects(part, column)).map((part) => compile(part, mode)));
  const last = parts.at(-1)?.description;
  const fallback = last?.kind === Kind.LITERAL && !last.text ? last : undefined;
  let failures = 0;
  let predict: Predictor | undefined;
  return (input, position, state) => {
    const column = columnAt(input, position);
    let steps = candidates[column] ?? candidatesFor(column);
    if (predict && steps.length > 1) steps = predict(input, position);
    const { count } = state;
    const tries = fallback ? steps.length - 1 : steps.length;
    for (let index = 0; index < tries; index++) {
      const end = (steps[index] as Step)(input, position, state);
      if (end >= 0) return end;
      state.count = count;
      if (failures <= PATIENCE && steps.length > 1 && ++failures > PATIENCE) predict = predictor(parts, mode);
    }
    if (!fallback) return -1;
    state.value = fallback.value;
    return position;
  };
}

/** The step for `look`, which looks ahead for `inner`. */
export function lookingAhead(look: Part, inner: Part, mode: Mode): Step {
  const step = closure(look.description, mode);
  const outcomes = new Array<"fails" | "passes" | "depends" | undefined>(END + 1);
  const outcomeAt = (column: number): "fails" | "passes" | "depends" =>
    !prospects(look, column) ? "fails" : prospects(inner, column) ? "depends" : "passes";
  return (input, position, state) => {
    const column = columnAt(input, position);
    const outcome = (outcomes[column] ??= outcomeAt(column));
    if (outcome === "depends") return step(input, position, state);
    // Only `notFollowedBy` passes where `inner` fails.
    state.value = null;
    return outcome === "passes" ? position : -1;
  };
}
