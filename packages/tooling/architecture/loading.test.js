import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { publicSubpaths } from "../bundles/subpaths.js";
import { root } from "../workspace.js";

/** The URLs of the modules that Node loads to run `script` against the built `dotatom`, one on each line. */
function modulesLoadedBy(script) {
  const hook = JSON.stringify(new URL("log-loads.js", import.meta.url));
  const args = [
    "--input-type=module",
    "--eval",
    `(await import("node:module")).register(${hook}); ${script}`,
  ];
  return execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" });
}

const packagesLoadedBy = (script) => [
  ...new Set(modulesLoadedBy(script).match(/(?<=\/node_modules\/)(@[^/]+\/)?[^./][^/]*/g)),
];

test("`dotatom` is its entry and one chunk", () => {
  expect(modulesLoadedBy('await import("dotatom");').trim().split("\n")).toHaveLength(2);
});

test("all subpaths and the command share Node's chunks, so that there is one copy of each library", () => {
  const imports = publicSubpaths().map(({ subpath }) => `await import("dotatom${subpath.slice(1)}");`);
  const urls = modulesLoadedBy(`${imports.join("")} await import("./dist/cli/check/command.js");`);
  const folders = urls.replaceAll(pathToFileURL(root), "").match(/(?<=^dist\/)[^/]+/gm);
  expect(new Set(folders)).toEqual(new Set(["node", "cli"]));
});

test("importing `dotatom` and validating loads no other package", () => {
  const script = `const { validate } = await import("dotatom");
    for (const text of ["kim@example.com", "zoë@café.example", "Kim <kim..lee@example.com>"]) validate(text);`;
  expect(packagesLoadedBy(script)).toEqual([]);
});

test("Parsimmon and the charset tables load with the subpaths that need them", () => {
  const script = `const { parse, string } = await import("dotatom/core");
    const { encodeText } = await import("dotatom/codecs");
    parse(string("a"), "b");
    encodeText("山", "shift_jis");`;
  expect(packagesLoadedBy(script).sort()).toEqual(["@exodus/bytes", "parsimmon"]);
});
