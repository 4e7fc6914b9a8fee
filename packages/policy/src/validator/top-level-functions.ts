import { strictValidator } from "./builder.js";
import type { Validator } from "./builder-types.js";

const standard = strictValidator();

/** The verdict of `strictValidator()`, with its issues. */
export const validate: Validator["validate"] = standard.validate;

/** The address, if `strictValidator()` accepts it. */
export const tryParse: Validator["tryParse"] = standard.tryParse;

/** The address, if `strictValidator()` accepts it; or else it throws an `InvalidEmailError`. */
export const enforceValid: Validator["enforceValid"] = standard.enforceValid;
