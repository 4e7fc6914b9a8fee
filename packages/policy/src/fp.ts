// Verdicts as the types of fp-ts. Its `lib/` paths are the only ones that Node can import from ESM.
import * as E from "fp-ts/lib/Either.js";
import type { Eq as Equality } from "fp-ts/lib/Eq.js";
import * as O from "fp-ts/lib/Option.js";
import type { ReadonlyNonEmptyArray } from "fp-ts/lib/ReadonlyNonEmptyArray.js";
import * as TE from "fp-ts/lib/TaskEither.js";
import { expectArgument } from "./arguments/expect.js";
import type { Email } from "./email/email.js";
import type { Issue, IssueCode, Result } from "./issues/issue.js";
import type { AsyncOptions } from "./rules/rule-types.js";
import type { AsyncValidator, Validator } from "./validator/builder-types.js";

/** The issues of a rejection: at least one error, and any warnings. */
export type Issues<Code extends string = IssueCode> = ReadonlyNonEmptyArray<Issue<Code>>;

/** Compares addresses as `Email.equals` does. */
export const Eq: Equality<Email> = { equals: (one, other) => one.equals(other) };

/** Any `Result` as an `Either`. A `Right` has no place for warnings. */
export const toEither = <T, Code extends string>(result: Result<T, Code>): E.Either<Issues<Code>, T> =>
  result.ok ? E.right(result.value) : E.left(result.issues as Issues<Code>);

/** Makes a function that gives the address or the issues. */
export function validateEither<Code extends string>(
  validator: Validator<Code>,
): (text: unknown) => E.Either<Issues<Code>, Email> {
  expectArgument(validator?.validate, "a validator without asynchronous rules", validator);
  return (text) => toEither(validator.validate(text));
}

/** Makes a function that gives the address, if it is acceptable. */
export function validateOption<Code extends string>(
  validator: Validator<Code>,
): (text: unknown) => O.Option<Email> {
  const validate = validateEither(validator);
  return (text) => O.fromEither(validate(text));
}

/** Like `validateEither`, for any validator. A rule that throws, or an abort, gives an `Error` on the left. */
export function validateTaskEither<Code extends string>(
  validator: Validator<Code> | AsyncValidator<Code>,
  options?: AsyncOptions,
): (text: unknown) => TE.TaskEither<Issues<Code> | Error, Email> {
  const either = validator as Partial<Validator<Code> & AsyncValidator<Code>> | undefined;
  const validate = either?.validateAsync ?? either?.validate;
  expectArgument(validate, "a validator", validator);
  return (text) =>
    TE.flatMapEither(
      TE.tryCatch(async () => validate(text, options), E.toError),
      toEither,
    );
}
