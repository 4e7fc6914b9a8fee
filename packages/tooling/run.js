// Sets the checkout up, then runs the command in the arguments, if there is one.
import { spawnSync } from "node:child_process";
import { build } from "./build.js";
import { install } from "./install.js";

await install();
await build();

const [command, ...args] = process.argv.slice(2);
if (command) {
  const { status, error } = spawnSync(command, args, {
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (error) throw error;
  process.exitCode = status ?? 1;
}
