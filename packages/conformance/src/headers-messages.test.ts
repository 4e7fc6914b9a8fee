import { fieldFindings, parseContentType } from "@dotatom/headers";
import { FIELD_FINDINGS } from "@dotatom/headers/internal";
import { definePolicy, judge, lenient, strict } from "@dotatom/policy";
import { expect, test } from "vitest";

const findings = Object.entries(FIELD_FINDINGS).map(([code, { tier }]) => ({ code, tier, start: 0, end: 0 }));

test("each finding about a field has a message, and both judges give the same one", () => {
  const { issues } = judge(strict, { findings });
  expect(issues).toHaveLength(findings.length);
  expect(issues.filter(({ code, message }) => message.includes(`fault: ${code}`))).toEqual([]);
  expect(fieldFindings.judge(strict, { findings }).issues).toEqual(issues);
});

test.each(findings)("a policy can accept $code unless it is invalid", ({ code, tier }) => {
  for (const define of [definePolicy, fieldFindings.policy]) {
    if (tier === "invalid") expect(() => define({ accept: [code] })).toThrow("something to accept");
    else expect(define({ accept: [code] }).actionFor({ code, tier })).toBe("accept");
  }
});

test("a policy judges a field", () => {
  const verdicts = (text) => [strict, lenient].map((policy) => judge(policy, parseContentType(text)).ok);
  expect(verdicts(" text/plain (a);\r\n charset = utf-8 ")).toEqual([true, true]);
  expect(verdicts("text/plain;")).toEqual([false, true]);
  expect(verdicts("text")).toEqual([false, false]);
});
