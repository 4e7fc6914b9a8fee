import type { Finding } from "./finding.js";
import type * as Kind from "./kind.js";
import type { Parser } from "./parser.js";
import type { Step } from "./state.js";

/** The stretch of input that a parser matched, as `inspect` sees it. */
export interface Match {
  /** The whole input. */
  readonly input: string;
  readonly start: number;
  readonly end: number;
  /** The findings recorded inside the match. What the array holds afterwards takes their place. */
  readonly findings: Finding[];
}

/** What an `inspect` callback returns to make its parser fail. */
export const REJECT: unique symbol = Symbol.for("dotatom.reject");

/** A class of UTF-16 units. It is `uniform` when it takes all of them beyond ASCII, or none. */
export interface CharClass {
  kind: typeof Kind.CLASS;
  has: (code: number) => boolean;
  uniform: boolean;
  name: string;
}

type Part = Parser<unknown>;
export type Transform = (value: never, start: number, end: number, input: string) => unknown;

/** The primitives that every combinator is made of, and all that an engine has to know. */
export type Description =
  | CharClass
  | { kind: typeof Kind.LITERAL; text: string; value: unknown }
  // `inner`, if there is one, tries the same path first, and the value is then the matched text.
  | { kind: typeof Kind.OPAQUE; step: Step; inner?: Part; origin: unknown }
  | { kind: typeof Kind.SEQ; parts: readonly Part[]; pick?: number }
  | { kind: typeof Kind.ALT; parts: readonly Part[] }
  | { kind: typeof Kind.REPEAT; inner: Part; min: number; max: number }
  // `inner` is the same list in terms of the other primitives.
  | { kind: typeof Kind.SEPARATED; inner: Part; item: Part; separator: Part }
  | { kind: typeof Kind.LOOK; inner: Part; negated: boolean }
  | { kind: typeof Kind.TEXT; inner: Part }
  | { kind: typeof Kind.MAP; inner: Part; transform: Transform; withSpan?: boolean }
  | { kind: typeof Kind.INSPECT; inner: Part; callback: (value: never, match: Match) => unknown }
  | { kind: typeof Kind.RECORD; inner: Part; code: string; tier: string }
  | { kind: typeof Kind.CHAIN; inner: Part; next: (value: never) => Part }
  | { kind: typeof Kind.LAZY; target: () => Part }
  | { kind: typeof Kind.DESC; inner: Part; name: string }
  | { kind: typeof Kind.SHORTCUT; inner: Part; lane: Part };
