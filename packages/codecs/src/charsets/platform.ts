// The manifest's `browser` field has bundlers take platform.browser.ts in place of this file.
import { normalizeEncoding } from "@exodus/bytes/encoding-browser.js";
import { type FindExtraCharset, findExtraCharset } from "../extra-charsets/find-extra-charset.js";

/** The extra charsets that are there without `enableExtraCharsets`: all of them. */
export const defaultExtras: FindExtraCharset | undefined = findExtraCharset;

/** The name of the WHATWG encoding that has this label, or "". */
export function whatwgName(label: string): string {
  const name = normalizeEncoding(label);
  return name && name !== "replacement" ? name : "";
}
