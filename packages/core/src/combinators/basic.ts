import * as Kind from "../parser/kind.js";
import { alt, Parser, seq } from "../parser/parser.js";
import { requireFunction, requireParser, requireText } from "../parser/require.js";
import { any } from "./characters.js";

/** Reads exactly `text`. */
export function string<const Text extends string>(text: Text): Parser<Text> {
  requireText(text);
  return new Parser({ kind: Kind.LITERAL, text, value: text });
}

/** Always fails, saying that `expected` was expected. */
export const fail = (expected: string): Parser<never> => alt().desc(expected);

/**
 * Makes `inner` one thing in errors. Like `desc`, it says that `name` was expected where `inner` fails. Unlike
 * `desc`, it also keeps the parts of `inner` out of the error when `inner` matches and what follows it fails.
 */
export const named = <T>(inner: Parser<T>, name: string): Parser<T> =>
  new Parser({ kind: Kind.DESC, inner, name, hidesParts: true });

/** Matches where `inner` does, but reads and records nothing. */
export const lookahead = (inner: Parser<unknown>): Parser<""> =>
  new Parser({ kind: Kind.LOOK, inner, negated: false });

/** Matches where `inner` does not, and reads nothing. */
export const notFollowedBy = (inner: Parser<unknown>): Parser<null> =>
  new Parser({ kind: Kind.LOOK, inner, negated: true });

// A bundler drops this only if each of its two calls has a mark.
/** Matches at the end of the input only. */
export const eof: Parser<null> = /* @__PURE__ */ /* @__PURE__ */ notFollowedBy(any).desc("EOF");

/** Stands for the parser that `define` returns on first use, so that a grammar can refer to itself. */
export function lazy<T>(define: () => Parser<T>): Parser<T> {
  requireFunction(define);
  let target: Parser<T> | undefined;
  return new Parser({ kind: Kind.LAZY, target: () => (target ??= define()) });
}

/**
 * Reads as `full` does, but tries `lane` first. Wherever `lane` matches, `full` must read the same text
 * to the same value and findings. The reference engine and syntax trees use `full` alone.
 */
export function shortcut<T>(lane: Parser<T>, full: Parser<T>): Parser<T> {
  requireParser(lane);
  return new Parser({ kind: Kind.SHORTCUT, inner: full, lane });
}

/** Reads `unit` after `unit` up to, and not including, `delimiter`. Gives the text that it passed. */
export const skipUntil = (delimiter: Parser<unknown>, unit: Parser<unknown>): Parser<string> =>
  seq(notFollowedBy(delimiter), unit).many().text();
