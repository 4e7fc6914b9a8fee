import type { Entry } from "../list-file/entry.js";
import { CommandError, messageOf } from "../terminal/command.js";
import { quote } from "../terminal/escape.js";
import type { Judge, Verdict } from "./judge.js";

/** How many addresses an asynchronous validator is asked about at once. */
const CONCURRENCY = 16;

const ruleFailure = ({ line, input }: Entry, error: unknown): CommandError =>
  new CommandError(`A rule threw on line ${line}, ${quote(input)}: ${messageOf(error)}`);

/** The verdict on each entry, in order. */
export async function verdictsOn(entries: readonly Entry[], judge: Judge): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  let next = 0;
  async function work(): Promise<void> {
    while (next < entries.length) {
      const index = next++;
      const entry = entries[index] as Entry;
      try {
        const verdict = judge(entry);
        verdicts[index] = verdict instanceof Promise ? await verdict : verdict;
      } catch (error) {
        next = entries.length;
        throw ruleFailure(entry, error);
      }
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return verdicts;
}
