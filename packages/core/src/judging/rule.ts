import { expectArgument, expectNoOptions } from "./arguments.js";

/** What a rule has to say about a value. */
export interface Violation<Code extends string = string> {
  readonly code: Code;
  readonly message: string;
  /** A warning leaves the text valid. The default is `"error"`. */
  readonly severity?: "error" | "warning";
  /** Passed on to the issue, for a program or a translated message to use. */
  readonly detail?: string;
  /** Narrows the span, which is otherwise the whole text. */
  readonly start?: number;
  readonly end?: number;
}

/** A demand of the application's own, as a plain value for `withRule`. */
export interface Rule<T, Code extends string = string> {
  /** Each code that `check` can give. */
  readonly codes: readonly Code[];
  /** Gives `undefined` for a value that passes. */
  readonly check: (value: T) => Violation<Code> | undefined;
}

/** Settings for one asynchronous validation. */
export interface AsyncOptions {
  /** Handed to each asynchronous rule. */
  readonly signal?: AbortSignal;
}

/** A rule that has to wait for something, as a plain value for `withAsyncRule`. */
export interface AsyncRule<T, Code extends string = string> {
  /** Each code that `checkAsync` can give. */
  readonly codes: readonly Code[];
  /** Gives `undefined` for a value that passes. */
  readonly checkAsync: (value: T, options: AsyncOptions) => Promise<Violation<Code> | undefined>;
}

export type Predicate<T> = (value: T) => boolean;
export type AsyncPredicate<T> = (value: T, options: AsyncOptions) => boolean | PromiseLike<boolean>;

/** What a failed predicate reports. The default code is `custom-rule`. */
export type RuleOptions<Code extends string = string> = Partial<Omit<Violation<Code>, "start" | "end">>;

/** A violation about one of the named parts of a value. Its span then counts from that part's start. */
export type PartViolation = Violation & { readonly part?: string };

/** What a predicate reports where its options are silent, and the parts that they may name. */
export interface RuleDefaults {
  readonly code: string;
  readonly message: string;
  readonly parts: readonly string[];
}

function violationOf(defaults: RuleDefaults, options: Partial<PartViolation> = {}): PartViolation {
  expectArgument(typeof options === "object", "an object", options);
  const { code = defaults.code, message = defaults.message, severity, part, detail, ...others } = options;
  expectNoOptions(others);
  for (const text of [code, message])
    expectArgument(typeof text === "string" && text, "a code and a message", text);
  expectArgument([undefined, "error", "warning"].includes(severity), "error or warning", severity);
  expectArgument(
    [undefined, ...defaults.parts].includes(part),
    defaults.parts.join(" or ") || "no part",
    part,
  );
  return { code, message, severity, part, detail };
}

export function toRule<T>(
  defaults: RuleDefaults,
  rule: Rule<T> | Predicate<T>,
  options?: RuleOptions,
): Rule<T> {
  if (typeof rule !== "function") {
    expectArgument(rule?.codes && rule.check, "a rule that needs no withAsyncRule", rule);
    expectArgument(!options, "options with a predicate only", options);
    return rule;
  }
  const violation = violationOf(defaults, options);
  return { codes: [violation.code], check: (value) => (settled(rule(value)) ? undefined : violation) };
}

export function toAsyncRule<T>(
  defaults: RuleDefaults,
  rule: AsyncRule<T> | AsyncPredicate<T>,
  options?: RuleOptions,
): AsyncRule<T> {
  if (typeof rule !== "function") {
    expectArgument(rule?.codes && rule.checkAsync, "a rule for withAsyncRule", rule);
    expectArgument(!options, "options with a predicate only", options);
    return rule;
  }
  const violation = violationOf(defaults, options);
  return {
    codes: [violation.code],
    checkAsync: async (...args) => ((await rule(...args)) ? undefined : violation),
  };
}

/** A promise is truthy, so taking one for a verdict would pass every value. */
export function settled<T>(verdict: T): T {
  if ((verdict as PromiseLike<unknown> | undefined)?.then)
    throw new TypeError("A rule gave a promise: use withAsyncRule");
  return verdict;
}
