// The manual's tables are no code blocks, so they are checked here.
import { readFileSync } from "node:fs";
import Parsimmon from "parsimmon";
import { expect, test } from "vitest";
import * as core from "./index.js";

const page = (name) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), "utf8");
const evaluate = (code) => new Function(...Object.keys(core), `return (${code})`)(...Object.values(core));
const methodsOf = (parser) => Object.getOwnPropertyNames(Object.getPrototypeOf(parser));
const unmentioned = (names, text) =>
  names.filter((name) => name !== "constructor" && !new RegExp(`\`([pP]\\.)?${name}\\b`).test(text));

const rows = [...page("combinators").matchAll(/^\| `(?:p\.)?(\w+).* \| `(.+)` \| `(.+)` \| `(.+)` \|$/gm)];

test.each(rows.map((row) => row.slice(1)))(
  "the manual's example of %s holds",
  (name, example, text, value) => {
    expect(example).toContain(name);
    expect(core.parse(evaluate(example), evaluate(text))).toMatchObject({ ok: true, value: evaluate(value) });
  },
);

test("every method has an example, and every export is in the manual", () => {
  expect(rows.map((row) => row[1])).toEqual(expect.arrayContaining(methodsOf(core.any).slice(1)));
  const manual = ["combinators", "from-parsimmon", "own-formats"].map(page).join();
  expect(unmentioned(Object.keys(core), manual)).toEqual([]);
});

test("the page on Parsimmon covers all of its API", () => {
  const names = [...Object.keys(Parsimmon), ...methodsOf(Parsimmon.any)].map((name) =>
    name.replace(/\/.*/, ""),
  );
  expect(unmentioned(names, page("from-parsimmon"))).toEqual([]);
});
