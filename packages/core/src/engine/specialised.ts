// Steps for the commonest shapes of parser, each of which saves calls that the general step would make.
import type { Description } from "../parser/description.js";
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";
import { endlessRepetition } from "../parser/state.js";
import { closure, compile } from "./compile.js";
import type { Mode } from "./mode.js";
import { wantsValue, withoutValue } from "./mode.js";
import { columnAt, END, prospects } from "./prospects.js";

type Part = Parser<unknown>;

/** For each column, 1 if `parser` surely matches nothing there and records nothing, as optional white space mostly does. */
function idleColumns(parser: Part): Uint8Array {
  const idle = new Uint8Array(END + 1);
  const repeated = optionalPartOf(parser);
  for (let column = 0; repeated && column <= END; column++)
    idle[column] = prospects(repeated, column) ? 0 : 1;
  return idle;
}

function optionalPartOf({ description: it }: Part): Part | undefined {
  if (it.kind === Kind.REPEAT) return it.min ? undefined : it.inner;
  if (it.kind === Kind.DESC || (it.kind === Kind.OPAQUE && it.inner)) return optionalPartOf(it.inner as Part);
  if (!("parts" in it)) return;
  const [first, second] = it.parts as [Part, Part?];
  if (it.parts.length === 1) return optionalPartOf(first);
  const otherwise = it.kind === Kind.ALT && it.parts.length === 2 && second?.description;
  return otherwise && otherwise.kind === Kind.LITERAL && !otherwise.text ? first : undefined;
}

/** A sequence of two or three parts, without a loop. */
function shortSequence(parts: readonly Part[], pick: number | undefined, mode: Mode): Step {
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
  if (pick === 0 && optionalPartOf(parts[1] as Part)) {
    const idle = idleColumns(parts[1] as Part);
    return (input, position, state) => {
      position = (first ?? compileParts())(input, position, state);
      if (position < 0 || idle[columnAt(input, position)]) return position;
      const { value } = state;
      position = second(input, position, state);
      state.value = value;
      return position;
    };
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

/** `sepBy1`. An array that begins with its first item needs no room for sixteen more. */
function list(item: Part, between: Part, mode: Mode): Step {
  const step = compile(item, mode);
  const separator = compile(between, withoutValue(mode));
  const isSeparatorPossible = Uint8Array.from({ length: END + 1 }, (_, column) => prospects(between, column));
  return (input, position, state) => {
    position = step(input, position, state);
    if (position < 0) return -1;
    const values = [state.value];
    while (isSeparatorPossible[columnAt(input, position)]) {
      const { count } = state;
      let end = separator(input, position, state);
      if (end >= 0) end = step(input, end, state);
      if (end < 0) {
        state.count = count;
        break;
      }
      if (end === position) endlessRepetition();
      values.push(state.value);
      position = end;
    }
    state.value = values;
    return position;
  };
}

/** The step for `look`, which looks ahead for `inner`. */
function lookingAhead(look: Part, inner: Part, mode: Mode): Step {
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

/** A fused parser finds out whether it matches as soon as a look-up would. */
function beginsFused(choice: Part): boolean {
  let first: Part | undefined = choice;
  for (;;) {
    const it: Description | undefined = first?.description;
    if (it?.kind === Kind.ALT) first = it.parts[0];
    else if (it?.kind === Kind.INSPECT) first = it.inner;
    else return it?.kind === Kind.FUSE;
  }
}

/** A step for `parser`, if it has one of these shapes. */
export function specialised(parser: Part, mode: Mode): Step | undefined {
  const it = parser.description;
  switch (it.kind) {
    case Kind.SEQ:
      return it.parts.length === 2 || it.parts.length === 3
        ? shortSequence(it.parts, it.pick, mode)
        : undefined;
    case Kind.SEPARATED:
      return wantsValue(mode) ? list(it.item, it.separator, mode) : undefined;
    case Kind.LOOK:
      return lookingAhead(parser, it.inner, mode);
    case Kind.ALT:
      return beginsFused(parser) ? closure(it, mode) : undefined;
  }
}
