import { readFileSync } from "node:fs";
import { join } from "node:path";

/** One line of the report. The run fails when `passed` is below `required`. */
export interface Check {
  name: string;
  total: number;
  passed: number;
  required: number;
  differences: string[];
}

/** A row of real-headers.jsonl: each character of `value` is one byte of the message. */
export interface RealHeader {
  name: string;
  value: string;
  python: {
    defects?: number;
    text?: string;
    mailboxes?: [name: string, address: string][];
    type?: string;
    parameters?: Record<string, string>;
  };
}

/** Reads a file of one JSON object a line. */
export function readCorpus<Row>(directory: string, fileName: string): Row[] {
  const lines = readFileSync(join(directory, fileName), "utf8").split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line) as Row);
}

/** Runs `differenceOf` on each row; it describes what is wrong, or returns nothing. */
export function check<Row>(
  name: string,
  rows: Row[],
  differenceOf: (row: Row) => string | undefined,
  required: number = rows.length,
): Check {
  const differences = rows.flatMap((row) => differenceOf(row) ?? []);
  return { name, total: rows.length, passed: rows.length - differences.length, required, differences };
}

/** Prints each check with its differences, and makes the run fail if one does not hold. */
export function printChecks(checks: Check[]): void {
  for (const { name, total, passed, required, differences } of checks) {
    const holds = total > 0 && passed >= required;
    console.log(`${holds ? "ok  " : "FAIL"} ${name}: ${passed} of ${total}, ${required} required`);
    for (const difference of differences) console.log(`       ${difference}`);
    if (!holds) process.exitCode = 1;
  }
}
