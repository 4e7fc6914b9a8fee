// @ts-check
// A format that has nothing to do with mail: lists of scores, with a strict and a lenient policy.
import { defineFindings, digit, formatError, string } from "dotatom/core";

const lists = defineFindings({
  "trailing-comma": { tier: "style", message: "The list ends with a comma." },
  "too-large": { tier: "doubtful", message: ({ detail }) => `${detail} is too large.` },
});

const comma = string(",");
const number = digit.atLeast(1).text().desc("a score");
const score = number.inspect((text, match) => {
  if (Number(text) > 100) lists.report(match, "too-large", { detail: text });
  return Number(text);
});
const scores = score.sepBy1(comma).skip(lists.flag(comma, "trailing-comma").fallback());

const policies = {
  strict: lists.policy({}),
  lenient: lists.policy({ accept: ["style"], warn: ["doubtful"] }),
};

for (const [name, policy] of Object.entries(policies)) {
  const { validate } = lists
    .validator(scores, policy)
    .withRule((all) => all.length <= 3, { code: "too-many", message: "Give three at most." });
  for (const text of ["7,250,", "1,2,3,4"]) {
    const result = validate(text);
    console.log(`${name} ${result.ok ? `gives ${result.value.join(" and ")}` : "refuses"}`);
    for (const issue of result.issues) console.log(formatError(text, issue));
  }
}
