// Holds today's build to the released one. The argument is the folder of the outside test sets.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { readApi } from "../api/read-api.js";
import { sampleFolder } from "../docs/samples.js";
import { check } from "../packaging/shell.js";
import { root } from "../workspace.js";
import { corrections } from "./corrections.js";
import { describe, explain } from "./explain.js";
import { missingNames } from "./exports.js";
import { libraryDifferences, loadLibrary } from "./library.js";
import { checkConsumers, checkExamples, sampleFaults } from "./programs.js";
import { recordDifferences, writeTable, writtenBy } from "./records.js";
import { builtRelease } from "./release.js";
import { corpusTexts, generatedTexts } from "./texts.js";
import { unlistedKinds } from "./upgrading.js";

const GENERATED = 6000;

const { values, positionals } = parseArgs({ options: { only: { type: "string" } }, allowPositionals: true });
const corpora = positionals[0]
  ? resolve(process.env.INIT_CWD ?? ".", positionals[0])
  : join(root, "../shared/corpora");
const hasCorpora = existsSync(corpora);

function expectNone(faults) {
  if (faults.length) throw new Error(faults.join("\n"));
}

function expectExplained(differences) {
  const { counts, unexplained } = explain(differences, corrections);
  for (const [kind, count] of counts) console.log(`      corrected, ${count} times: ${kind}`);
  expectNone(describe(unexplained));
}

function allTexts() {
  if (!hasCorpora)
    console.log(`      There are no test sets in ${corpora}, so only generated texts are compared.`);
  const examples = corrections.flatMap(({ examples = [] }) => examples);
  return [
    ...new Set([...examples, ...(hasCorpora ? corpusTexts(corpora) : []), ...generatedTexts(GENERATED)]),
  ];
}

const parts = {
  exports(release) {
    check("every released export, member and issue code is still there", () =>
      expectNone(missingNames(readApi(release), readApi())),
    );
  },

  async programs(release, folder) {
    const outdated = corrections.flatMap(({ claims = [] }) => claims);
    const faults = await sampleFaults(release, folder, outdated);
    check("the released manual's samples compile and do what they say", () => expectNone(faults));
    check("the released examples compile and run", () => checkExamples(release, folder));
    check("the released typed consumers compile", () => checkConsumers(release, folder));
  },

  async results(release, folder) {
    const texts = allTexts();
    const [released, current] = [await loadLibrary(release), await loadLibrary(root)];
    check(`the same verdicts and keys for ${texts.length} texts, under every policy`, () =>
      expectExplained(libraryDifferences(released, current, texts)),
    );
    const table = writeTable(join(folder, "table.csv"), texts);
    for (const policy of ["default", "lenient"]) {
      check(`the same jsonl and CSV records for ${table.cells.length} rows, under ${policy}`, () => {
        const [before, after] = [release, root].map((checkout) => writtenBy(checkout, table, policy));
        expectExplained(recordDifferences(before, after, table, policy));
      });
    }
  },
};

const names = values.only ? [values.only] : Object.keys(parts);
if ((positionals[0] && !hasCorpora) || !names.every((name) => Object.hasOwn(parts, name))) {
  console.error(
    `Usage: npm run check:released -- [FOLDER of test sets] [--only ${Object.keys(parts).join("|")}]`,
  );
  process.exit(2);
}

check("docs/upgrading.md lists each kind of correction", () =>
  expectNone(unlistedKinds(corrections, readFileSync(join(root, "docs/upgrading.md"), "utf8"))),
);
const release = builtRelease();
const folder = sampleFolder();
process.on("exit", () => rmSync(folder, { recursive: true }));
for (const name of names) await parts[name](release, folder);
