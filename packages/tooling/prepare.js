// Runs on `npm pack` and on an install from git, where npm has already put the compiler in place.
import { existsSync } from "node:fs";
import { build, tsc } from "./build.js";
import { install } from "./install.js";

if (!existsSync(tsc)) await install();
await build();
