// How a message shows a finding's detail.
import { codePointName, escapeInvisible } from "@dotatom/core/internal";

/** The detail of a domain that may be sound, on a platform that cannot map it. See `setDomainMapping`. */
export const UNCHECKED = "unchecked";

// The first that fits is the kind.
const KINDS = [
  ["line break", /[\n-\r\x85\u2028\u2029]/],
  ["tab", /\t/],
  ["space", /\p{Zs}/u],
  ["unreadable", /[\p{Cs}\p{Co}\p{Cn}\ufffd]/u],
  ["invisible", /[\p{C}\p{DI}\u2800\ufffc\u{1d159}]/u],
  ["full-width", /[\uff01-\uff5e]/],
  ["backslash", /\\/],
] as const;

/** What a message must say of a character, since quoting it would show nothing or mislead. */
export type CharacterKind = (typeof KINDS)[number][0];

/** It is `undefined` for a character that speaks for itself. */
export const characterKind = (character: string): CharacterKind | undefined =>
  KINDS.find(([, members]) => members.test(character))?.[0];

export const inQuotes = (detail: string = ""): string => `"${escapeInvisible(detail)}"`;

/** A character in English: `a line break`, `the invisible character "<U+200B>"`, `the full-width "，"` or `"/"`. */
export function characterName(character: string = ""): string {
  const kind = characterKind(character);
  if (kind === "line break" || kind === "tab" || kind === "space") return `a ${kind}`;
  if (kind === "unreadable" || kind === "invisible")
    return `the ${kind} character "<${codePointName(character)}>"`;
  return kind ? `the ${kind} "${character}"` : `"${character}"`;
}

export const inBytes = (count: string | undefined): string => `${count} byte${count === "1" ? "" : "s"}`;
