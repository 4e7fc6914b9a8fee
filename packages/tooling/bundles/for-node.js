// Node takes about a millisecond for each module that it loads, and validating needs over fifty. So Node gets the
// libraries as a few chunks, which all subpaths and the command share. Bundlers get the modules, which shake better.
import { bundle, isPackage } from "./bundle.js";
import { librarySubpaths } from "./subpaths.js";

const options = { platform: "node", external: isPackage };

/** The files of dist/node/, by their paths in dist/. They are made from the modules that are already there. */
export async function nodeFiles() {
  const [{ modules }] = await bundle(["policy/index"], options, {});
  // All that `dotatom` needs is one chunk. Left alone, it would be split by which other subpaths need each part.
  const base = { name: "base", test: (id) => modules[id]?.renderedLength > 0 };
  const paths = librarySubpaths().map(({ path }) => path);
  const chunks = await bundle(paths, options, {
    codeSplitting: { groups: [base] },
    minifyInternalExports: false,
  });
  return chunks.map(({ fileName, code }) => [`node/${fileName}`, code]);
}
