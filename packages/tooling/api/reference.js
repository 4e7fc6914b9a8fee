// Makes the API reference from the doc comments in the built declarations, with TypeDoc.
import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { publicSubpaths } from "../bundles/subpaths.js";
import { newProject, npmInstall, run, scratchFolder, writeJson } from "../packaging/shell.js";
import { root } from "../workspace.js";

// TypeDoc needs the compiler API of TypeScript 5 or 6, so the two are installed apart from the workspace.
const TOOLS = ["typedoc@0.28.20", "typescript@5.9.3"];

const out = join(root, "api-reference");
const project = newProject(scratchFolder());
npmInstall(project, "--ignore-scripts", ...TOOLS);

// TypeDoc would name each module after its file. These name it as a user imports it.
mkdirSync(join(project, "entries"));
const entryPoints = publicSubpaths().map(({ subpath, path }) => {
  const specifier = subpath === "./policy" ? "dotatom" : `dotatom${subpath.slice(1)}`;
  const entry = join(project, "entries", `${path.replaceAll("/", "-")}.ts`);
  const source = relative(join(project, "entries"), join(root, "dist", `${path}.js`));
  writeFileSync(entry, `/** @module ${specifier} */\nexport * from ${JSON.stringify(source)};\n`);
  return entry;
});

writeJson(join(project, "tsconfig.json"), {
  compilerOptions: { target: "es2022", module: "nodenext", strict: true, types: [] },
  files: entryPoints,
});
writeJson(join(project, "typedoc.json"), {
  name: "dotatom",
  entryPoints,
  out,
  readme: "none",
  disableSources: true,
  excludePrivate: true,
  // Helper types that no subpath exports have no page, by design.
  validation: { notExported: false },
});
const { stderr } = run(project, [join(project, "node_modules/.bin/typedoc")]);
process.stderr.write(stderr);
console.log(`The API reference is at ${pathToFileURL(join(out, "index.html"))}`);
