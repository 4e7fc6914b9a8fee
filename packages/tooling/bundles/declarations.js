// The declarations are CommonJS, which both kinds of module may import, and those of the ES modules pass them on.
// With two copies, an `Email` from `require` would not be the type that `import` gives.
import { posix } from "node:path";
import { publicSubpaths } from "./subpaths.js";

/** Parsimmon's types are `export =`, whose default import needs `esModuleInterop`. */
const withoutInterop = (text) =>
  text.replace(/^import (?:type )?(\w+) from "parsimmon";/m, 'import $1 = require("parsimmon");');

/** The declaration files of dist/, given the libraries' own by their paths there. */
export const declarationFiles = (declarations) => [
  ...declarations.map(([file, text]) => [`cjs/${file}`, withoutInterop(text)]),
  ...publicSubpaths().map(({ path }) => [
    `${path}.d.ts`,
    `export * from "${posix.relative(posix.dirname(path), `cjs/${path}.js`)}";\n`,
  ]),
];
