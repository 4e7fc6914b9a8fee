// Type-checks programs against an installed package's declarations, those included.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { run, writeJson } from "./shell.js";

const common = {
  target: "es2022",
  lib: ["es2022", "dom"],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  noEmit: true,
};

const setUps = {
  nodenext: { module: "nodenext" },
  bundler: { module: "esnext", moduleResolution: "bundler" },
  "node-without-dom": {
    module: "nodenext",
    lib: ["es2022"],
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  },
};

const CONSUMERS = join(root, "packages/tooling/packaging/consumers");

/** Checks an import of each of `entries`, and the consumer of each that has a job, with the compiler `tsc`. */
export function checkTypes(project, entries, tsc, { consumers = CONSUMERS } = {}) {
  const consumer = (name) => readFileSync(join(consumers, `${name}.ts`), "utf8");
  const imports = entries.map(({ specifier }, index) => `export * as entry${index} from "${specifier}";\n`);
  const files = { "imports.ts": imports.join(""), "same.ts": consumer("same") };
  for (const [index, { specifier, job }] of entries.entries()) {
    if (!job) continue;
    files[`${job}-${index}.ts`] = consumer(job).replaceAll(`"@dotatom/${job}"`, `"${specifier}"`);
  }
  files["requires.cts"] = files["imports.ts"];
  for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
  for (const [name, options] of Object.entries(setUps)) {
    const config = join(project, `tsconfig.${name}.json`);
    writeJson(config, { compilerOptions: { ...common, ...options }, files: Object.keys(files) });
    run(project, [process.execPath, tsc, "-p", config]);
  }
}
