// Finds the fields that have a name.
import { requireString } from "../syntax/argument-errors.js";
import { lowerAscii } from "../syntax/lexical.js";
import type { Field } from "./field.js";

/** Up to this many fields, going through them is quicker than building an index. */
export const MAX_UNINDEXED = 100;

function indexOf(fields: readonly Field[], keys: readonly string[]): Map<string, Field[]> {
  const index = new Map<string, Field[]>();
  fields.forEach((field, place) => {
    const key = keys[place] as string;
    if (!index.get(key)?.push(field)) index.set(key, [field]);
  });
  return index;
}

/** `keys` has the name of each of `fields` in lower case. */
export function lookUpIn(fields: readonly Field[], keys: readonly string[]): (name: string) => Field[] {
  let index: Map<string, Field[]> | undefined;
  return (name) => {
    requireString(name, "the field name");
    const key = lowerAscii(name);
    if (fields.length <= MAX_UNINDEXED) return fields.filter((_, place) => keys[place] === key);
    index ??= indexOf(fields, keys);
    return index.get(key) ?? [];
  };
}
