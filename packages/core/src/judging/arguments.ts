import { escapeInvisible } from "../text/escape.js";

/** Throws a `TypeError` that says what was `expected` in place of `value`, unless `ok`. */
export function expectArgument(ok: unknown, expected: string, value: unknown): asserts ok {
  if (ok) return;
  const shown = typeof value === "string" ? `"${escapeInvisible(value.slice(0, 60))}"` : typeof value;
  throw new TypeError(`Expected ${expected}, not ${shown}`);
}

/** Throws for the first key of `unknown`, which holds what is left when the known options are taken out. */
export function expectNoOptions(unknown: object): void {
  for (const key in unknown) expectArgument(false, "a known option", key);
}
