// engines.test.ts holds `fuse` to the reference on random grammars.
import { expect, test } from "vitest";
import * as core from "../index.js";
import { countSteps } from "../testing/steps.js";

const { alt, charClass, fuse, lazy, matches, regexp, seq, string, tryParse } = core;
const a = string("a");

test("values, spans and findings come from one native pass", () => {
  const key = charClass("a-z").atLeast(1).text();
  const sign = alt(charClass("="), charClass(":").flag("colon", "style"));
  const pair = fuse(
    seq(
      key.skip(sign),
      core.digits.mapSpan((text, start, end) => [Number(text), start, end]),
    ),
  );
  const read = () => tryParse(pair, "width:120");
  expect(read()).toEqual({
    value: ["width", [120, 6, 9]],
    findings: [{ code: "colon", tier: "style", start: 5, end: 6 }],
  });
  expect(countSteps(read)).toBe(0);
});

test("every character stands for itself", () => {
  for (const code of [...Array(0x100).keys(), 0x2028, 0xd800, 0xffff]) {
    const character = String.fromCharCode(code);
    const parser = fuse(seq(string(character), string("1"), core.noneOf(code < 0x80 ? character : "a")));
    expect(tryParse(parser, `${character}1\u0100`)?.value).toEqual([character, "1", "\u0100"]);
    expect(tryParse(parser, `${character}1${code < 0x80 ? character : "a"}`)).toBeUndefined();
  }
});

test.each([
  ["recursion", lazy(() => a)],
  ["chain", a.chain(() => a)],
  ["a filter", a.filter(() => true)],
  ["commit", core.commit(a)],
  ["a pattern that may go back", regexp(/a*a/)],
  ["a repetition of nothing", a.fallback().many()],
  ["too much of anything", string("a".repeat(20_001))],
])("it refuses %s", (_, parser) => {
  expect(() => fuse(seq(a, parser))).toThrow(RangeError);
});

test("it ends on the grammars that make a regular expression take exponential time", () => {
  for (const run of [a.atLeast(1), alt(a, string("aa")), alt(a, a), a.times(1, 2), seq(a, a.fallback())]) {
    const parser = fuse(seq(run.atLeast(1).many(), string("b")).text());
    for (const length of [30_000, 1_000_000]) {
      expect(tryParse(parser, "a".repeat(length))).toBeUndefined();
      expect(tryParse(parser, `${"a".repeat(length)}b`)?.value).toHaveLength(length + 1);
    }
  }
});

test("the largest choice and the largest count compile", () => {
  expect(tryParse(fuse(alt(...Array(1600).fill(string("b")), a)), "a")?.value).toBe("a");
  expect(matches(fuse(seq(a.times(1, 4e9), core.eof.flag("end", "style"))), "aaa")).toBe(true);
});

test("a callback may run the same parser", () => {
  const letter = charClass("a-z");
  const pair = fuse(
    seq(
      letter.map((first) => (first === "a" ? tryParse(pair, "xy").value : first)),
      letter,
    ),
  );
  expect(tryParse(pair, "ab").value).toEqual([["x", "y"], "b"]);
});
