import { expectArgument, expectNoOptions } from "../arguments/expect.js";
import type { Email } from "../email/email.js";

/** What a rule has to say about an address. */
export interface Violation<Code extends string> {
  readonly code: Code;
  readonly message: string;
  /** A warning leaves the address valid. The default is `"error"`. */
  readonly severity?: "error" | "warning";
  /** What the span covers. The default is the whole address. */
  readonly part?: "local-part" | "domain";
  /** Passed on to the issue, for a program or a translated message to use. */
  readonly detail?: string;
}

/** A demand of the application's own, as a plain value for `withRule`. */
export interface Rule<Code extends string> {
  /** Each code that `check` can give. */
  readonly codes: readonly Code[];
  /** Gives `undefined` for an address that passes. */
  readonly check: (email: Email) => Violation<Code> | undefined;
  /** @internal Every address of the fast lane passes, so it need not be asked. */
  readonly passesPlain?: boolean;
}

/** Settings for one asynchronous validation. */
export interface AsyncOptions {
  /** Handed to each asynchronous rule. */
  readonly signal?: AbortSignal;
}

/** A rule that has to wait for something, as a plain value for `withAsyncRule`. */
export interface AsyncRule<Code extends string> {
  /** Each code that `checkAsync` can give. */
  readonly codes: readonly Code[];
  /** Gives `undefined` for an address that passes. */
  readonly checkAsync: (email: Email, options: AsyncOptions) => Promise<Violation<Code> | undefined>;
}

export type Predicate = (email: Email) => boolean;
export type AsyncPredicate = (email: Email, options: AsyncOptions) => boolean | PromiseLike<boolean>;

/** What a failed predicate reports. The default code is `custom-rule`. */
export type RuleOptions<Code extends string> = Partial<Violation<Code>>;

function violationOf(options: RuleOptions<string> = {}): Violation<string> {
  expectArgument(typeof options === "object", "an object", options);
  const {
    code = "custom-rule",
    message = "The address is not allowed.",
    severity,
    part,
    detail,
    ...others
  } = options;
  expectNoOptions(others);
  for (const text of [code, message])
    expectArgument(typeof text === "string" && text, "a code and a message", text);
  expectArgument([undefined, "error", "warning"].includes(severity), "error or warning", severity);
  expectArgument([undefined, "local-part", "domain"].includes(part), "local-part or domain", part);
  return { code, message, severity, part, detail };
}

export function toRule(rule: Rule<string> | Predicate, options?: RuleOptions<string>): Rule<string> {
  if (typeof rule !== "function") {
    expectArgument(rule?.codes && rule.check, "a rule that needs no withAsyncRule", rule);
    expectArgument(!options, "options with a predicate only", options);
    return rule;
  }
  const violation = violationOf(options);
  return { codes: [violation.code], check: (email) => (settled(rule(email)) ? undefined : violation) };
}

export function toAsyncRule(
  rule: AsyncRule<string> | AsyncPredicate,
  options?: RuleOptions<string>,
): AsyncRule<string> {
  if (typeof rule !== "function") {
    expectArgument(rule?.codes && rule.checkAsync, "a rule for withAsyncRule", rule);
    expectArgument(!options, "options with a predicate only", options);
    return rule;
  }
  const violation = violationOf(options);
  return {
    codes: [violation.code],
    checkAsync: async (...args) => ((await rule(...args)) ? undefined : violation),
  };
}

/** A promise is truthy, so taking one for a verdict would pass every address. */
export function settled<T>(verdict: T): T {
  if ((verdict as PromiseLike<unknown> | undefined)?.then)
    throw new TypeError("A rule gave a promise: use withAsyncRule");
  return verdict;
}
