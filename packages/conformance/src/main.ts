// Measures dotatom against the outside test sets in a folder, and fails below the required figures.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { addressListChecks } from "./address-lists.js";
import { printChecks } from "./check.js";
import { codecChecks } from "./codecs.js";
import { headerChecks } from "./headers.js";
import { validationChecks } from "./validation.js";

const [argument] = process.argv.slice(2);
const directory = resolve(process.env.INIT_CWD ?? ".", argument ?? "");
if (!argument || !existsSync(directory)) {
  console.error(
    "Usage: npm run conformance -- FOLDER, where FOLDER holds the test sets (docs/conformance.md)",
  );
  process.exit(2);
}

for (const suite of [validationChecks, addressListChecks, codecChecks, headerChecks]) {
  printChecks(await suite(directory));
}
