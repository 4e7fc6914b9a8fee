// RFC 2046 section 5.1.1.
import { charClass, matches } from "@dotatom/core/internal";
import { excerpt } from "../syntax/argument-errors.js";

/** Whether the caller made a value up, or a reader gave it. */
export type Origin = "new" | "read";

const MAX_LENGTH = 70;

const CHARACTERS = {
  // bchars
  new: [charClass("0-9A-Za-z'()+_,./:=? -").many(), "ASCII letters, digits, spaces and '()+_,-./:=?"],
  // Mail that exists has other symbols in its boundaries, and its body cannot do without them.
  read: [charClass(" -~").many(), "printable ASCII"],
} as const;

function faultOf(boundary: string, origin: Origin): string | undefined {
  const [characters, description] = CHARACTERS[origin];
  if (!boundary || boundary.length > MAX_LENGTH) return `must have from 1 to ${MAX_LENGTH} characters`;
  if (!matches(characters, boundary)) return `may hold only ${description}`;
  return boundary.endsWith(" ") ? "cannot end with a space" : undefined;
}

export function requireBoundary(boundary: string | undefined, origin: Origin): void {
  if (boundary === undefined) return;
  const fault = faultOf(boundary, origin);
  if (fault) throw new RangeError(`The boundary ${excerpt(boundary)} ${fault}`);
}
