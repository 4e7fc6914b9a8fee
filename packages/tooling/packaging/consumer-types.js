// Type-checks programs against an installed package's declarations, those included.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { newProject, run, writeJson } from "./shell.js";

const common = {
  target: "es2022",
  lib: ["es2022", "dom"],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  noEmit: true,
};

/** Compiler options by name. A project is an ES module, unless its set-up has `commonJs`. */
export const moduleSetUps = {
  nodenext: { module: "nodenext" },
  bundler: { module: "esnext", moduleResolution: "bundler" },
  "node-without-dom": {
    module: "nodenext",
    lib: ["es2022"],
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
  },
};

/** What CommonJS projects have under TypeScript 5. The second is gone from later versions. */
export const commonJsSetUps = {
  node16: { commonJs: true, module: "node16" },
  node10: { commonJs: true, module: "commonjs", moduleResolution: "node10", esModuleInterop: false },
};

const CONSUMERS = join(root, "packages/tooling/packaging/consumers");

/** A value that `require` gives has the type that `import` gives, though `Email` has private members. */
const MIXED = {
  "requires-email.cts": 'import { enforceValid } from "dotatom";\nexport const email = enforceValid("");\n',
  "imports-email.mts": `import type { Email } from "dotatom";
import { email } from "./requires-email.cjs";
export const same: Email = email;
`,
};

/** Checks an import of each of `entries`, and the consumer of each that has a job, with the compiler `tsc`. */
export function checkTypes(project, entries, tsc, { consumers = CONSUMERS, setUps = moduleSetUps } = {}) {
  const consumer = (name) => readFileSync(join(consumers, `${name}.ts`), "utf8");
  const imports = entries.map(({ specifier }, index) => `export * as entry${index} from "${specifier}";\n`);
  const files = { "imports.ts": imports.join(""), "same.ts": consumer("same") };
  for (const [index, { specifier, job }] of entries.entries()) {
    if (!job) continue;
    files[`${job}-${index}.ts`] = consumer(job).replaceAll(`"@dotatom/${job}"`, `"${specifier}"`);
  }
  files["requires.cts"] = files["imports.ts"];
  if (entries.some(({ specifier }) => specifier === "dotatom")) Object.assign(files, MIXED);

  for (const [name, { commonJs, ...options }] of Object.entries(setUps)) {
    const folder = newProject(join(project, `types-${name}`), { type: commonJs ? "commonjs" : "module" });
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
    writeJson(join(folder, "tsconfig.json"), {
      compilerOptions: { ...common, ...options },
      files: Object.keys(files),
    });
    run(folder, [process.execPath, tsc, "-p", folder]);
  }
}
