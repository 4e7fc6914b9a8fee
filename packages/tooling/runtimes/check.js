// Runs the packed `dotatom` on each supported runtime. The runtimes come from npm into a temporary folder.
import { match, ok } from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { checkCommand, manifestIn } from "../packaging/installed.js";
import { check, newProject, npmInstall, run, scratchFolder } from "../packaging/shell.js";
import { packRoot } from "../packaging/tarballs.js";
import { root } from "../workspace.js";

const runtimes = [
  { name: "node", version: "20.19.0", start: [] }, // The oldest that `engines` allows.
  { name: "node", version: "24.21.0", start: [] }, // LTS.
  { name: "node", version: "26.10.0", start: [] },
  { name: "bun", version: "1.5.0", start: ["--no-install"] },
  { name: "deno", version: "2.9.6", start: ["run", "--allow-read", "--allow-env"] },
  { name: "workerd", version: "1.20261211.1", prints: "2026-12-11" },
];

const scratch = scratchFolder();
const project = newProject(join(scratch, "project"));
npmInstall(project, packRoot(root, scratch));
const dotatom = join(project, "node_modules/dotatom");

for (const file of ["main.js", "smoke.js", "workerd.capnp", "../packaging/jobs.js"]) {
  cpSync(new URL(file, import.meta.url), join(project, file.split("/").at(-1)));
}

function runWorker(workerd) {
  // Bundled with the conditions that Wrangler uses.
  buildSync({
    stdin: { contents: 'import { test } from "./smoke.js"; export default { test };', resolveDir: project },
    outfile: join(project, "worker.js"),
    conditions: ["workerd", "worker", "browser"],
    bundle: true,
    format: "esm",
  });
  return run(project, [workerd, "test", "workerd.capnp"]);
}

for (const { name, version, prints = version, start } of runtimes) {
  check(`${name} ${version}: the libraries${start ? " and the command" : ""}`, () => {
    const home = newProject(join(scratch, `${name}-${version}`));
    npmInstall(home, `${name}@${version}`);
    const program = join(home, "node_modules/.bin", name);
    const running = run(project, [program, "--version"]).stdout;
    ok(running.includes(prints), `the version that runs is ${running}`);
    const { stdout, stderr } = start ? run(project, [program, ...start, "main.js"]) : runWorker(program);
    match(stdout + stderr, /All jobs ran\./);
    if (!start) return;
    const manifest = manifestIn(dotatom);
    checkCommand(project, [program, ...start, join(dotatom, manifest.bin.dotatom)], manifest.version);
  });
}
