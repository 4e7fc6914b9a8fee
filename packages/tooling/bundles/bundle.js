import { isAbsolute, join } from "node:path";
import { root } from "../workspace.js";

export const dist = join(root, "dist");

export const isPackage = (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier);

/** Bundles the modules at `paths` in dist/ together, so that they share what they have in common. Gives the chunks. */
export async function bundle(paths, inputOptions, outputOptions) {
  // Set-up scripts load this file before anything is installed.
  const { build } = await import("rolldown");
  const { output } = await build({
    cwd: dist,
    input: Object.fromEntries(paths.map((path) => [path, join(dist, `${path}.js`)])),
    tsconfig: false,
    // The regions name files by their place on disk, which depends on the package manager.
    experimental: { attachDebugInfo: "none" },
    // Advice that depends on the load of the machine would get into the output of `npm start`.
    checks: { bundlerTimings: false },
    write: false,
    ...inputOptions,
    output: { chunkFileNames: "chunks/[name].js", comments: { jsdoc: false }, ...outputOptions },
  });
  return output;
}
