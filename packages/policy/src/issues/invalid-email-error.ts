import { ValidationError } from "@dotatom/core/internal";
import type { Issue } from "./issue-types.js";

/** What `enforceValid` throws. Its message is that of the first error. */
export class InvalidEmailError extends ValidationError {
  override name = "InvalidEmailError";
  declare readonly issues: readonly Issue<string>[];
}
