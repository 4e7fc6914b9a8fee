// Core's issues and results, with the codes and tiers of mail. They are types of their own and no aliases, so that
// the declaration files of a program which does not import core can name them.
import type * as core from "@dotatom/core/internal";
import type { AddressFindingCode, Tier } from "@dotatom/grammar/internal";
import type { FieldFindingCode } from "@dotatom/headers/internal";
import type { RuleCode } from "../rules/built-in.js";

/** The code of anything that a reader can find, in an address, a list or another field. */
export type FindingCode = AddressFindingCode | FieldFindingCode;

/** The code of anything that a validator can report before rules of your own are added. */
export type IssueCode = AddressFindingCode | RuleCode | "not-a-string";

/** A finding or a failed rule, as a policy judged it. */
export interface Issue<Code extends string = IssueCode, In extends string = Tier>
  extends core.Issue<Code, In> {}

/** A verdict. An accepted value can still have issues, all of them warnings. */
export type Result<T, Code extends string = IssueCode, In extends string = Tier> =
  | { readonly ok: true; readonly value: T; readonly issues: readonly Issue<Code, In>[] }
  | { readonly ok: false; readonly issues: readonly Issue<Code, In>[] };
