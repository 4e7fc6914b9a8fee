// Uses every subpath from Jest as it comes: no configuration, and so CommonJS.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { entriesOf } from "./entries.js";
import { newProject, npmInstall, run } from "./shell.js";

const JEST = "30.5.2";

const testsOf = (paths) => `
const { useSubpath, useTogether } = require("./subpath-jobs.js");
const load = (path) => require(path === "policy" ? "dotatom" : "dotatom/" + path);
test.each(${JSON.stringify(paths)})("%s", (path) => useSubpath(path, load));
test("one copy", () => useTogether(load));
`;

/** Makes a project in `folder` that has Jest, `tarball` with its optional peers, and tests. */
export function jestProject(folder, tarball, manifest) {
  newProject(folder, { type: "commonjs" });
  const peers = Object.entries(manifest.peerDependencies).map((peer) => peer.join("@"));
  npmInstall(folder, "--ignore-scripts", tarball, ...peers, `jest@${JEST}`, `jest-environment-jsdom@${JEST}`);
  const jobs = fileURLToPath(new URL("subpath-jobs.js", import.meta.url));
  buildSync({ entryPoints: [jobs], outdir: folder, bundle: true, format: "cjs" });
  writeFileSync(
    join(folder, "dotatom.test.js"),
    testsOf([...new Set(entriesOf(manifest).map(({ path }) => path))]),
  );
  return folder;
}

export const runJest = (project, environment) =>
  run(project, [join(project, "node_modules/.bin/jest"), `--env=${environment}`, "--no-watchman"]);
