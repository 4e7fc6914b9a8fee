// Most texts need no parse for a yes or no: they are ordinary, or their shape shows a finding or a failed rule.
import type { Settings } from "@dotatom/core/internal";
import { validate } from "@dotatom/core/internal";
import { isBareAddress, isOrdinaryAddress, isPlainAddress } from "@dotatom/grammar/internal";
import { Email } from "../email/email.js";
import { strict } from "../policies/ladder.js";
import type { BuiltInRule } from "../rules/built-in.js";

export function quickVerdicts(settings: Settings<Email>): object {
  const { policy, steps } = settings;
  const acceptsOrdinary = steps.every(({ action }) => (action as BuiltInRule).passesOrdinary);
  const mayPass = (text: string): boolean => policy !== strict || isBareAddress(text) || text.includes("[");
  const isValid = (text: unknown): boolean =>
    typeof text === "string" &&
    ((acceptsOrdinary && isOrdinaryAddress(text)) || (mayPass(text) && validate(settings, text).ok));
  return {
    isValid,
    isInvalid: (text: unknown) => !isValid(text),
    validate: (text: unknown) =>
      acceptsOrdinary && typeof text === "string" && isPlainAddress(text)
        ? { ok: true, value: new Email(text), issues: [] }
        : validate(settings, text),
  };
}
