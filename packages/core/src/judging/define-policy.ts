import { expectArgument } from "./arguments.js";
import type { FindingTable } from "./finding-table.js";
import { entryOf, INVALID } from "./finding-table.js";
import type { Action, Policy } from "./policy.js";
import { amend, expectPolicy, rejectAll } from "./policy.js";

/** What a policy changes about the one that it extends. Each list holds codes, tiers or both. */
export interface PolicyDefinition<Name extends string = string> {
  /** The default rejects every finding. */
  readonly extends?: Policy;
  readonly accept?: readonly Name[];
  readonly warn?: readonly Name[];
  readonly reject?: readonly Name[];
}

/** Makes a policy, and throws for a name that is neither a code nor a tier of `table`. */
export function policyOver(table: FindingTable, definition: PolicyDefinition): Policy {
  expectArgument(definition && typeof definition === "object", "an object", definition);
  const { extends: base = rejectAll, ...lists } = definition;
  expectPolicy(base);
  const tiers = Object.values(table).map(({ tier }) => tier);
  const actions = new Map<string, Action>();
  for (const [action, names = []] of Object.entries(lists)) {
    const isAction = action === "accept" || action === "warn" || action === "reject";
    expectArgument(isAction, "extends, accept, warn or reject", action);
    expectArgument(Array.isArray(names), `an array for ${action}`, names);
    for (const name of names) {
      const tier = entryOf(table, name)?.tier ?? name;
      expectArgument(tiers.includes(tier), "a finding's code or tier", name);
      expectArgument(
        action === "reject" || tier !== INVALID,
        "a finding that leaves something to accept",
        name,
      );
      expectArgument((actions.get(name) ?? action) === action, "a code or tier in one list only", name);
      actions.set(name, action);
    }
  }
  return Object.freeze(amend(base, actions));
}
