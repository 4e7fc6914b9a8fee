// Node takes about a millisecond for each module that it loads, and validating needs over fifty. So Node gets the
// libraries as a few chunks, which all subpaths and the command share. Bundlers get the modules, which shake better.
import { join, sep } from "node:path";
import { bundle, dist, isPackage } from "./bundle.js";
import { librarySubpaths } from "./subpaths.js";

/** The packages that validating draws on, the lowest first. */
const BASE_LAYERS = ["core", "grammar", "headers", "policy"];

const options = { platform: "node", external: isPackage };

/** The files of dist/node/, by their paths in dist/. They are made from the modules that are already there. */
export async function nodeFiles() {
  const [validating] = await bundle(["policy/index"], options, {});
  const needed = Object.keys(validating.modules).filter((id) => validating.modules[id].renderedLength > 0);
  // What `dotatom` needs makes one chunk for each package. Left alone, it would split by who else needs it.
  // A group takes what its modules import, so lower packages choose first, and take what `internal` passes on.
  const groups = BASE_LAYERS.map((name, layer, layers) => ({
    name: `${name}-base`,
    test: (id) =>
      id === join(dist, name, "internal.js") || (id.startsWith(join(dist, name, sep)) && needed.includes(id)),
    priority: layers.length - layer,
  }));
  const paths = librarySubpaths().map(({ path }) => path);
  const chunks = await bundle(paths, options, {
    codeSplitting: { groups },
    minifyInternalExports: false,
  });
  return chunks.map(({ fileName, code }) => [`node/${fileName}`, code]);
}
