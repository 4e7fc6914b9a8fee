import type { Finding, Match, Parser } from "@dotatom/core/internal";
import type { Span, Tier } from "@dotatom/grammar/internal";

/** The tier of each finding. A code that the address grammar has too has the same tier there. */
export const TIERS = {
  "control-character": "obsolete",
  "repeated-fold": "obsolete",
  "space-before-colon": "obsolete",
  "repeated-field": "obsolete",
  "short-year": "obsolete",
  "obsolete-zone": "obsolete",
  "gap-in-date": "obsolete",
  "obsolete-message-id": "obsolete",
  "words-beside-message-id": "obsolete",
  "no-message-id": "obsolete",

  "line-too-long": "undeliverable",

  "not-a-field": "malformed",
  "not-utf8": "malformed",
  "stray-line-break": "malformed",
  "damaged-encoded-word": "malformed",
  "unseparated-encoded-word": "malformed",
  "non-ascii-token": "malformed",
  "missing-disposition": "malformed",
  "unknown-transfer-encoding": "malformed",
  "empty-parameter": "malformed",
  "missing-semicolon": "malformed",
  "bad-parameter-name": "malformed",
  "missing-parameter-value": "malformed",
  "unquoted-parameter-value": "malformed",
  "encoded-word-in-parameter": "malformed",
  "duplicate-parameter": "malformed",
  "missing-section": "malformed",
  "quoted-extended-value": "malformed",
  "damaged-extended-value": "malformed",
  "missing-charset": "malformed",
  "misplaced-charset": "malformed",
  "unknown-charset": "malformed",
  "undecodable-bytes": "malformed",
  "nonstandard-date": "malformed",
  "wrong-weekday": "malformed",
  "year-before-1900": "malformed",
  "unknown-zone": "malformed",
  "missing-zone": "malformed",
  "malformed-message-id": "malformed",
  "missing-angle-bracket": "malformed",
  "text-beside-message-id": "malformed",

  "input-too-long": "invalid",
  "unexpected-text": "invalid",
  "unclosed-quote": "invalid",
  "unclosed-comment": "invalid",
  "comment-too-deep": "invalid",
  "forbidden-character": "invalid",
  "empty-field": "invalid",
  "invalid-content-type": "invalid",
  "invalid-transfer-encoding": "invalid",
  "invalid-mime-version": "invalid",
  "invalid-parameter": "invalid",
  "conflicting-parameter": "invalid",
  "repeated-section": "invalid",
  "invalid-date": "invalid",
  "date-out-of-range": "invalid",
  "invalid-message-id": "invalid",
  "multiple-message-ids": "invalid",
} as const satisfies Record<string, Tier>;

/** The code of anything that the readers of this package can find, addresses aside. */
export type FieldFindingCode = keyof typeof TIERS;

/** Something odd about a field or a header block. */
export type FieldFinding = Finding<FieldFindingCode, Tier>;

export const findingAt = (code: FieldFindingCode, { start, end }: Span, detail?: string): FieldFinding =>
  detail ? { code, tier: TIERS[code], start, end, detail } : { code, tier: TIERS[code], start, end };

/** Records a finding over what `parser` matches. */
export const flag = <T>(parser: Parser<T>, code: FieldFindingCode): Parser<T> =>
  parser.flag(code, TIERS[code]);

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
