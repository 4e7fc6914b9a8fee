import type { Parser } from "@dotatom/core";
import { string } from "@dotatom/core";
import { Applicative } from "@dotatom/core/fp";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { sequenceT } from "fp-ts/lib/Apply.js";
import type { Either } from "fp-ts/lib/Either.js";
import { expectTypeOf, test } from "vitest";
import { requireMailServer } from "../dns.js";
import type { Issues } from "../fp.js";
import { validateEither } from "../fp.js";
import type { Email, IssueCode } from "../index.js";
import { strictValidator } from "../index.js";
import { warnOfTypos } from "../typos.js";

const signUp = strictValidator().withRule(warnOfTypos());
const waiting = signUp.withAsyncRule(async () => true);

test("every validator is a Standard Schema from text to Email", () => {
  expectTypeOf(signUp).toExtend<StandardSchemaV1<string, Email>>();
  expectTypeOf(waiting).toExtend<StandardSchemaV1<string, Email>>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof signUp>>().toEqualTypeOf<string>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof waiting>>().toEqualTypeOf<Email>();
});

test("an opt-in rule adds its codes", () => {
  expectTypeOf(validateEither(signUp)).returns.toEqualTypeOf<
    Either<Issues<IssueCode | "possible-typo">, Email>
  >();
  signUp.withAsyncRule(requireMailServer({ servers: ["127.0.0.1"] })).withMessages({ "null-mx": "No mail" });
  // @ts-expect-error The rule with this code has not been added.
  signUp.withMessages({ "null-mx": "No mail" });
  // @ts-expect-error It has to wait.
  signUp.withRule(requireMailServer({ servers: ["127.0.0.1"] }));
});

test("the functions of fp-ts know Parser", () => {
  expectTypeOf(sequenceT(Applicative)(string("a"), string("b"))).toEqualTypeOf<Parser<["a", "b"]>>();
});
