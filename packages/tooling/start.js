import { build } from "./build.js";
import { install } from "./install.js";

await install();
await build();

// npm runs scripts in the project's root, but file arguments are relative to where the user is.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../../dist/cli/bin.js");
