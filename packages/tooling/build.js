// One compiler run feeds two layouts: each package's own dist/, and the root's, which holds them all.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { declarationFiles } from "./bundles/declarations.js";
import { commonJsFiles } from "./bundles/for-commonjs.js";
import { nodeFiles } from "./bundles/for-node.js";
import { unlessCurrent } from "./stamp.js";
import { compiled, filesUnder, isShipped, libraries, published, root, sourcesOf } from "./workspace.js";

export const tsc = join(root, "node_modules/typescript/bin/tsc");

function compile(sources, scratch) {
  const project = join(scratch, "tsconfig.json");
  const compilerOptions = {
    rootDir: join(root, "packages"),
    outDir: scratch,
    declaration: true,
    noCheck: true,
    stripInternal: true,
  };
  const config = { extends: join(root, "tsconfig.base.json"), compilerOptions, files: sources };
  writeFileSync(project, JSON.stringify(config));
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, "-p", project], { encoding: "utf8" });
  if (status !== 0) throw new Error(`The build failed:\n${stdout}${stderr}`);
}

/** Writes those of `files`, each a path and a text, that differ from what `folder` has. */
function write(folder, files) {
  for (const [file, text] of files) {
    const path = join(folder, file);
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}

/** Makes `folder` hold exactly `files`. */
function sync(folder, files) {
  const wanted = new Set(files.map(([file]) => file));
  for (const file of filesUnder(folder)) if (!wanted.has(file)) rmSync(join(folder, file), { force: true });
  write(folder, files);
}

/** Makes the imports of sibling packages relative. The command takes them from the chunks that Node gets. */
function withRelativeImports(file, text) {
  const folder = file.startsWith("cli/") ? "node/" : "";
  return text.replace(
    /^(?! *\*)(.*?(?:from |import\())"@dotatom\/([a-z]+)(?:\/([^"]+))?"/gm,
    (_, before, name, subpath = "index") =>
      `${before}"${posix.relative(posix.dirname(file), `${folder}${name}/${subpath}.js`)}"`,
  );
}

/** Fills the root's dist/, given each package's files by their paths there. */
async function emitRoot(files) {
  const dist = join(root, "dist");
  const modules = files.filter(([file]) => file.endsWith(".js"));
  const declarations = files.filter(([file]) => file.endsWith(".d.ts") && !file.startsWith("cli/"));
  write(dist, modules);
  const bundled = await Promise.all([nodeFiles(), commonJsFiles()]);
  sync(dist, [...modules, ...declarationFiles(declarations), ...bundled.flat()]);
}

async function emit(sources) {
  const scratch = mkdtempSync(join(root, "node_modules/.dotatom-build-"));
  try {
    compile(sources, scratch);
    const all = [];
    for (const name of compiled) {
      const output = join(scratch, name, "src");
      const isPublished = published.includes(name);
      const files = filesUnder(output)
        .filter((file) => !isPublished || isShipped(file))
        .map((file) => [file, readFileSync(join(output, file), "utf8")]);
      sync(join(root, "packages", name, "dist"), files);
      for (const [file, text] of isPublished ? files : []) {
        all.push([`${name}/${file}`, withRelativeImports(`${name}/${file}`, text)]);
      }
    }
    await emitRoot(all);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Compiles the packages, unless their sources are unchanged since the last time. */
export function build() {
  const sources = compiled.flatMap((name) =>
    sourcesOf(name).map((file) => join(root, "packages", name, "src", file)),
  );
  const stamp = join(root, "node_modules/.dotatom-build");
  const outputs = [root, ...published.map((name) => join(root, "packages", name))];
  if (outputs.some((folder) => !existsSync(join(folder, "dist")))) rmSync(stamp, { force: true });
  const settings = [
    ...["tsconfig.base.json", "pnpm-lock.yaml", "packages/tooling/build.js"],
    ...libraries.map((name) => `packages/${name}/package.json`),
    ...filesUnder(join(root, "packages/tooling/bundles")).map((file) => `packages/tooling/bundles/${file}`),
  ].map((file) => join(root, file));
  return unlessCurrent(stamp, [...sources, ...settings], () => emit(sources));
}
