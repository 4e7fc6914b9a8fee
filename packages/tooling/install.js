import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { unlessCurrent } from "./stamp.js";
import { root } from "./workspace.js";

export const PNPM = "pnpm@10.34.9";

/** Installs the workspace from the lock file, once for each state of that file. */
export function install() {
  return unlessCurrent(join(root, "node_modules/.dotatom-install"), [join(root, "pnpm-lock.yaml")], () => {
    console.error("Installing dependencies…");
    const flags = "--frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false";
    const { status, stdout, stderr } = spawnSync(`npx --yes ${PNPM} install ${flags}`, {
      cwd: root,
      shell: true,
      encoding: "utf8",
      // `npm pack --dry-run` and the silent log level would otherwise be handed down to npx.
      env: { ...process.env, npm_config_loglevel: "warn", npm_config_dry_run: "false" },
    });
    if (status !== 0) throw new Error(`The install failed:\n${stdout}${stderr}`);
  });
}
