import type { Outcome } from "./run.js";
import { dotatom } from "./run.js";

type JsonRecord = Record<string, unknown>;

/** The records of a text in JSON Lines. */
export const recordsIn = (text: string): JsonRecord[] =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Checks a list from standard input. `rows` has the line and the input of each record. */
export async function checkList(
  stdin: string | Uint8Array,
  args: string[] = [],
  chunkSize = 65536,
): Promise<Outcome & { records: JsonRecord[]; rows: string[] }> {
  const outcome = await dotatom(["check", "--format", "jsonl", ...args], { stdin, chunkSize });
  const records = recordsIn(outcome.stdout);
  return { ...outcome, records, rows: records.map(({ line, input }) => `${line} ${input}`) };
}
