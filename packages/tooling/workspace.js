// Where things are in the checkout. Set-up scripts run before any install, so they use Node alone.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const libraries = ["core", "codecs", "grammar", "policy", "headers"];
export const published = [...libraries, "cli"];
export const compiled = [...published, "bench", "conformance"];

export const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

export const writeRootManifest = (manifest) =>
  writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

/** The paths of all files below a folder, relative to it and with forward slashes. */
export function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? filesUnder(join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
      : [entry.name],
  );
}

/** A package's source files, without its tests. */
export const sourcesOf = (name) =>
  filesUnder(join(root, "packages", name, "src")).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));

/** Test helpers live in `src/testing/` and are never published. */
export const isShipped = (file) => !file.startsWith("testing/");
