// The e-mail validator: core's validator over the address grammar, with more methods.
import type { Format, Policy, Settings } from "@dotatom/core/internal";
import {
  allow,
  buildValidator,
  expectPolicy,
  hasAsyncRule,
  ruleStep,
  withSteps,
} from "@dotatom/core/internal";
import { isReadyToSend, readAddress } from "@dotatom/grammar/internal";
import { Email } from "../email/email.js";
import { addressTable } from "../issues/address-table.js";
import { InvalidEmailError } from "../issues/invalid-email-error.js";
import { strict } from "../policies/ladder.js";
import { ownRulesOf } from "../policies/own-rules.js";
import { RULE_MESSAGES, RULE_METHODS } from "../rules/built-in.js";
import type { Part } from "../rules/rule-types.js";
import type { Validator } from "./builder-types.js";
import { quickVerdicts } from "./quick-verdict.js";
import type { PartOptions } from "./typed-parts.js";
import { typedPart } from "./typed-parts.js";

function addressMethods(settings: Settings<Email>): object {
  const withPart = (part: Part) => (reader: unknown, options?: PartOptions<string>) =>
    withSteps(settings, { kind: "refinement", action: typedPart(part, reader, options) });
  const ruleMethods = Object.entries(RULE_METHODS).map(([name, ruleFor]) => [
    name,
    (...args: never[]) => withSteps(settings, ruleStep(ruleFor(...args))),
  ]);
  return {
    ...(!hasAsyncRule(settings) && quickVerdicts(settings)),
    withLocalPart: withPart("local-part"),
    withDomain: withPart("domain"),
    allowDisplayName: () => allow(settings, "display-name"),
    allowNonstandardDots: () => allow(settings, "leading-dot", "trailing-dot"),
    ...Object.fromEntries(ruleMethods),
  };
}

const addressFormat: Format<Email> = {
  table: addressTable,
  read(text) {
    if (isReadyToSend(text)) return { ok: true, build: () => new Email(text), findings: [] };
    const { parts, findings } = readAddress(text);
    return parts
      ? { ok: true, build: () => new Email(text, parts, findings), findings }
      : { ok: false, findings };
  },
  ruleDefaults: {
    code: "custom-rule",
    message: RULE_MESSAGES["custom-rule"],
    parts: ["local-part", "domain"],
  },
  ruleCodes: Object.keys(RULE_MESSAGES),
  spanOf: Email.spanOf,
  Refusal: InvalidEmailError,
  methods: addressMethods,
};

/** A validator with a policy and no rules. The default policy is `strict`. */
export function validator(policy: Policy = strict): Validator {
  expectPolicy(policy);
  const steps = ownRulesOf(policy).map(ruleStep);
  return buildValidator({ format: addressFormat, policy, steps, messages: new Map() }) as Validator;
}

/** The validator for a sign-up form: `validator().disallowIpDomain().requireTopLevelDomain()`. */
export const strictValidator = (): Validator => validator().disallowIpDomain().requireTopLevelDomain();
