import { charClass, defineFindings, string } from "@dotatom/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf, test } from "vitest";
import { validateEither, validateOption, validateTaskEither } from "../fp.js";
import type { AsyncValidator, Email, IssueCode, Validator } from "../index.js";
import { strictValidator } from "../index.js";
import { validateAddressList } from "../list.js";
import { warnOfTypos } from "../typos.js";

const ticket = string("ticket+").next(charClass("0-9").map(Number));
const tenant = charClass("a-z").many().text();
const support = strictValidator().withLocalPart(ticket, { code: "not-a-ticket" }).withDomain(tenant);

type Parts = { readonly localPart: number; readonly domain: string };

test("parsed keeps its type through the builder and its asynchronous form", async () => {
  const built = support
    .requireAscii()
    .withRule(warnOfTypos())
    .withRules(({ parsed }) => parsed.localPart > 0)
    .allow("comment");
  expectTypeOf(built.enforceValid("").parsed).toEqualTypeOf<Parts>();
  expectTypeOf(built.enforceValid("").toJSON().parsed).toEqualTypeOf<Parts>();
  const waiting = built.withAsyncRule(async ({ parsed }) => !parsed.domain).withLocalPart(tenant);
  expectTypeOf((await waiting.enforceValidAsync("")).parsed.localPart).toEqualTypeOf<string>();
  expectTypeOf(support).toExtend<Validator<string>>();
  expectTypeOf(waiting).toExtend<AsyncValidator<string>>();
  expectTypeOf(support.enforceValid("")).toExtend<Email>();
  expectTypeOf(support.validate("").issues[0]?.code).toEqualTypeOf<
    IssueCode | "not-a-ticket" | "unexpected-domain" | undefined
  >();
});

test("and through Standard Schema, fp-ts and lists", async () => {
  expectTypeOf<StandardSchemaV1.InferOutput<typeof support>["parsed"]>().toEqualTypeOf<Parts>();
  const either = validateEither(support)("");
  if (either._tag === "Right") expectTypeOf(either.right.parsed).toEqualTypeOf<Parts>();
  const option = validateOption(support)("");
  if (option._tag === "Some") expectTypeOf(option.value.parsed).toEqualTypeOf<Parts>();
  const task = await validateTaskEither(support.withAsyncRule(async () => true))("")();
  if (task._tag === "Right") expectTypeOf(task.right.parsed).toEqualTypeOf<Parts>();
  expectTypeOf(validateAddressList("", support).mailboxes[0]?.email.parsed).toEqualTypeOf<
    Parts | undefined
  >();
});

test("a validator brings its codes and tiers", () => {
  const inner = defineFindings({ odd: { tier: "style", message: "…" } }).validator(ticket);
  const built = strictValidator().withLocalPart(inner).withMessages({ odd: "…", syntax: "…" });
  expectTypeOf(built.enforceValid("").parsed).toEqualTypeOf<{ readonly localPart: number }>();
  for (const { tier } of built.validate("").issues) expectTypeOf<"style">().toExtend<typeof tier>();
  // @ts-expect-error: it has to wait
  strictValidator().withLocalPart(inner.withAsyncRule(async () => true));
});

test("what was not parsed does not compile", () => {
  // @ts-expect-error
  strictValidator().enforceValid("").parsed;
  // @ts-expect-error
  strictValidator().withLocalPart(ticket).enforceValid("").parsed.domain;
  // @ts-expect-error
  support.withRule(({ parsed }) => parsed.localPart === "42");
  // @ts-expect-error
  support.withMessages({ "not-a-tiket": "…" });
});
