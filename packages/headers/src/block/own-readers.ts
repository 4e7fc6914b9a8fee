// The readers that a user gives to `parseHeaders`.
import { matches } from "@dotatom/core/internal";
import { excerpt, wrongType } from "../syntax/argument-errors.js";
import { fieldName } from "./lines.js";

export type FieldReader = (raw: string) => unknown;

/** Functions that read a field's raw value, each under the name of its field, in any case. */
export type FieldReaders = { readonly [name: string]: FieldReader };

/** Checks `readers`, and keys them in lower case. Of two names that differ only in case, the later counts. */
export function readersByName(readers: FieldReaders | undefined): Map<string, FieldReader> | undefined {
  if (readers === undefined) return;
  if (typeof readers !== "object" || !readers || Symbol.iterator in readers) {
    throw wrongType("a plain object of functions for readers", readers);
  }
  const byName = new Map<string, FieldReader>();
  for (const [name, reader] of Object.entries(readers)) {
    if (!matches(fieldName, name)) throw new RangeError(`${excerpt(name)} in readers is not a field name`);
    if (typeof reader !== "function")
      throw wrongType(`a function for the reader of ${excerpt(name)}`, reader);
    byName.set(name.toLowerCase(), reader);
  }
  return byName;
}
