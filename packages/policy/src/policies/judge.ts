import type { HasFindings, Policy } from "@dotatom/core/internal";
import { judgeBy } from "@dotatom/core/internal";
import type { Result } from "../issues/issue-types.js";
import { mailTable } from "../issues/mail-table.js";

/** Applies a policy to the findings of an address, a list or a field. Other grammars have their own `judge`. */
export const judge = <Parsed extends HasFindings>(
  policy: Policy,
  parsed: Parsed,
): Result<Parsed, Parsed["findings"][number]["code"]> =>
  judgeBy(mailTable, policy, parsed) as Result<Parsed, string>;
