import type { Finding } from "../parser/finding.js";
import { expectArgument } from "./arguments.js";
import { INVALID } from "./finding-table.js";

/** What a policy does about a finding. */
export type Action = "accept" | "warn" | "reject";

/** Decides which of a grammar's findings are acceptable. */
export interface Policy {
  /** What the policy does about `finding`. */
  readonly actionFor: (finding: Pick<Finding, "code" | "tier">) => Action;
}

export const rejectAll: Policy = { actionFor: () => "reject" };

export const expectPolicy = (policy: Policy): void => expectArgument(policy?.actionFor, "a policy", policy);

/** `base`, except for the codes and tiers in `actions`. If it has both a code and its tier, the code decides. */
export const amend = (base: Policy, actions: ReadonlyMap<string, Action>): Policy => ({
  ...base,
  actionFor: (finding) =>
    finding.tier === INVALID
      ? "reject"
      : (actions.get(finding.code) ?? actions.get(finding.tier) ?? base.actionFor(finding)),
});

export const accepting = (base: Policy, ...names: string[]): Policy =>
  amend(base, new Map(names.map((name) => [name, "accept"])));
