// Most sequences have two or three parts. Without a loop, each part has a call of its own to be predicted.
import type { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";
import { compile } from "./compile.js";
import type { Mode } from "./mode.js";
import { wantsValue, withoutValue } from "./mode.js";

/** The step for a sequence, if it has two or three parts. */
export function unrolled(
  parts: readonly Parser<unknown>[],
  pick: number | undefined,
  mode: Mode,
): Step | undefined {
  const { length } = parts;
  if (length < 2 || length > 3) return;
  const collects = wantsValue(mode) && pick === undefined;
  let first: Step | undefined;
  let second: Step;
  let third: Step | undefined;
  // Compiled on first use, so that compiling a long chain of `skip` or `next` needs no deep stack.
  function compileParts(): Step {
    [first, second, third] = parts.map((part, index) =>
      compile(part, collects || index === pick ? mode : withoutValue(mode)),
    ) as [Step, Step, Step?];
    return first;
  }
  return (input, position, state) => {
    position = (first ?? compileParts())(input, position, state);
    if (position < 0) return -1;
    const one = state.value;
    position = second(input, position, state);
    if (position < 0) return -1;
    const two = state.value;
    if (third) position = third(input, position, state);
    if (!collects) state.value = pick === 0 ? one : two;
    else state.value = third ? [one, two, state.value] : [one, two];
    return position;
  };
}
