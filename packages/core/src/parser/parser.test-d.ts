import { expectTypeOf, test } from "vitest";
import type { Parser, ValueOf } from "../index.js";
import {
  alt,
  caseless,
  fail,
  oneOf,
  operators,
  parse,
  REJECT,
  recover,
  seq,
  seqObj,
  string,
} from "../index.js";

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

test("fallback and result keep a literal, and leave arrays and objects open", () => {
  expectTypeOf(digit.fallback("none")).toEqualTypeOf<Parser<number | "none">>();
  expectTypeOf(string("-").result(-1).fallback(1)).toEqualTypeOf<Parser<-1 | 1>>();
  expectTypeOf(digit.result(true)).toEqualTypeOf<Parser<true>>();
  expectTypeOf(digit.result({ count: 0 })).toEqualTypeOf<Parser<{ count: number }>>();
  expectTypeOf(digit.many().fallback([])).toExtend<Parser<number[]>>();
  expectTypeOf(digit.fallback<string>("none")).toEqualTypeOf<Parser<number | string>>();
  expectTypeOf(digit.fallback(0 as unknown)).toEqualTypeOf<Parser<unknown>>();
  const orElse = <T>(parser: Parser<T>, value: T): Parser<T> => parser.fallback(value);
  expectTypeOf(orElse(digit, 0)).toEqualTypeOf<Parser<number>>();
});

test("seqObj infers an object", () => {
  const pair = seqObj(["key", caseless("a")], string("="), ["value", digit.or(string("-"))]);
  expectTypeOf<ValueOf<typeof pair>>().toEqualTypeOf<{ key: "a"; value: number | "-" }>();
  // @ts-expect-error: a key needs a parser.
  seqObj(["key", "a"]);
});

test("filter narrows by a type guard, and REJECT is no value", () => {
  const mixed = digit.or(string("a"));
  expectTypeOf(mixed.filter((value): value is "a" => value === "a", "an a")).toEqualTypeOf<Parser<"a">>();
  expectTypeOf(digit.filter((value) => value > 1)).toEqualTypeOf<Parser<number>>();
  expectTypeOf(digit.inspect((value) => (value ? value : REJECT))).toEqualTypeOf<Parser<number>>();
});

test("operators work on the type of their atom, or on a wider one", () => {
  const plus = string("+").result((left: number, right: number) => left + right);
  expectTypeOf(operators(digit, [{ left: plus }])).toEqualTypeOf<Parser<number>>();
  type Tree = number | [Tree, Tree];
  const pair = string("+").result((left: Tree, right: Tree): Tree => [left, right]);
  expectTypeOf(operators(digit, [{ right: pair }])).toEqualTypeOf<Parser<Tree>>();
  // @ts-expect-error: a prefix takes one operand.
  operators(digit, [{ prefix: plus }]);
});
