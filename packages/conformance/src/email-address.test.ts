import { string, tryParse } from "@dotatom/core";
import { samples } from "@dotatom/core/testing/generate";
import { addressFindings, emailAddress } from "@dotatom/grammar";
import * as policies from "@dotatom/policy";
import { expect, test } from "vitest";

const texts = [
  ...samples(emailAddress, 1, 400),
  "kim@example.com",
  "zoë@café.example",
  "kim @ example.com",
  `${"k".repeat(64)}@${"abc.".repeat(61)}com`,
];

test.each(["strict", "smtp", "modern", "obsoleteTolerant", "rfc5322", "lenient"])(
  "a validator made from emailAddress agrees with the e-mail validator under %s",
  (name) => {
    const own = addressFindings.validator(emailAddress, policies[name]);
    const builtIn = policies.validator(policies[name]);
    for (const text of texts) {
      const [mine, theirs] = [own.validate(text), builtIn.validate(text)];
      expect(mine.value?.address, text).toBe(theirs.value?.address);
      // Only the e-mail validator has a diagnosis for a text that is no address.
      if (mine.issues[0]?.code !== "syntax") expect(mine.issues, text).toEqual(theirs.issues);
    }
    expect(new Set(texts.map(own.isValid))).toEqual(new Set([true, false]));
  },
);

test("it stops where the address ends", () => {
  const { value, findings } = tryParse(emailAddress.sepBy1(string(";")), "a@b.example;Kim <c@d.example>");
  expect(value.map(({ address }) => address)).toEqual(["a@b.example", "c@d.example"]);
  expect(findings.map(({ code }) => code)).toEqual(["display-name"]);
});
