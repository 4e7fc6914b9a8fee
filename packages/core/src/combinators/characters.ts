import * as Kind from "../parser/kind.js";
import { Parser } from "../parser/parser.js";

/** A class of `ranges`, each a string from its first character to its last. */
function fromRanges(name: string, ranges: string[], negated: boolean): Parser<string> {
  if (/[^\0-\uffff]/u.test(name)) throw new RangeError(`A class holds single UTF-16 units: ${name}`);
  const test = (code: number): boolean =>
    ranges.some((range) => code >= range.charCodeAt(0) && code <= range.charCodeAt(range.length - 1)) !==
    negated;
  const ascii: boolean[] = [];
  return new Parser({
    kind: Kind.CLASS,
    name,
    has: (code) => (code < 128 ? (ascii[code] ??= test(code)) : test(code)),
    uniform: ranges.every((range) => range === "\x80-\uffff" || !/[^\0-\x7f]/.test(range)),
  });
}

/**
 * Reads one UTF-16 unit of a class such as `"a-z0-9_"`. A leading `^` negates the class, and a `-` that
 * comes first or last stands for itself. There are no escapes beyond the string literal's own.
 */
export function charClass(members: string): Parser<string> {
  const negated = members[0] === "^";
  return fromRanges(`[${members}]`, members.slice(negated ? 1 : 0).match(/.(-.)?/gs) ?? [], negated);
}

/** Reads one of `characters`. */
export const oneOf = (characters: string): Parser<string> =>
  fromRanges(`one of '${characters}'`, [...characters], false);

/** Reads one UTF-16 unit that is not among `characters`. */
export const noneOf = (characters: string): Parser<string> =>
  fromRanges(`none of '${characters}'`, [...characters], true);

/** Reads one character from `first` to `last`. */
export const range = (first: string, last: string): Parser<string> =>
  fromRanges(`${first}-${last}`, [`${first}-${last}`], false);

/** Reads one UTF-16 unit. */
export const any: Parser<string> = /* @__PURE__ */ fromRanges("any character", [], true);
