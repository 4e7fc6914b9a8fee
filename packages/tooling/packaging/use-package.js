// Copied into a project that has a package installed. plan.json says what to load there.
import { equal, rejects } from "node:assert/strict";
import { createRequire } from "node:module";
import { streamJob } from "./jobs.js";
import { useSubpath, useTogether } from "./subpath-jobs.js";

const require = createRequire(import.meta.url);
const plan = require("./plan.json");
const present = plan.filter(({ missingPeer }) => !missingPeer);
const load = (wanted) => import(plan.find(({ path }) => path === wanted).specifier);

for (const { specifier, path } of present) {
  const required = require(specifier);
  const imported = await import(specifier);
  for (const name of Object.keys(imported)) equal(required[name], imported[name]);
  await useSubpath(path, load);
  if (path === "codecs") await streamJob(imported);
}
if (plan.some(({ specifier }) => specifier === "dotatom")) await useTogether(load);

// These come last: Node 20 cannot `require` a module that a failed import left half loaded.
for (const { specifier, missingPeer } of plan.filter(({ missingPeer }) => missingPeer)) {
  await rejects(import(specifier), { code: "ERR_MODULE_NOT_FOUND", message: RegExp(`'${missingPeer}'`) });
}
