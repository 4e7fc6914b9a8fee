import { samples } from "@dotatom/core/testing/generate";
import { expect, test } from "vitest";
import { readInFull } from "./single-address.js";
import { readSlip, slips } from "./slips.js";

test("the lane reads as the full grammar and the diagnosis do", () => {
  const longest = [62, 63, 64, 65].flatMap((length) => [
    `a@${"b".repeat(length)}`,
    `${"a".repeat(length)}@b`,
  ]);
  const taken = [...samples(slips, 1, 12_000), ...longest].filter(readSlip);
  for (const text of taken) expect([text, readSlip(text)]).toEqual([text, readInFull(text)]);
  const codes = new Set(taken.flatMap((text) => readSlip(text).findings.map(({ code }) => code)));
  expect(codes.size).toBe(9);
});
