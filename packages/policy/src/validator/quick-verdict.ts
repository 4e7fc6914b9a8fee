// Most texts need no parse for a yes or no: they are plain, or their shape shows a finding or a failed rule.
import type { Settings } from "@dotatom/core/internal";
import { validate } from "@dotatom/core/internal";
import { isDotless, isPlainAddress, mayBeFlawless } from "@dotatom/grammar/internal";
import type { Email } from "../email/email.js";
import { strict } from "../policies/ladder.js";
import type { BuiltInRule } from "../rules/built-in.js";
import { hasTopLevelDomain } from "../rules/built-in.js";

export function quickVerdicts(settings: Settings<Email>): object {
  const { policy, steps } = settings;
  const acceptsPlain = steps.every(({ action }) => (action as BuiltInRule).passesPlain);
  const acceptsNoFinding = policy === strict;
  const needsTopLevelDomain = steps.some(({ action }) => action === hasTopLevelDomain);
  const isValidInFull = (text: string): boolean =>
    !(acceptsNoFinding && !mayBeFlawless(text)) &&
    !(needsTopLevelDomain && isDotless(text)) &&
    validate(settings, text).ok;
  const isValid = (text: unknown): boolean =>
    typeof text === "string" && ((acceptsPlain && isPlainAddress(text)) || isValidInFull(text));
  return { isValid, isInvalid: (text: unknown) => !isValid(text) };
}
