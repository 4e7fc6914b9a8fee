import { parseContentType } from "@dotatom/headers";
import { TIERS } from "@dotatom/headers/syntax/findings";
import { judge, lenient, strict } from "@dotatom/policy";
import { fatalFieldMessages, fieldMessages } from "@dotatom/policy/issues/field-messages";
import { expect, test } from "vitest";

test("each finding about a field has a message", () => {
  const findings = Object.entries(TIERS).map(([code, tier]) => ({ code, tier, start: 0, end: 0 }));
  const { issues } = judge(strict, { findings });
  expect(issues).toHaveLength(findings.length);
  expect(issues.filter(({ code, message }) => message.includes(`fault: ${code}`))).toEqual([]);
});

test("each message is for a finding, and is listed as fatal if that is invalid", () => {
  for (const code of Object.keys(fieldMessages)) {
    expect(TIERS).toHaveProperty(code);
    expect(code in fatalFieldMessages, code).toBe(TIERS[code] === "invalid");
  }
});

test("a policy judges a field", () => {
  const verdicts = (text) => [strict, lenient].map((policy) => judge(policy, parseContentType(text)).ok);
  expect(verdicts(" text/plain (a);\r\n charset = utf-8 ")).toEqual([true, true]);
  expect(verdicts("text/plain;")).toEqual([false, true]);
  expect(verdicts("text")).toEqual([false, false]);
});
