import { expectTypeOf, test } from "vitest";
import type { Parser, ValueOf } from "../index.js";
import { alt, fail, oneOf, parse, recover, seq, string } from "../index.js";

const digit = oneOf("0123456789").map(Number);

test("seq infers a tuple and alt a union", () => {
  expectTypeOf(seq(string("a"), digit)).toEqualTypeOf<Parser<["a", number]>>();
  expectTypeOf(alt(string("a"), digit, fail("x"))).toEqualTypeOf<Parser<"a" | number>>();
});

test("methods keep the value that they promise", () => {
  expectTypeOf(digit.sepBy(string(","))).toEqualTypeOf<Parser<number[]>>();
  expectTypeOf(digit.wrap(string("("), string(")"))).toEqualTypeOf<Parser<number>>();
  expectTypeOf(digit.next(string("a"))).toEqualTypeOf<Parser<"a">>();
  expectTypeOf(digit.fallback()).toEqualTypeOf<Parser<number | undefined>>();
  expectTypeOf(digit.fallback(null)).toEqualTypeOf<Parser<number | null>>();
  expectTypeOf(digit.chain((count) => digit.times(count).text())).toEqualTypeOf<Parser<string>>();
  expectTypeOf(recover(digit, { until: digit, code: "c", tier: "t" })).toEqualTypeOf<
    Parser<number | undefined>
  >();
  expectTypeOf<ValueOf<typeof digit>>().toEqualTypeOf<number>();
  expectTypeOf(digit).not.toHaveProperty("then");
});

test("a result narrows on ok", () => {
  const result = parse(digit, "1");
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number>();
  else expectTypeOf(result.message).toEqualTypeOf<string>();
});
