import type { Finding, Match, Parser } from "@dotatom/core";
import type { Tier } from "@dotatom/grammar";
import { addressFindings } from "@dotatom/grammar";
import type { Span } from "@dotatom/grammar/internal";
import { ADDRESS_FINDINGS } from "@dotatom/grammar/internal";
import type { FieldFindingCode } from "./finding-table.js";
import { FIELD_FINDINGS } from "./finding-table.js";

export type { FieldFindingCode };

/** The codes of the field readers and of the address grammar. `extend` adds those of your own field. */
export const fieldFindings = addressFindings.extend(FIELD_FINDINGS);

/** Something odd about a field or a header block. */
export type FieldFinding = Finding<FieldFindingCode, Tier>;

const entries = { ...ADDRESS_FINDINGS, ...FIELD_FINDINGS };

/** A finding that is made outside any parser. */
export function findingAt(code: FieldFindingCode, { start, end }: Span, detail?: string): FieldFinding {
  const { tier } = entries[code];
  return detail ? { code, tier, start, end, detail } : { code, tier, start, end };
}

/** Records a finding over what `parser` matches. */
export const flag: <T>(parser: Parser<T>, code: FieldFindingCode) => Parser<T> = fieldFindings.flag;

/** Adds a finding to those of `match`: over all of it, unless a span is given. */
export function report(match: Match, code: FieldFindingCode, span: Span = match, detail?: string): void {
  match.findings.push(findingAt(code, span, detail));
}

/** Records one finding, which names the first character, over a run of `character`. */
export const flagRun = (character: Parser<unknown>, code: FieldFindingCode): Parser<void> =>
  character
    .atLeast(1)
    .text()
    .inspect((text, match) => report(match, code, match, text[0]));
