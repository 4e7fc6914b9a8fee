import { strictValidator } from "dotatom";
import { warnOfTypos } from "dotatom/policy/typos";
import * as v from "valibot";
import { expect, test } from "vitest";

const signUp = strictValidator().withRule(warnOfTypos());

const email = v.pipe(
  v.string(),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    const result = signUp.validate(dataset.value);
    if (result.ok) return result.value.normalized();
    for (const { severity, message } of result.issues) if (severity === "error") addIssue({ message });
    return NEVER;
  }),
);
const form = v.object({ email });

test("Valibot gives a string that it takes again, despite a warning", () => {
  expect(v.parse(form, v.parse(form, { email: "zoë@GMIAL.com" }))).toEqual({ email: "zoë@gmial.com" });
});

test("Valibot reports the message at the field", () => {
  const { issues } = v.safeParse(form, { email: "kim" });
  expect(v.flatten(issues).nested).toEqual({ email: [signUp.validate("kim").issues[0].message] });
});

test("isValid serves as a check", () => {
  const text = v.pipe(v.string(), v.check(signUp.isValid));
  expect(["kim@example.com", "kim@example"].map((each) => v.is(text, each))).toEqual([true, false]);
});
