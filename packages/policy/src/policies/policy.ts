import type { Finding } from "@dotatom/core/internal";
import { expectArgument } from "../arguments/expect.js";
import type { Templates } from "../issues/address-messages.js";
import { messageFor } from "../issues/address-messages.js";
import type { Issue } from "../issues/issue.js";
import type { Rule } from "../rules/rule-types.js";

/** What a policy does about a finding. */
export type Action = "accept" | "warn" | "reject";

/** Decides which of the grammar's findings are acceptable. */
export interface Policy {
  /** What the policy does about `finding`. */
  readonly actionFor: (finding: Pick<Finding, "code" | "tier">) => Action;
  /** @internal What `html` and `jmail` ask of an address that the grammar finds nothing odd about. */
  readonly rules?: readonly Rule<string>[];
}

/** The default: the bare address that any mailer reads the same way. It accepts no finding. */
export const strict: Policy = { actionFor: () => "reject" };

export const expectPolicy = (policy: Policy): void => expectArgument(policy?.actionFor, "a policy", policy);

/** `base`, except for the codes and tiers in `actions`. A code counts for more than its tier. */
export const extend = (base: Policy, actions: ReadonlyMap<string, Action>): Policy => ({
  rules: base.rules,
  actionFor: (finding) =>
    finding.tier === "invalid"
      ? "reject"
      : (actions.get(finding.code) ?? actions.get(finding.tier) ?? base.actionFor(finding)),
});

export const accepting = (base: Policy, ...names: string[]): Policy =>
  extend(base, new Map(names.map((name) => [name, "accept"])));

export function issuesOf(
  policy: Policy,
  findings: readonly Finding[],
  templates: Templates,
): Issue<string>[] {
  const issues: Issue<string>[] = [];
  for (const finding of findings) {
    const action = policy.actionFor(finding);
    if (action === "accept") continue;
    const severity = action === "warn" ? "warning" : "error";
    // V8 takes many times as long to add to a spread object.
    issues.push(
      Object.assign({}, finding, { severity, message: messageFor(finding, templates) }) as Issue<string>,
    );
  }
  return issues;
}
