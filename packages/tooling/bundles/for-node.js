// Node takes about a millisecond for each module that it loads, and validating needs over fifty. So Node gets the
// libraries as a few chunks, which all subpaths and the command share. Bundlers get the modules, which shake better.
import { relative, sep } from "node:path";
import { bundle, dist, isPackage } from "./bundle.js";
import { librarySubpaths } from "./subpaths.js";

const options = { platform: "node", external: isPackage };

/** The files of dist/node/, by their paths in dist/. They are made from the modules that are already there. */
export async function nodeFiles() {
  const [validating] = await bundle(["policy/index"], options, {});
  const isNeeded = (id) => validating.modules[id]?.renderedLength > 0;
  // What `dotatom` needs makes one chunk for each package. Left alone, it would split by who else needs it.
  const name = (id) => (isNeeded(id) ? `${relative(dist, id).split(sep)[0]}-base` : null);
  const paths = librarySubpaths().map(({ path }) => path);
  const chunks = await bundle(paths, options, {
    codeSplitting: { groups: [{ name, debugName: "base" }] },
    minifyInternalExports: false,
  });
  return chunks.map(({ fileName, code }) => [`node/${fileName}`, code]);
}
