// One native regular expression reads the text, and the value and the findings are made from its groups.
import { read, withCaptures } from "../engine/captures.js";
import { compile } from "../engine/compile.js";
import type { Mode } from "../engine/mode.js";
import { wantsTree } from "../engine/mode.js";
import { sourceOf } from "../engine/pattern.js";
import { NONE, traitsOf } from "../engine/traits.js";
import * as Kind from "../parser/kind.js";
import { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";

/** With more text ahead, an expression could run out of room for backtracking, which some runtimes do not report. */
const MAX_TEXT_AHEAD = 32_768;

function stepFor(inner: Parser<unknown>, mode: Mode): Step {
  if (wantsTree(mode)) return compile(inner, mode);
  const [source, reader] = withCaptures(inner, mode);
  const expression = new RegExp(source, "y");
  const { mayBeEmpty } = traitsOf(inner);
  let unfused: Step | undefined;
  return (input, position, state) => {
    // Saves a repetition the call that would fail at the end of the text.
    if (position >= input.length && !mayBeEmpty) return -1;
    if (input.length - position > MAX_TEXT_AHEAD)
      return (unfused ??= compile(inner, mode))(input, position, state);
    expression.lastIndex = position;
    const groups = expression.exec(input);
    if (!groups) return -1;
    // Taken now, because a callback may run this parser again.
    const end = expression.lastIndex;
    state.value = read(reader, groups, state);
    return end;
  };
}

/**
 * Reads as `inner` does, with its values, spans and findings, in one pass of a native regular expression.
 * Throws a `RangeError` unless `inner` is regular: it can have no `lazy`, `chain`, `filter` or `inspect`.
 */
export function fuse<T>(inner: Parser<T>): Parser<T> {
  const fused = new Parser<T>({ kind: Kind.FUSE, inner, stepFor });
  // Each throws now what it would throw at the first reading.
  traitsOf(inner);
  sourceOf(inner, NONE);
  return fused;
}
