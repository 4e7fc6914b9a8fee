// A library, or a project with references, is compiled with `declaration`. What it infers from dotatom must then be
// written with public names.
import { spawnSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { tsc } from "../packages/tooling/build.js";
import { sampleFolder } from "../packages/tooling/docs/samples.js";
import { root } from "../packages/tooling/workspace.js";

const folder = sampleFolder();
// Through a link, the compiler would write a relative path and not complain.
for (const name of ["dist", "package.json"]) {
  cpSync(join(root, name), join(folder, "node_modules/dotatom", name), { recursive: true });
}
afterAll(() => rmSync(folder, { recursive: true }));

// Each is compiled alone, since the compiler finds a name in any module that the program imports.
const PROGRAMS = {
  addresses: `
    import { judge, strict, strictValidator, validate } from "dotatom";
    import { de } from "dotatom/policy/locales/de";
    import { stringSchema } from "dotatom/policy/schema";
    export const check = (text: string) => validate(text);
    export const firstIssue = (text: string) => validate(text).issues[0];
    export const judged = judge(strict, { findings: [] }).issues;
    export const signUp = strictValidator().withRule(() => true, { code: "own" });
    export const standard = signUp["~standard"];
    export const waiting = signUp.withAsyncRule(async () => true);
    export const checkLater = (text: string) => waiting.validateAsync(text);
    export const waitingStandard = waiting["~standard"];
    export const locales = { de };
    export const schema = stringSchema(signUp)["~standard"];`,
  format: `
    import { defineFindings, digit, parse } from "dotatom/core";
    export const lists = defineFindings({ odd: { tier: "style", message: ({ detail }) => \`\${detail}\` } });
    export const more = lists.extend({ even: { tier: "style", message: "Even." } });
    export const scores = lists.validator(digit);
    export const waiting = scores.withAsyncRule(async () => true);
    export const check = (text: string) => scores.validate(text);
    export const standard = scores["~standard"];
    export const judged = lists.judge(lists.policy({}), parse(digit, ""));`,
  grammar: `
    import { string } from "dotatom/core";
    import { addressFindings, emailAddress } from "dotatom/grammar";
    export const findings = addressFindings;
    export const owners = addressFindings.validator(emailAddress.sepBy(string(";")));`,
};

test.each(Object.entries(PROGRAMS))("what the program %s exports has public types", (name, code) => {
  writeFileSync(join(folder, `${name}.ts`), code);
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [`${name}.ts`] }));
  const { status, stdout } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" });
  expect([status, stdout]).toEqual([0, ""]);
});
