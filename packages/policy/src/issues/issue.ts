import type { Finding } from "@dotatom/core/internal";
import type { AddressFindingCode, Tier } from "@dotatom/grammar/internal";
import type { FieldFindingCode } from "./field-messages.js";

/** The code of a built-in rule. */
export type RuleCode =
  | "ip-domain"
  | "missing-top-level-domain"
  | "top-level-domain-not-allowed"
  | "single-character-top-level-domain"
  | "reserved-domain"
  | "domain-not-allowed"
  | "blocked-domain"
  | "non-ascii"
  | "explicit-source-route"
  | "quoted-identifier"
  | "quotes-not-allowed"
  | "obsolete-whitespace"
  | "symbol-in-local-part"
  | "custom-rule";

/** The code of anything that a reader can find, in an address, a list or another field. */
export type FindingCode = AddressFindingCode | FieldFindingCode;

/** The code of anything that a validator can report before rules of your own are added. */
export type IssueCode = AddressFindingCode | RuleCode | "not-a-string";

/** A finding or a failed rule, as a policy judged it. */
export interface Issue<Code extends string = IssueCode> extends Finding<Code, Tier | "rule"> {
  readonly severity: "error" | "warning";
  /** Something that a person filling in a form can act on. */
  readonly message: string;
}

/** A verdict. An accepted value can still have issues, all of them warnings. */
export type Result<T, Code extends string = IssueCode> =
  | { readonly ok: true; readonly value: T; readonly issues: readonly Issue<Code>[] }
  | { readonly ok: false; readonly issues: readonly Issue<Code>[] };

export const isError = (issue: Issue<string>): boolean => issue.severity === "error";

export const toResult = <T>(value: T | undefined, issues: Issue<string>[]): Result<T, string> =>
  value === undefined || issues.some(isError) ? { ok: false, issues } : { ok: true, value, issues };

/** What `enforceValid` throws. Its message is that of the first error. */
export class InvalidEmailError extends Error {
  override name = "InvalidEmailError";
  declare readonly issues: readonly Issue<string>[];

  constructor(issues: readonly Issue<string>[]) {
    super(issues.find(isError)?.message);
    this.issues = issues;
  }
}
