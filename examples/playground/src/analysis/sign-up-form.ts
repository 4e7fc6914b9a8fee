// What the form of the manual's "A sign-up form" says about a text.
import { strictValidator } from "dotatom";
import { disallowConfusables } from "dotatom/policy/confusables";
import { de } from "dotatom/policy/locales/de";
import { es } from "dotatom/policy/locales/es";
import { fr } from "dotatom/policy/locales/fr";
import { ja } from "dotatom/policy/locales/ja";
import { pt } from "dotatom/policy/locales/pt";
import { zh } from "dotatom/policy/locales/zh";
import { tidyAddress } from "dotatom/policy/tidy";
import { suggestAddress } from "dotatom/policy/typos";
import type { Language } from "../catalog.js";
import { clip } from "./faults.js";

/** What a form would show under its field. */
export interface FormAnswer {
  readonly language: Language;
  /** Why the address is refused, if it is. */
  readonly reason: string | undefined;
  /** The text that was checked, if tidying changed it. */
  readonly tidied: string | undefined;
  readonly suggestion: string | undefined;
}

const MESSAGES = { en: {}, de, es, fr, pt, ja, zh } satisfies Record<Language, unknown>;

const rules = strictValidator().withRule(disallowConfusables());

/** Tidies `text`, checks it, and looks for a typo in its domain. */
export function askForm(text: string, language: Language): FormAnswer {
  const tidied = tidyAddress(text);
  const { issues } = rules.withMessages(MESSAGES[language]).validate(tidied);
  return {
    language,
    reason: issues.find(({ severity }) => severity === "error")?.message,
    tidied: tidied === text ? undefined : clip(tidied),
    suggestion: suggestAddress(tidied),
  };
}
