// `html` and `jmail` also object to things that are no finding. A policy that extends one inherits its rules.
import type { Policy } from "@dotatom/core/internal";
import type { Rule } from "../rules/rule-types.js";

type PolicyWithRules = Policy & { readonly rules?: readonly Rule<string>[] };

export const withOwnRules = (policy: Policy, rules: readonly Rule<string>[]): PolicyWithRules => ({
  ...policy,
  rules,
});

export const ownRulesOf = (policy: PolicyWithRules): readonly Rule<string>[] => policy.rules ?? [];
