import * as Kind from "../parser/kind.js";
import { Parser } from "../parser/parser.js";
import type { Step } from "../parser/state.js";
import { fromRegExp } from "./from-regexp.js";

// A pattern that can look behind itself must see its own position as the start of the text.
const LOOKS_BEHIND = /(?<!(?<!\\)\[)\^|\\b|\(\?<[=!]/i;

/** Reads what `pattern` matches at the current position, and gives the match or one of its groups. */
export function regexp(pattern: RegExp, group: number = 0): Parser<string> {
  if (typeof pattern?.source !== "string") throw new TypeError("Expected a regular expression");
  if (/[^imsu]/.test(pattern.flags)) throw new RangeError(`Only the flags i, m, s and u work: ${pattern}`);
  const groupCount = new RegExp(`${pattern.source}|`, pattern.flags).exec("")?.length ?? 1;
  if (!(Number.isInteger(group) && group >= 0 && group < groupCount)) {
    throw new RangeError(`${pattern} has no group ${group}`);
  }
  const sticky = new RegExp(pattern.source, `${pattern.flags}y`);
  const onRest: Step = (input, position, state) => {
    sticky.lastIndex = 0;
    const match = sticky.exec(input.slice(position));
    if (!match) return -1;
    state.value = match[group] ?? "";
    return position + match[0].length;
  };
  // `test` builds no match array, which is most of the cost of a short match.
  const inPlace: Step = (input, position, state) => {
    sticky.lastIndex = position;
    if (!sticky.test(input)) return -1;
    state.value = input.slice(position, sticky.lastIndex);
    return sticky.lastIndex;
  };
  const step = group > 0 || pattern.unicode || LOOKS_BEHIND.test(pattern.source) ? onRest : inPlace;
  const inner = group ? undefined : fromRegExp(pattern);
  return new Parser({
    kind: Kind.OPAQUE,
    step,
    origin: { pattern, group },
    ...(inner && { inner }),
  });
}
