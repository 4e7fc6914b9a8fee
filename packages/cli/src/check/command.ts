import { existsSync } from "node:fs";
import type { Source } from "../input/source.js";
import { openSource } from "../input/source.js";
import type { Entry } from "../list-file/entry.js";
import type { List } from "../list-file/read-list.js";
import type { Options } from "../options/parse-options.js";
import { choose, readOptions } from "../options/parse-options.js";
import type { Context, Note } from "../terminal/command.js";
import { CommandError, UsageError } from "../terminal/command.js";
import { counted, grouped, quote } from "../terminal/escape.js";
import { Progress } from "../terminal/progress.js";
import { formats } from "./formats.js";
import { Tally } from "./tally.js";
import { validatorFor, validatorOptions } from "./validator.js";
import type { Verdict } from "./verdicts.js";
import { verdictsOn } from "./verdicts.js";

export { help } from "./help.js";

const fileOptions = {
  file: "value",
  column: "value",
  delimiter: "value",
  "header-line": "value",
  charset: "value",
} as const;

/** So that progress shows, and output flows, even when each address takes a look-up. */
const BATCH_SIZE = 256;

function delimiterNamed(given: string | undefined): string | null | undefined {
  if (given === undefined || /^[^"\r\n]$/.test(given)) return given;
  return choose("--delimiter", given === "\\t" ? "tab" : given, {
    comma: ",",
    semicolon: ";",
    tab: "\t",
    pipe: "|",
    none: null,
  });
}

async function fileList(source: Source, options: Options<typeof fileOptions>, note: Note): Promise<List> {
  const { column, charset, "header-line": line } = options;
  if (line && !/^\d{1,3}$/.test(line)) throw new UsageError("--header-line takes a number from 0 to 999.");
  const delimiter = delimiterNamed(options.delimiter);
  const { readList } = await import("../list-file/read-list.js");
  return readList(source, { column, charset, delimiter, headerLine: line ? +line : undefined }, note);
}

function argumentList(operands: string[], options: Options<typeof fileOptions>, note: Note): List {
  const misplaced = Object.keys(fileOptions).find((name) => name in options);
  if (misplaced)
    throw new UsageError(`--${misplaced} is for a file, and cannot go with addresses as arguments.`);
  const path = operands.find((operand) => !operand.includes("@") && existsSync(operand));
  if (path) note(`To check the addresses in the file ${quote(path)}, put --file before it.`);
  const entries = operands.map((input, index) => ({ line: index + 1, input, cells: [input] }));
  return { headings: ["input"], batches: [entries], skipped: { blank: 0, repeatedHeaders: 0 } };
}

async function* smallBatches({ batches }: List): AsyncGenerator<Entry[]> {
  for await (const batch of batches) {
    for (let start = 0; start < batch.length; start += BATCH_SIZE)
      yield batch.slice(start, start + BATCH_SIZE);
  }
}

function summary(total: number, invalid: number, { blank, repeatedHeaders }: List["skipped"]): string {
  const skipped = [
    blank && counted(blank, "empty row"),
    repeatedHeaders && counted(repeatedHeaders, "repeated header"),
  ]
    .filter(Boolean)
    .join(" and ");
  const verdicts = `${grouped(total - invalid)} valid, ${grouped(invalid)} invalid`;
  return `Checked ${counted(total, "address", "addresses")}: ${verdicts}.${skipped && ` Skipped ${skipped}.`}\n`;
}

/** Runs `dotatom check`. */
export async function run(args: string[], context: Context): Promise<boolean> {
  const { host, out, err } = context;
  const { options, operands } = readOptions(args, {
    format: "value",
    only: "value",
    ...fileOptions,
    ...validatorOptions,
  });
  const makeFormat = choose("--format", options.format ?? "text", formats);
  const only = options.only && choose("--only", options.only, { valid: true, invalid: false });
  const validator = await validatorFor(options);
  const readsFile = !operands.length || (operands.length === 1 && operands[0] === "-" && !options.file);
  if (!operands.length && !options.file && host.stdin.isTTY) {
    throw new UsageError("Give addresses, or --file PATH, or pipe a list in.");
  }

  const progress = new Progress(context);
  // Writes keep their order, so there is no need to wait for these.
  const note = (message: string): void => void Promise.all([progress.clear(), err.note(message)]);
  const source = readsFile ? await openSource(options.file ?? "-", host) : undefined;
  const list = source ? await fileList(source, options, note) : argumentList(operands, options, note);
  const format = makeFormat({ out, isFile: readsFile, headings: list.headings });

  const tally = new Tally();
  let total = 0;
  let invalid = 0;
  try {
    for await (const entries of smallBatches(list)) {
      const verdicts = await verdictsOn(entries, validator);
      let text = total ? "" : (format.head ?? "");
      for (const [index, entry] of entries.entries()) {
        const verdict = verdicts[index] as Verdict;
        if (!verdict.ok) invalid++;
        for (const { code, severity } of verdict.issues)
          tally.add(severity === "error" ? code : `${code} (warning)`);
        if (only === undefined || only === verdict.ok) text += format.row(entry, verdict);
      }
      total += entries.length;
      if (text && out.isTerminal) await progress.clear();
      await out.write(text);
      if (out.isClosed) return !invalid;
      const share = source?.size ? `${Math.floor((100 * source.bytesRead) / source.size)}%: ` : "";
      await progress.show(`${share}${grouped(total)} checked, ${grouped(invalid)} invalid`);
    }
  } finally {
    await progress.clear();
  }
  if (!source) return !invalid;
  if (!total) throw new CommandError(`There are no addresses in ${source.name}.`);
  await err.write(summary(total, invalid, list.skipped) + tally);
  return !invalid;
}
