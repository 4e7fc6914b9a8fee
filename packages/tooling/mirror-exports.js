// Rewrites the root manifest's `exports` from those of the packages. Run it after adding a subpath.
import { fileURLToPath } from "node:url";
import { publicSubpaths } from "./bundles/subpaths.js";
import { readJson, writeRootManifest } from "./workspace.js";

/** docs/toolchains.md says who takes which. */
function conditions(path) {
  const [modules, forNode, commonJs] = ["", "node/", "cjs/"].map((folder) => `./dist/${folder}${path}.js`);
  return {
    types: { require: `./dist/cjs/${path}.d.ts`, default: `./dist/${path}.d.ts` },
    module: modules,
    node: { "module-sync": forNode, bun: forNode, require: commonJs, default: forNode },
    import: modules,
    require: commonJs,
    default: modules,
  };
}

export const mirroredExports = () => ({
  ".": conditions("policy/index"),
  ...Object.fromEntries(publicSubpaths().map(({ subpath, path }) => [subpath, conditions(path)])),
  "./package.json": "./package.json",
});

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeRootManifest({ ...readJson("package.json"), exports: mirroredExports() });
}
