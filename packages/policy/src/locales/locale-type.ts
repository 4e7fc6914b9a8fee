import type { CharacterKind } from "@dotatom/grammar/internal";
import type { IssueCode } from "../issues/issue-types.js";
import type { OF_RULES } from "./english.js";
import type { Variant } from "./variants.js";

/** Every code that an e-mail validator or one of our rules can give. */
export type LocaleCode = IssueCode | keyof typeof OF_RULES;

/** The texts of one language, as plain data for `defineLocale`. A missing text fails the type check. */
export interface Locale {
  /** A language tag such as `"de"`, which decides the plural rules. */
  readonly language: string;
  /** How a message names each kind of character. `{}` stands for the character, or its number if it is invisible. */
  readonly characters: Readonly<Record<CharacterKind | "other", string>>;
  /** A number of bytes, in each plural form that the language has. `{}` stands for the number. */
  readonly bytes: Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;
  /**
   * A text for each code, and for each special case of a code, whose key has a slash. It may hold the
   * placeholders `{character}`, `{twin}`, `{bytes}`, `{domain}` and `{detail}`.
   */
  readonly messages: Readonly<Record<LocaleCode | Variant, string>>;
}
