// A choice that looks up, by the next character, the branches that could match.
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";
import { compile } from "./compile.js";
import { predictor } from "./extras.js";
import type { Mode } from "./mode.js";
import type { Prediction, Predictor } from "./predict.js";
import { columnAt, END, prospects } from "./prospects.js";

type Part = Parser<unknown>;

// A choice reads further than one character once its waste passes its patience. A branch that is tried in vain adds
// to the waste and every use takes one off, so a first branch that nearly always wins is left to do so.
const WASTE_OF_A_FAILURE = 8;
const PATIENCE = 200;
/** In a text this long, a single branch that is tried in vain can cost more than all the reading ahead. */
const LONG_TEXT = 65_536;

/** What a choice does before the characters of one column. */
interface Plan {
  readonly steps: readonly Step[];
  /** Whether it is still to be decided if reading ahead would help. */
  isProvisional: boolean;
  predict: Prediction | undefined;
}

export function choice(parts: readonly Part[], mode: Mode): Step {
  // Filled in as characters turn up, so a branch that no input takes is never compiled.
  const plans = new Array<Plan | undefined>(END + 1);
  function planFor(column: number): Plan {
    const steps = parts.filter((part) => prospects(part, column)).map((part) => compile(part, mode));
    return (plans[column] = { steps, isProvisional: steps.length > 1, predict: undefined });
  }
  const last = parts.at(-1)?.description;
  const fallback = last?.kind === Kind.LITERAL && !last.text ? last : undefined;
  let waste = 0;
  let predictions: Predictor | undefined;
  return (input, position, state) => {
    const column = columnAt(input, position);
    const plan = plans[column] ?? planFor(column);
    if (plan.isProvisional && waste) waste--;
    if (plan.isProvisional && (waste > PATIENCE || input.length > LONG_TEXT)) {
      plan.predict = (predictions ??= predictor(parts, mode))?.(column);
      plan.isProvisional = false;
    }
    const steps = plan.predict?.(input, position, state) ?? plan.steps;
    const { count } = state;
    const tries = fallback ? steps.length - 1 : steps.length;
    for (let index = 0; index < tries; index++) {
      const end = (steps[index] as Step)(input, position, state);
      if (end >= 0) return end;
      state.count = count;
      if (plan.isProvisional) waste += WASTE_OF_A_FAILURE;
    }
    if (!fallback) return -1;
    state.value = fallback.value;
    return position;
  };
}
