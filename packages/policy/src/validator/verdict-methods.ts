// The ways to ask a validator for its verdict.
import { isDotless, isPlainAddress, mayBeFlawless } from "@dotatom/grammar/internal";
import type { Email } from "../email/email.js";
import type { Result } from "../issues/issue.js";
import { InvalidEmailError, isError } from "../issues/issue.js";
import { strict } from "../policies/policy.js";
import { hasTopLevelDomain } from "../rules/built-in.js";
import type { AsyncOptions } from "../rules/rule-types.js";
import type { StandardResult } from "./builder-types.js";
import type { Settings } from "./judge-text.js";
import { conclude, judgeText, judgeTextAsync } from "./judge-text.js";

type Verdict = Result<Email, string>;
type View = (result: Verdict) => unknown;

const views: Record<string, View> = {
  isValid: (result) => result.ok,
  isInvalid: (result) => !result.ok,
  validate: (result) => result,
  tryParse: (result) => (result.ok ? result.value : undefined),
  enforceValid(result) {
    if (result.ok) return result.value;
    throw new InvalidEmailError(result.issues);
  },
};

const standardView = (result: Verdict): StandardResult =>
  result.ok ? { value: result.value } : { issues: result.issues.filter(isError) };

export function methodsOf(settings: Settings): object {
  const isAsync = settings.asyncRules.length > 0;
  const validate = (text: unknown): Verdict => conclude(settings, judgeText(settings, text));
  const method = (view: View): unknown =>
    isAsync
      ? async (text: unknown, options?: AsyncOptions) =>
          view(conclude(settings, await judgeTextAsync(settings, text, options)))
      : (text: unknown) => view(validate(text));

  // Most texts need no parse: they are plain, or their shape shows a finding or a failed rule.
  const acceptsPlain = settings.rules.every((rule) => rule.passesPlain);
  const acceptsNoFinding = settings.policy === strict;
  const needsTopLevelDomain = settings.rules.includes(hasTopLevelDomain);
  const isValidInFull = (text: string): boolean =>
    !(acceptsNoFinding && !mayBeFlawless(text)) &&
    !(needsTopLevelDomain && isDotless(text)) &&
    validate(text).ok;
  const isValid = (text: unknown): boolean =>
    typeof text === "string" && ((acceptsPlain && isPlainAddress(text)) || isValidInFull(text));

  return {
    ...Object.fromEntries(
      Object.entries(views).map(([name, view]) => [isAsync ? `${name}Async` : name, method(view)]),
    ),
    ...(!isAsync && { isValid, isInvalid: (text: unknown) => !isValid(text), validate }),
    "~standard": { version: 1, vendor: "dotatom", validate: method(standardView) },
  };
}
