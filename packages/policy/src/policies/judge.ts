import type { Finding } from "@dotatom/core/internal";
import { expectArgument } from "../arguments/expect.js";
import { allMessages } from "../issues/all-messages.js";
import type { Result } from "../issues/issue.js";
import { toResult } from "../issues/issue.js";
import type { Policy } from "./policy.js";
import { expectPolicy, issuesOf } from "./policy.js";

/** Applies a policy to anything that has findings: a list, a field, or a parse by a grammar of your own. */
export function judge<Parsed extends { readonly findings: readonly Finding[] }>(
  policy: Policy,
  parsed: Parsed,
): Result<Parsed, Parsed["findings"][number]["code"]> {
  expectPolicy(policy);
  expectArgument(Array.isArray(parsed?.findings), "something with findings", parsed);
  return toResult(parsed, issuesOf(policy, parsed.findings, allMessages));
}
