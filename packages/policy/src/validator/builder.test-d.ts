import { expectTypeOf, test } from "vitest";
import type { Email, IssueCode } from "../index.js";
import { definePolicy, validate, validator } from "../index.js";

test("a result narrows on ok, and its codes are a union", () => {
  const result = validate("kim@example.com");
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Email>();
  expectTypeOf(result.issues[0]?.code).toEqualTypeOf<IssueCode | undefined>();
});

test("a rule adds its code", () => {
  const built = validator().withRule((email) => email.isAscii, { code: "mine" });
  expectTypeOf(built.validate("").issues[0]?.code).toEqualTypeOf<IssueCode | "mine" | undefined>();
  built.withMessages({ mine: "…", "missing-at": "…" });
  // @ts-expect-error: no such code
  built.withMessages({ yours: "…" });
  // @ts-expect-error: leaves nothing to accept
  built.allow("missing-at");
  // @ts-expect-error: no such code
  definePolicy({ accept: ["typo"] });
});

test("an asynchronous rule takes the synchronous methods away", () => {
  const built = validator()
    .withAsyncRule(async () => true)
    .requireAscii();
  expectTypeOf(built).not.toHaveProperty("isValid");
  expectTypeOf(built.isValidAsync).returns.toEqualTypeOf<Promise<boolean>>();
  // @ts-expect-error: a promise is no verdict
  validator().withRule(async () => true);
});
