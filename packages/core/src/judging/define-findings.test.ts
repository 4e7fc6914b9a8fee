import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import {
  charClass,
  defineFindings,
  lazy,
  parse,
  string,
  succeed,
  tryParse,
  ValidationError,
} from "../index.js";

const lists = defineFindings({
  "trailing-comma": { tier: "style", message: "The list ends with a comma." },
  "too-large": { tier: "doubtful", message: ({ detail }) => `${detail} is too large.` },
  zero: { tier: "invalid", message: "Zero is no score." },
});
const comma = string(",");
const number = charClass("0-9")
  .atLeast(1)
  .text()
  .inspect((digits, match) => {
    if (digits.length > 2) lists.report(match, "too-large", { detail: digits, start: match.start + 2 });
    if (digits === "0") lists.report(match, "zero");
    return Number(digits);
  })
  .desc("a number");
const numbers = number.sepBy1(comma).skip(lists.flag(comma, "trailing-comma").fallback());
const relaxed = lists.policy({ warn: ["style"] });
const scores = lists
  .validator(numbers, relaxed)
  .withRule((all) => all.length <= 3, { code: "too-many", message: "Give three at most." });

const brief = ({ issues }) =>
  issues.map(({ severity, code, start, end }) => `${severity} ${code} ${start}-${end}`);

describe("a validator", () => {
  test("gives the value with its warnings", () => {
    const message = "The list ends with a comma.";
    expect(scores.validate("1,2,")).toStrictEqual({
      ok: true,
      value: [1, 2],
      issues: [{ code: "trailing-comma", tier: "style", start: 3, end: 4, severity: "warning", message }],
    });
  });

  test.each([
    ["1;2", ["error syntax 1-2"]],
    ["1😀", ["error syntax 1-3"]],
    ["", ["error syntax 0-0"]],
    ["1,1234", ["error too-large 4-6"]],
    ["1,0", ["error zero 2-3"]],
    ["1,2,3,4,", ["warning trailing-comma 7-8", "error too-many 0-8"]],
    [7, ["error not-a-string 0-0"]],
  ])("refuses %j", (text, expected) => {
    expect(brief(scores.validate(text))).toEqual(expected);
    expect([scores.isValid(text), scores.isInvalid(text), scores.tryParse(text)]).toEqual([
      false,
      true,
      undefined,
    ]);
    expect(() => scores.enforceValid(text)).toThrow(ValidationError);
  });

  test("says what was expected, and what a finding's detail is", () => {
    const messages = ["x", "1234"].map((text) => scores.validate(text).issues[0].message);
    expect(messages).toEqual(["Expected a number here.", "1234 is too large."]);
  });

  test("without a policy takes every finding for an error, until it is allowed", () => {
    const plain = lists.validator(numbers);
    expect([plain, plain.allow("trailing-comma")].map(({ isValid }) => isValid("1,"))).toEqual([false, true]);
  });

  test("accepts a value that is undefined", () => {
    expect(lists.validator(succeed(undefined)).validate("")).toEqual({
      ok: true,
      value: undefined,
      issues: [],
    });
  });

  test("takes rules as values, with spans of their own, and messages by code", () => {
    const check = () => ({ code: "second", message: "…", start: 2, end: 3, severity: "warning" });
    const built = scores
      .withRules([{ codes: ["second"], check }], ([first]) => first > 1)
      .withMessages({ second: ({ start }) => `At ${start}.`, syntax: "No list." });
    expect(brief(built.validate("1,2"))).toEqual(["warning second 2-3", "error custom-rule 0-3"]);
    expect(["2,2", "x"].map((text) => built.validate(text).issues[0].message)).toEqual(["At 2.", "No list."]);
  });

  test("is a Standard Schema", () => {
    const { validate } = scores["~standard"];
    expect(validate("1,")).toEqual({ value: [1] });
    expect(validate("1,2,3,4,").issues.map(({ code }) => code)).toEqual(["too-many"]);
  });

  test("waits for an asynchronous rule", async () => {
    const built = scores
      .withAsyncRule(async ([first]) => first !== 5, { code: "taken" })
      .withMessages({ taken: "Taken." });
    expect(built.isValid).toBeUndefined();
    expect(await built.validateAsync("1,")).toEqual(scores.validate("1,"));
    expect(await built.validateAsync("5")).toStrictEqual({
      ok: false,
      issues: [{ code: "taken", tier: "rule", start: 0, end: 1, severity: "error", message: "Taken." }],
    });
  });
});

test("a policy lets a code decide before its tier, and inherits the rest", () => {
  const policy = lists.policy({ extends: relaxed, accept: ["doubtful"], reject: ["too-large"] });
  expect(brief(lists.judge(policy, tryParse(numbers, "123,")))).toEqual([
    "error too-large 2-3",
    "warning trailing-comma 3-4",
  ]);
});

test("judge takes any result of parse", () => {
  const parsed = parse(numbers, "1,");
  expect(lists.judge(relaxed, parsed)).toMatchObject({ ok: true, value: parsed });
  expect(lists.judge(relaxed, parse(numbers, "1;"))).toMatchObject({
    ok: false,
    issues: [{ code: "syntax", start: 1 }],
  });
});

test("an extension has both sets of codes, and leaves the first as it is", () => {
  const more = lists.extend({
    plus: { tier: "style", message: "No sign is needed." },
    zero: { tier: "invalid", message: "Not zero." },
  });
  const signed = more.flag(string("+"), "plus").next(numbers);
  expect(
    more
      .validator(signed, relaxed)
      .validate("+0,")
      .issues.map(({ message }) => message),
  ).toEqual(["No sign is needed.", "Not zero.", "The list ends with a comma."]);
  expect(() => lists.flag(comma, "plus")).toThrow(TypeError);
});

test.each([
  () => defineFindings(),
  () => defineFindings({ odd: "style" }),
  () => defineFindings({ odd: { tier: "", message: "…" } }),
  () => lists.extend({ odd: { tier: "style" } }),
  () => lists.flag(comma, "constructor"),
  () => lists.flag(",", "zero"),
  () => lists.policy({ accept: ["styl"] }),
  () => lists.policy({ warn: ["zero"] }),
  () => lists.policy({ accept: ["invalid"] }),
  () => lists.policy({ accept: ["style"], reject: ["style"] }),
  () => lists.judge(relaxed, undefined),
  () => lists.validator(/\d/),
  () => lists.validator(numbers, "relaxed"),
  () => scores.allow("zero"),
  () => scores.withMessages({ "missing-at": "…" }),
  () => scores.withRule(() => true, { part: "domain" }),
])("%s is a TypeError", (call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(/^Expected /);
});

test("a bundle of it holds no mail text", async () => {
  const resolveDir = fileURLToPath(new URL("..", import.meta.url));
  const stdin = { contents: 'export { defineFindings } from "./index.js";', resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  expect(outputFiles[0].text).toContain("custom-rule");
  expect(outputFiles[0].text).not.toMatch(/address|mail|domain|local-?part/i);
});

test("the end is the last thing that a text could have had", () => {
  expect(lists.validator(charClass("0-9").desc("a digit").many()).validate("1x").issues[0].message).toBe(
    "Expected a digit or the end here.",
  );
});

describe("a name that is both a code and a tier", () => {
  const message = "Old.";

  test("is only the code to `allow`", () => {
    const ages = defineFindings({ old: { tier: "old", message }, older: { tier: "old", message } });
    const parser = ages.flag(string("a"), "old").or(ages.flag(string("b"), "older"));
    expect(["a", "b"].map(ages.validator(parser).allow("old").isValid)).toEqual([true, false]);
  });

  test("is refused where the code has another tier", () => {
    expect(() => lists.extend({ style: { tier: "doubtful", message } })).toThrow(/no code .*, not "style"/);
  });
});

test("an entry that `extend` replaces has its new tier in the parsers that were flagged before", () => {
  const withTier = (code, tier) => lists.extend({ [code]: { tier, message: "Changed." } });
  const harsher = withTier("trailing-comma", "invalid");
  const { validate, isValid } = harsher.validator(numbers, relaxed);
  expect(validate("1,")).toMatchObject({ ok: false, issues: [{ tier: "invalid", message: "Changed." }] });
  expect(isValid("1,")).toBe(false);
  expect(harsher.judge(relaxed, parse(numbers, "1,")).ok).toBe(false);
  expect(withTier("too-large", "style").validator(numbers, relaxed).tryParse("1234")).toEqual([1234]);
  expect(withTier("zero", "style").validator(numbers, relaxed).isValid("0")).toBe(false);
});

test("a policy that is written by hand does not accept what is invalid either", () => {
  const anything = { actionFor: () => "accept" };
  const { validate } = lists.validator(numbers, anything);
  expect(["1,", "0", "x"].map((text) => brief(validate(text)))).toEqual([
    [],
    ["error zero 0-1"],
    ["error syntax 0-1"],
  ]);
  expect(lists.judge(anything, parse(numbers, "0")).ok).toBe(false);
});

test("a validator takes a limit for nesting", () => {
  const nested = lazy(() => number.or(nested.wrap(string("("), string(")"))));
  const text = `${"(".repeat(300)}7${")".repeat(300)}`;
  const deep = lists.validator(nested, relaxed, { maxDepth: 400 });
  expect([deep.isValid(text), deep.tryParse(text), deep.enforceValid(text)]).toEqual([true, 7, 7]);
  expect(lists.validator(nested).validate(text).issues[0].detail).toBe("at most 256 levels of nesting");
  expect(() => lists.validator(nested, relaxed, { depth: 400 })).toThrow(TypeError);
});

test("a finding keeps a tier that its grammar chose for it, also under a new message", () => {
  const reworded = lists.extend({ "trailing-comma": { tier: "style", message: "Changed." } });
  const graver = comma.flag("trailing-comma", "doubtful");
  for (const { validator, judge } of [lists, reworded]) {
    expect(validator(graver, relaxed).validate(",")).toMatchObject({
      ok: false,
      issues: [{ tier: "doubtful" }],
    });
    expect(judge(relaxed, parse(graver, ",")).ok).toBe(false);
  }
});
