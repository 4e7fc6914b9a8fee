import { tidyAddress } from "@dotatom/policy/tidy";
import { suggestAddress } from "@dotatom/policy/typos";
import type { Source } from "../input/source.js";
import { openSource, shareRead } from "../input/source.js";
import type { ByteText } from "../input/text-codecs.js";
import { toBuffer } from "../input/text-codecs.js";
import { judgeWith } from "../judging/judge.js";
import { validatorFor, validatorOptions } from "../judging/validator.js";
import { listOptions, openList } from "../list-file/list-options.js";
import type { List } from "../list-file/read-list.js";
import type { Options } from "../options/parse-options.js";
import { readOptions } from "../options/parse-options.js";
import type { Context } from "../terminal/command.js";
import { CommandError, UsageError } from "../terminal/command.js";
import { grouped, visible } from "../terminal/escape.js";
import { Progress } from "../terminal/progress.js";
import { cleanRow } from "./clean-row.js";
import type { Mending } from "./mend.js";
import { mend } from "./mend.js";
import { reportFormat } from "./report.js";
import { SeenKeys } from "./seen-keys.js";
import { Summary } from "./summary.js";
import { targetsOf } from "./targets.js";
import { WholeFile } from "./whole-file.js";

export { help } from "./help.js";

const cleanOptions = {
  output: "value",
  report: "value",
  "keep-duplicates": "flag",
  tidy: "flag",
  "fix-typos": "flag",
  verbatim: "flag",
  ...listOptions,
  ...validatorOptions,
} as const;

/** One run, with all that it reads and writes. */
interface Job {
  readonly options: Options<typeof cleanOptions>;
  readonly mending: Mending;
  readonly source: Source;
  readonly output: WholeFile | undefined;
  readonly report: WholeFile | undefined;
}

async function mendingFor(options: Job["options"]): Promise<Mending> {
  const validator = await validatorFor(options, true);
  return {
    judge: judgeWith(validator, !!options["allow-display-name"]),
    tidy: options.tidy && tidyAddress,
    suggest: (text) => suggestAddress(text),
    fixesTypos: !!options["fix-typos"],
  };
}

/** A row for a terminal, which shows no other charset than its own and must not be driven by the file. */
const shown = (bytes: ByteText, { file }: List): string =>
  file
    .codecOf(bytes)
    .decode(bytes)
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/[^\t\n]+/g, visible);

/** Cleans the list, and says whether no address in it was invalid. */
async function clean({ options, mending, source, output, report }: Job, context: Context): Promise<boolean> {
  const { out, err } = context;
  const progress = new Progress(context);
  const list = await openList(source, options, progress.note);
  const seen = options["keep-duplicates"] ? undefined : new SeenKeys();
  const cleaning = { list, seen, isVerbatim: !!options.verbatim };
  const summary = new Summary(list.layout, !!options.tidy, progress.note);
  const format = reportFormat(options.report ?? "");
  const isShown = !output && out.isTerminal;
  let isValid = true;

  await report?.write(format.head);
  try {
    for await (const rows of list.batches) {
      const addresses = await mend(
        rows.flatMap(({ entries }) => entries),
        mending,
        list.layout,
      );
      isValid &&= addresses.every(({ verdict }) => verdict.ok);
      let [kept, records, next] = ["", "", 0];
      for (const row of rows) {
        const cleaned = cleanRow(row, addresses.slice(next, next + row.entries.length), cleaning);
        next += row.entries.length;
        summary.add(row, cleaned);
        kept += isShown ? shown(cleaned.bytes, list) : cleaned.bytes;
        if (report && cleaned.remarks.length) records += format.records(row, cleaned.remarks);
      }
      if (isShown) await progress.clear();
      const data = isShown ? kept.replace(/[^\n]$/, "$&\n") : toBuffer(kept);
      await Promise.all([(output ?? out).write(data), report?.write(records)]);
      if (out.isClosed) {
        if (report)
          progress.note("The output was closed before the end of the list, so no report is written.");
        return isValid;
      }
      await progress.show(
        `${shareRead(source)}${grouped(summary.kept)} kept, ${grouped(summary.dropped)} dropped`,
      );
    }
  } finally {
    await progress.clear();
  }
  if (!summary.kept && isValid) throw new CommandError(`There are no addresses in ${source.name}.`);
  if (!isShown) await (output ?? out).write(toBuffer(list.file.trailer));
  for (const file of [report, output]) await file?.flush();
  for (const file of [report, output]) await file?.commit();
  await err.write(String(summary));
  return isValid;
}

/** Runs `dotatom clean`. */
export async function run(args: string[], context: Context): Promise<boolean> {
  const { options, operands } = readOptions(args, cleanOptions);
  if (operands.length > (options.file ? 0 : 1)) {
    throw new UsageError("Name one file to clean. To name the file to write, put --output before it.");
  }
  const mending = await mendingFor(options);
  const path = operands[0] ?? options.file;
  const advice = path?.includes("@") ? ' To validate an address, use "dotatom check".' : "";
  const source = await openSource(path, context.host, advice);
  const targets = await targetsOf(options, source, context.host);
  let output: WholeFile | undefined;
  let report: WholeFile | undefined;
  try {
    output = targets.output && (await WholeFile.create(targets.output));
    report = targets.report && (await WholeFile.create(targets.report));
    return await clean({ options, mending, source, output, report }, context);
  } finally {
    await Promise.all([output?.dispose(), report?.dispose()]);
  }
}
