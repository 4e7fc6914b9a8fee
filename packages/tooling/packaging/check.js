// Installs `dotatom` and each package outside the checkout, as a user would, and uses them there.
import { deepEqual, doesNotMatch, equal, match, ok } from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { tsc } from "../build.js";
import { published, root } from "../workspace.js";
import { checkTypes, commonJsSetUps, moduleSetUps } from "./consumer-types.js";
import { entriesOf } from "./entries.js";
import { checkCommand, checkContents, checkEntries, manifestIn, ownFiles } from "./installed.js";
import { jestProject, runJest } from "./jest.js";
import { check, newProject, npmInstall, run, scratchFolder } from "./shell.js";
import { freshClone, packPackage, packRoot } from "./tarballs.js";

/** The oldest that has `NoInfer`, and the last of version 5. The first cannot read today's types of Node, nor `require` an ES module. */
const OLDER_TYPESCRIPTS = {
  "5.4.5": { bundler: moduleSetUps.bundler, ...commonJsSetUps },
  "5.9.3": { ...moduleSetUps, ...commonJsSetUps },
};

const scratch = scratchFolder();
const tool = (name) => join(root, "packages/tooling/node_modules/.bin", name);

const clone = freshClone(join(scratch, "clone"));
const tarballs = { dotatom: packRoot(clone, scratch) };
for (const name of published) tarballs[`@dotatom/${name}`] = packPackage(clone, name, scratch);

/** Installs `name` in a project of its own. Nothing is hoisted, so it sees only what it declares. */
function install(name, source, label) {
  const siblings = Object.entries(tarballs).filter(([sibling]) => sibling !== name);
  const overrides = Object.fromEntries(siblings.map(([sibling, path]) => [sibling, `file:${path}`]));
  const project = newProject(join(scratch, "projects", label), { overrides });
  const { stderr } = npmInstall(project, "--install-strategy=nested", "--loglevel=warn", source);
  const folder = join(project, "node_modules", name);
  return { project, folder, manifest: manifestIn(folder), warnings: stderr };
}

function checkUse(title, { project, manifest }) {
  const entries = entriesOf(manifest);
  const peers = Object.entries(manifest.peerDependencies ?? {});
  if (manifest.bin) {
    const command = [join(project, "node_modules/.bin/dotatom")];
    check(`${title}: the command`, () => checkCommand(project, command, manifest.version));
  }
  if (!entries.length) return;
  check(`${title}: import, require and types`, () => {
    for (const [peer] of peers) ok(!existsSync(join(project, "node_modules", peer)), `${peer} was installed`);
    checkEntries(project, entries);
    const withoutPeers = entries.filter(({ peer }) => !peer);
    checkTypes(project, withoutPeers, tsc);
  });
  if (!peers.length) return;
  check(`${title}: the same with its optional peers`, () => {
    npmInstall(project, "--install-strategy=nested", ...peers.map((peer) => peer.join("@")));
    checkEntries(project, entries);
    checkTypes(project, entries, tsc);
  });
}

const installed = {};
for (const [name, tarball] of Object.entries(tarballs)) {
  installed[name] = install(name, tarball, name);
  check(`${name}: contents`, () => checkContents(installed[name].folder));
  check(`${name}: npm has no script to warn of`, () => {
    equal(installed[name].manifest.scripts?.prepare, undefined);
    doesNotMatch(installed[name].warnings, /script/);
  });
  check(`${name}: publint`, () => run(scratch, [tool("publint"), "--strict", tarball]));
  if (entriesOf(installed[name].manifest).length) {
    const flags = ["--no-definitely-typed", "--format", "ascii"];
    // The single packages are ESM only, which `require` loads on every Node that they support.
    if (name !== "dotatom") flags.push("--ignore-rules", "cjs-resolves-to-esm");
    check(`${name}: arethetypeswrong`, () => run(scratch, [tool("attw"), tarball, ...flags]));
  }
  checkUse(name, installed[name]);
}

for (const [version, setUps] of Object.entries(OLDER_TYPESCRIPTS)) {
  check(`dotatom: types under TypeScript ${version}: ${Object.keys(setUps).join(", ")}`, () => {
    const { project, manifest } = installed.dotatom;
    npmInstall(project, "--install-strategy=nested", `typescript@${version}`);
    checkTypes(project, entriesOf(manifest), join(project, "node_modules/typescript/bin/tsc"), { setUps });
  });
}

const withJest = jestProject(join(scratch, "projects/jest"), tarballs.dotatom, installed.dotatom.manifest);
for (const environment of ["node", "jsdom"]) {
  check(`dotatom: Jest's ${environment} environment`, () => runJest(withJest, environment));
}

const fromGit = install("dotatom", `git+${pathToFileURL(clone)}`, "git");
check("dotatom from git: the same files as the tarball", () => {
  const { folder } = installed.dotatom;
  const read = (from, file) => readFileSync(join(from, file), "utf8");
  deepEqual(ownFiles(fromGit.folder), ownFiles(folder));
  const { prepare: _, ...scripts } = fromGit.manifest.scripts;
  deepEqual({ ...fromGit.manifest, scripts }, installed.dotatom.manifest);
  for (const file of ownFiles(folder).filter((each) => each !== "package.json"))
    ok(read(fromGit.folder, file) === read(folder, file), `${file} differs`);
});
checkUse("dotatom from git", fromGit);

check("a clone: npm start prints only the command's output, and leaves nothing to commit", () => {
  const { stdout, stderr } = run(clone, ["npm", "start", "--", "check", "kim@example.com"]);
  match(stdout, /^valid +kim@example\.com\n$/);
  equal(stderr, "");
  equal(run(clone, ["git", "status", "--porcelain"]).stdout, "");
});

for (const command of ["install", "ci"]) {
  check(`a clone: npm test after npm ${command}`, () => {
    run(clone, ["npm", command, "--no-audit", "--loglevel=warn"]);
    run(clone, ["npm", "test", "--", "examples/recipes"]);
  });
}
