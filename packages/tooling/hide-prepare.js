// An install from git or from a folder is built by the `prepare` script. A tarball is built already, and npm warns
// each user of one that has the script. So `prepack` takes it out of the manifest, and `postpack` puts it back.
import { readJson, writeRootManifest } from "./workspace.js";

const manifest = readJson("package.json");
const { prepare: _, ...scripts } = manifest.scripts;
if (process.argv[2] === "--undo") scripts.prepare = "node packages/tooling/prepare.js";
writeRootManifest({ ...manifest, scripts });
