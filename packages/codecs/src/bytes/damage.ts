/** What can be wrong with bytes that claim to be in a charset. */
export type TextDamageCode = "unknown-charset" | "undecodable-bytes";

/** What can be wrong with the encoded words of a field. */
export type WordDamageCode = TextDamageCode | "malformed-encoded-word" | "input-too-long";

/** What can be wrong with a quoted-printable or base64 body. */
export type BodyDamageCode =
  "invalid-escape" | "invalid-character" | "invalid-padding" | "data-after-padding";

/** Everything a decoder can report. */
export type DamageCode = WordDamageCode | BodyDamageCode;

/** A flaw that a decoder recovered from, and its span in the input. */
export interface Damage<Code extends DamageCode = DamageCode> {
  readonly code: Code;
  readonly start: number;
  readonly end: number;
}

/** Hears of each flaw. It may throw, to make the decoder strict. */
export type Report<Code extends DamageCode = DamageCode> = (damage: Damage<Code>) => void;
