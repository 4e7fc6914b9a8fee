import type { Tier } from "@dotatom/grammar/internal";
import { expectArgument } from "../arguments/expect.js";
import { fatalMessages } from "../issues/address-messages.js";
import { allMessages } from "../issues/all-messages.js";
import { fatalFieldMessages } from "../issues/field-messages.js";
import type { FindingCode } from "../issues/issue.js";
import type { Action, Policy } from "./policy.js";
import { expectPolicy, extend, strict } from "./policy.js";

/** What a policy changes about the one that it extends. Each list holds codes, tiers or both. */
export interface PolicyDefinition {
  /** The default is `strict`. */
  readonly extends?: Policy;
  readonly accept?: readonly (FindingCode | Tier)[];
  readonly warn?: readonly (FindingCode | Tier)[];
  readonly reject?: readonly (FindingCode | Tier)[];
}

const TIERS: readonly string[] = [
  "unusual",
  "header-only",
  "obsolete",
  "undeliverable",
  "malformed",
  "invalid",
];

/** Makes a policy. A code counts for more than its tier. The tier `invalid` is always rejected. */
export function definePolicy({ extends: base = strict, ...lists }: PolicyDefinition): Policy {
  expectPolicy(base);
  const actions = new Map<string, Action>();
  for (const [action, names = []] of Object.entries(lists)) {
    const isAction = action === "accept" || action === "warn" || action === "reject";
    expectArgument(isAction, "extends, accept, warn or reject", action);
    expectArgument(Array.isArray(names), `an array for ${action}`, names);
    for (const name of names) {
      expectArgument(
        TIERS.includes(name) || Object.hasOwn(allMessages, name),
        "a finding's code or tier",
        name,
      );
      const isFatal =
        name === "invalid" || Object.hasOwn(fatalMessages, name) || Object.hasOwn(fatalFieldMessages, name);
      expectArgument(action === "reject" || !isFatal, "a finding that leaves something to accept", name);
      expectArgument((actions.get(name) ?? action) === action, "a code or tier in one list only", name);
      actions.set(name, action);
    }
  }
  return Object.freeze(extend(base, actions));
}
