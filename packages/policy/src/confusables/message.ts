import { inQuotes } from "@dotatom/grammar/internal";
import { twinOf } from "./twins.js";

/** Why a character was refused, as far as the character itself shows that. */
export function kindOf(character: string): "twin" | "letter" | "other" {
  if (twinOf(character)) return "twin";
  return /(?!\p{DI})\p{L}/u.test(character) ? "letter" : "other";
}

export function confusableMessage(character: string): string {
  const shown = inQuotes(character);
  return {
    twin: `The address contains ${shown}, which only looks like ${inQuotes(twinOf(character))}.`,
    letter: `The address contains ${shown}, a letter from another alphabet.`,
    other: `The address contains ${shown}, which is probably not part of it.`,
  }[kindOf(character)];
}
