import type { Finding, Match, Parser } from "@dotatom/core/internal";

/**
 * How odd a finding is, from the mildest on. Each policy of the ladder accepts one tier more than the
 * one before it, and none accepts `invalid`.
 */
export type Tier = "unusual" | "header-only" | "obsolete" | "undeliverable" | "malformed" | "invalid";

export type Side = "local-part" | "domain";

interface CodesByTier {
  unusual:
    | "quoted-local-part"
    | "invisible-character"
    | "unstable-character"
    | "encoded-word-in-address"
    | "numeric-top-level-domain"
    | "ip-leading-zero";
  "header-only": "comment" | "surrounding-space" | "non-smtp-quoting";
  obsolete:
    | "gap-beside-at"
    | "gap-beside-dot"
    | "partly-quoted-local-part"
    | "control-character"
    | "repeated-fold"
    | "source-route"
    | "dot-in-name"
    | "ipv6-single-group-compressed"
    | "empty-list-member";
  undeliverable:
    | "local-part-too-long"
    | "label-too-long"
    | "domain-too-long"
    | "address-too-long"
    | "leading-hyphen"
    | "trailing-hyphen"
    | "not-a-host-name"
    | "invalid-international-domain"
    | "invalid-punycode"
    | "invalid-ip-address";
  malformed:
    | "leading-dot"
    | "trailing-dot"
    | "consecutive-dots"
    | "only-dots"
    | "domain-trailing-dot"
    | "escape-outside-quotes"
    | "display-name"
    | "dot-in-name"
    | "at-in-name"
    | "special-in-name"
    | "route-without-brackets"
    | "unclosed-angle-bracket"
    | "extra-angle-bracket"
    | "wrong-separator"
    | "unclosed-group"
    | "missing-group-name"
    | "unclosed-name"
    | "comma-in-name"
    | "encoded-word-in-quotes"
    | "damaged-encoded-word";
  invalid:
    | "input-too-long"
    | "empty"
    | "missing-at"
    | "multiple-at"
    | "multiple-addresses"
    | "missing-local-part"
    | "missing-domain"
    | "domain-leading-dot"
    | "consecutive-dots"
    | `${"space" | "comma" | "bad-character"}-in-${Side}`
    | "bad-character"
    | "misplaced-quote"
    | "misplaced-comment"
    | "unclosed-quote"
    | "unclosed-comment"
    | "unclosed-bracket"
    | "comment-too-deep"
    | "unexpected-text";
}

/** The code of anything that the address grammar can find. */
export type AddressFindingCode = CodesByTier[Tier];

/** Something odd about an address or a list of them. */
export type AddressFinding = Finding<AddressFindingCode, Tier>;

export interface Span {
  readonly start: number;
  readonly end: number;
}

export const byStart = (one: Span, other: Span): number => one.start - other.start;

/** Records a finding over what `parser` matches. */
export const flag = <T, In extends Tier>(parser: Parser<T>, tier: In, code: CodesByTier[In]): Parser<T> =>
  parser.flag(code, tier);

/** Adds a finding to those of `match`: over all of it, unless a span is given. */
export function report<In extends Tier>(
  match: Match,
  tier: In,
  code: CodesByTier[In],
  { start, end }: Span = match,
  detail?: string,
): void {
  match.findings.push(detail ? { code, tier, start, end, detail } : { code, tier, start, end });
}

/** Like `flag`, for one character, which the finding then names. */
export const flagCharacter = <In extends Tier>(
  parser: Parser<unknown>,
  tier: In,
  code: CodesByTier[In],
): Parser<void> =>
  parser.inspect((_, match) => {
    const [character] = match.input.slice(match.start);
    reportCharacter(match, tier, code, character);
  });

/** Where `piece` first stands in `match`, or else all of `match`. */
export function spanOf(match: Match, piece: string): Span {
  const start = match.start + match.input.slice(match.start, match.end).indexOf(piece);
  return start < match.start ? match : { start, end: start + piece.length };
}

/** Reports the first place in `match` where `character` stands, if there is a character. */
export function reportCharacter<In extends Tier>(
  match: Match,
  tier: In,
  code: CodesByTier[In],
  character: string | undefined,
): void {
  if (character) report(match, tier, code, spanOf(match, character), character);
}
