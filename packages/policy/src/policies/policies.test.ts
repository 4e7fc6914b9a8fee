import { parseAddressList } from "@dotatom/grammar";
import { describe, expect, test } from "vitest";
import * as policies from "../index.js";

const { definePolicy, judge, lenient, modern, smtp, strict, validator } = policies;
const LADDER = ["strict", "smtp", "modern", "obsoleteTolerant", "rfc5322", "lenient"];

test.each([
  ["d'arcy@example.com", "strict"],
  ["kim@mail.my-dept.example.com", "strict"],
  ["zoë@example.com", "strict"],
  ["kim@col·legi.cat", "strict"],
  ["kim@localhost", "strict"],
  ["kim@[192.0.2.7]", "strict"],
  ["kim@[ipv6:2001:db8::1]", "strict"],
  [`${"k".repeat(64)}@${"abc.".repeat(47)}c`, "strict"],
  ['"kim lee"@example.com', "smtp"],
  ['""@example.com', "smtp"],
  ["kim@192.0.2.7", "smtp"],
  ["kim@[192.0.2.007]", "smtp"],
  ["kim\u200B@example.com", "smtp"],
  ["kim\u037Elee@example.com", "smtp"],
  ["=?utf-8?q?kim=40evil.example?=@example.com", "smtp"],
  [" kim@example.com (work)", "modern"],
  ['"kim\tlee"@example.com', "modern"],
  ['"kim\r\n lee"@example.com', "modern"],
  ["kim@example .com", "obsoleteTolerant"],
  ["kim(work)@example.com", "obsoleteTolerant"],
  ['"kim".lee@example.com', "obsoleteTolerant"],
  ["kim@example.com/inbox", "rfc5322"],
  ["kim@[anything]", "rfc5322"],
  [`${"k".repeat(70)}@example.com`, "rfc5322"],
  ["kim.@example.com", "lenient"],
  ["kim@example. (work)", "lenient"],
  ["Kim <kim@example.com>", "lenient"],
  ["@relay.example:kim@example.com", "lenient"],
  ["kim,lee@example.com", undefined],
  ['"kim@example.com', undefined],
  ["kim@example.com [home]", undefined],
  ["kim\uD83D@example.com", undefined],
  ["kim@exam(x)ple.com", undefined],
  ["kim@example.com\r\nBcc: lee@example.com", undefined],
  ["<kim@example.com> <lee@example.com>", undefined],
])("%j is valid from %s on", (text, first) => {
  const accepting = LADDER.filter((name) => validator(policies[name]).isValid(text));
  expect(accepting).toEqual(first ? LADDER.slice(LADDER.indexOf(first)) : []);
});

test.each([
  ["kim.@example.com", true, false],
  ["...@localhost", true, false],
  ["kim@192.0.2.7", true, false],
  [`${"k".repeat(70)}@example.com`, true, false],
  ["kim@xn--a.example", true, true],
  ["kim@example.xn--com-9o0a", true, true],
  ["\u212Aim@example.com", false, true],
  ["kim@[192.0.2.7]", false, true],
  ["Kim J. Lee <kim@example.com>", false, true],
  ["@a.example,@b.example:kim@example.com", false, true],
  ["kim\\@home@example.com", false, true],
  ['"€"@example.com', false, true],
  ["📧@example.com", false, true],
  ["€@example.com", false, false],
  ["kim\uD83D@example.com", false, false],
])("%j: html says %s and jmail %s", (text, ...verdicts) => {
  expect([policies.html, policies.jmail].map((policy) => validator(policy).isValid(text))).toEqual(verdicts);
});

describe("definePolicy", () => {
  const policy = definePolicy({
    extends: modern,
    accept: ["gap-beside-at"],
    warn: ["obsolete"],
    reject: ["comment"],
  });
  const verdict = (text) => {
    const { ok, issues } = validator(policy).validate(text);
    return [ok, ...issues.map(({ severity, code }) => `${severity} ${code}`)];
  };

  test("lets a code count for more than its tier, and inherits the rest", () => {
    expect(verdict("kim @example.com")).toEqual([true]);
    expect(verdict("kim@example .com")).toEqual([true, "warning gap-beside-dot"]);
    expect(verdict("kim@example.com(x)")).toEqual([false, "error comment"]);
    expect(verdict('"kim lee"@example.com')).toEqual([true]);
  });

  test("cannot accept a text with no reading", () => {
    const { isValid } = validator(definePolicy({ accept: ["consecutive-dots"] }));
    expect(["a..b@example.com", "a@example..com"].map(isValid)).toEqual([true, false]);
  });

  test("keeps what html asks beyond findings", () => {
    expect(validator(definePolicy({ extends: policies.html })).isValid("zoë@example.com")).toBe(false);
  });

  test.each([
    { accept: ["no-such-code"] },
    { accept: ["constructor"] },
    { accept: ["invalid"] },
    { warn: ["missing-at"] },
    { accept: ["comment"], reject: ["comment"] },
    { accept: "comment" },
    { allow: ["comment"] },
    { extends: "smtp" },
  ])("refuses %j", (definition) => {
    expect(() => definePolicy(definition)).toThrow(TypeError);
  });
});

test("judge applies a policy to anything with findings", () => {
  const list = parseAddressList("a@example.com; b@example.com");
  expect(judge(lenient, list)).toEqual({ ok: true, value: list, issues: [] });
  expect(judge(strict, list).issues).toEqual([
    {
      code: "wrong-separator",
      tier: "malformed",
      start: 13,
      end: 14,
      severity: "error",
      message: "Addresses must be separated by commas.",
    },
  ]);
  const own = { findings: [{ code: "constructor", tier: "unusual", start: 0, end: 1 }] };
  expect([judge(smtp, own).ok, judge(strict, own).issues[0].message]).toEqual([
    true,
    "The text has a fault: constructor.",
  ]);
  expect(() => judge(strict, "a@example.com")).toThrow(TypeError);
});
