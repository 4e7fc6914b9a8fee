// Copied into a project that has `dotatom` installed, for the runtimes that have `require`.
import { createRequire } from "node:module";
import { validate } from "dotatom";
import { test } from "./smoke.js";

if (createRequire(import.meta.url)("dotatom").validate !== validate) {
  throw new Error("`require` and `import` load two copies.");
}
await test();
