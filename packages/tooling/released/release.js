import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../packaging/shell.js";
import { root } from "../workspace.js";

/** The commit that users have. */
export const RELEASE = "d820c2248e4badb3df069cc17ddf76a44b3d6928";

function expectHistory() {
  try {
    run(root, ["git", "cat-file", "-e", `${RELEASE}^{commit}`]);
  } catch (cause) {
    throw new Error(`This checkout lacks the released commit ${RELEASE}. Run git fetch --unshallow.`, {
      cause,
    });
  }
}

/** Gives a checkout of the release, built by its own scripts from its own lock file. It is made only once. */
export function builtRelease() {
  const folder = join(root, "node_modules/.cache/dotatom-released", RELEASE);
  const finished = join(folder, ".built");
  if (existsSync(finished)) return folder;
  expectHistory();
  console.log(`Building the release, ${RELEASE.slice(0, 7)}…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run(root, ["git", "archive", "--output", join(folder, "release.tar"), RELEASE]);
  run(folder, ["tar", "-xf", "release.tar"]);
  run(folder, [process.execPath, "packages/tooling/run.js"]);
  writeFileSync(finished, "");
  return folder;
}
