// From a text and a validator's settings to its verdict.
import type { AddressReading, Span } from "@dotatom/grammar/internal";
import { isPlainAddress, readAddress } from "@dotatom/grammar/internal";
import { Email } from "../email/email.js";
import { addressMessages } from "../issues/address-messages.js";
import type { Issue, Result } from "../issues/issue.js";
import { isError, toResult } from "../issues/issue.js";
import type { Policy } from "../policies/policy.js";
import { issuesOf } from "../policies/policy.js";
import type { AsyncOptions, AsyncRule, Rule, Violation } from "../rules/rule-types.js";
import { settled } from "../rules/rule-types.js";

/** A message of your own: a text, or a function of the issue as it would otherwise be. */
export type Message = string | ((issue: Issue<string>) => string);

/** All that the builder has been told. */
export interface Settings {
  readonly policy: Policy;
  readonly rules: readonly Rule<string>[];
  readonly asyncRules: readonly AsyncRule<string>[];
  readonly messages: ReadonlyMap<string, Message>;
}

/** A verdict in the making. Rules are asked only about an `email`, which the policy has accepted. */
export interface Judged {
  readonly email?: Email;
  readonly spec?: Span & { readonly at: number };
  readonly issues: Issue<string>[];
}

function addViolation({ email, spec, issues }: Judged, violation: Violation<string> | undefined): void {
  if (!violation) return;
  const { code, message, part, severity = "error", detail } = violation;
  const { localPart, address } = email as Email;
  const at = spec?.at ?? localPart.length;
  const start = part === "domain" ? at + 1 : (spec?.start ?? 0);
  const end = part === "local-part" ? at : (spec?.end ?? address.length);
  issues.push({ code, tier: "rule", start, end, severity, message, ...(detail && { detail }) });
}

export function applyRules(judged: Judged, rules: readonly Rule<string>[]): Judged {
  const { email, spec } = judged;
  if (!email) return judged;
  for (const rule of rules) if (spec || !rule.passesPlain) addViolation(judged, settled(rule.check(email)));
  return judged;
}

function applyPolicy(policy: Policy, text: string, reading: AddressReading): Judged {
  const { parts, findings } = reading;
  const issues = issuesOf(policy, findings, addressMessages);
  return {
    email: parts && !issues.some(isError) ? new Email(text, parts, findings) : undefined,
    spec: parts?.spec,
    issues,
  };
}

const NOT_A_STRING = {
  findings: [{ code: "not-a-string", tier: "invalid", start: 0, end: 0 }],
} as unknown as AddressReading;

export function judgeText({ policy, rules }: Settings, text: unknown): Judged {
  const isText = typeof text === "string";
  return applyRules(
    isText && isPlainAddress(text)
      ? { email: new Email(text), spec: undefined, issues: [] }
      : applyPolicy(policy, text as string, isText ? readAddress(text) : NOT_A_STRING),
    rules,
  );
}

export async function judgeTextAsync(
  settings: Settings,
  text: unknown,
  { signal }: AsyncOptions = {},
): Promise<Judged> {
  signal?.throwIfAborted();
  const judged = judgeText(settings, text);
  const { email } = judged;
  if (!email) return judged;
  const violations = await Promise.all(settings.asyncRules.map((rule) => rule.checkAsync(email, { signal })));
  for (const violation of violations) addViolation(judged, violation);
  return judged;
}

export const withOwnMessages = ({ messages }: Settings, issues: Issue<string>[]): Issue<string>[] =>
  messages.size
    ? issues.map((issue) => {
        const message = messages.get(issue.code) ?? issue.message;
        return { ...issue, message: typeof message === "string" ? message : message(issue) };
      })
    : issues;

export const conclude = (settings: Settings, { email, issues }: Judged): Result<Email, string> =>
  toResult(email, withOwnMessages(settings, issues));
