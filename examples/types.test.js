// The programs that start with `// @ts-check` are held to the built package's types, as a user's would be.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { sampleFolder, typeErrors } from "../packages/tooling/docs/samples.js";

const folder = sampleFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const sourceOf = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const sampleOf = (path, code = sourceOf(path)) => ({ path, line: 0, code });

test("the checked programs are well typed, without a cast", () => {
  const names = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".js"));
  const checked = names.map((name) => sampleOf(name)).filter(({ code }) => code.startsWith("// @ts-check"));
  expect(checked.map(({ path }) => path)).toEqual(expect.arrayContaining(["scores.js", "support-desk.js"]));
  expect(typeErrors(folder, checked)).toBe("");
});

test.each([
  ["scores.js", 'flag(comma, "trailing-comma")', 'flag(comma, "trailing-coma")', "TS2345"],
  ["scores.js", 'accept: ["style"]', 'accept: ["stile"]', "TS2820"],
  ["support-desk.js", "localPart.toFixed()", "localPart.toUpperCase()", "TS2339"],
])("%s does not compile with %s changed to %s", (name, right, wrong, error) => {
  expect(typeErrors(folder, [sampleOf(name, sourceOf(name).replace(right, wrong))])).toContain(error);
});
