import { string } from "@dotatom/core";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf, test } from "vitest";
import { strictValidator } from "./index.js";
import { stringSchema } from "./schema.js";
import { warnOfTypos } from "./typos.js";

const signUp = strictValidator().withRule(warnOfTypos()).withLocalPart(string("kim"));
const schema = stringSchema(signUp, { tidy: true, normalize: { case: "lower" } });
const waiting = stringSchema(signUp.withAsyncRule(async () => true));

test("it meets both standards, from string to string", () => {
  type Both = StandardSchemaV1<string, string> & StandardJSONSchemaV1<string, string>;
  expectTypeOf(schema).toExtend<Both>();
  expectTypeOf(waiting).toExtend<Both>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<string>();
});

test("only an asynchronous validator gives a promise", () => {
  expectTypeOf(schema["~standard"].validate).returns.not.toExtend<Promise<unknown>>();
  expectTypeOf(waiting["~standard"].validate).returns.toExtend<Promise<unknown>>();
});
