import { escapeInvisible } from "@dotatom/core/internal";

/** A short piece of `text` that is safe in a message. */
export const excerpt = (text: string): string =>
  `"${escapeInvisible(text.slice(0, 40))}${text.length > 40 ? "..." : ""}"`;

/** The error for an argument of the wrong type. */
export const wrongType = (expected: string, given: unknown): TypeError =>
  new TypeError(
    `Expected ${expected}, not ${given === null ? given : Array.isArray(given) ? "an array" : typeof given}`,
  );

export function requireString(given: unknown, what: string): asserts given is string {
  if (typeof given !== "string") throw wrongType(`a string for ${what}`, given);
}
