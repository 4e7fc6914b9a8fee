// What a browser bundle has in place of platform.ts. It holds no table of characters or of labels.

import { TextDecoder } from "@exodus/bytes/encoding-browser.js";
import type { FindExtraCharset } from "../extra-charsets/find-extra-charset.js";

/** The extra charsets that are there without `enableExtraCharsets`: none. */
export const defaultExtras: FindExtraCharset | undefined = undefined;

/** The name of the WHATWG encoding that has this label, or "". */
export function whatwgName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return "";
  }
}
