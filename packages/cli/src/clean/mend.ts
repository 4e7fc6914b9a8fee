// Judges addresses for `clean`, after the changes that the user has asked for.
import type { Judge, Verdict } from "../judging/judge.js";
import { verdictsOn } from "../judging/verdicts.js";
import { passesHeader } from "../list-file/doubts.js";
import type { Entry } from "../list-file/entry.js";
import type { Layout } from "../list-file/layout.js";

/** How to mend addresses. */
export interface Mending {
  /** Its validator warns of typos. */
  readonly judge: Judge;
  readonly tidy: ((text: string) => string) | undefined;
  /** Suggests an address for a text that is none. */
  readonly suggest: (text: string) => string | undefined;
  readonly fixesTypos: boolean;
}

/** An address as it is after mending. */
export interface Mended {
  readonly entry: Entry;
  /** What is to be written, and what `verdict` is about. */
  readonly text: string;
  readonly verdict: Verdict;
  /** What was done to it. */
  readonly changes: readonly ("tidied" | "typo-fixed")[];
  /** What was probably meant, if `text` looks mistyped. */
  readonly suggestion: string | undefined;
}

function suggestionFor(
  { input, fault }: Entry,
  { ok, issues }: Verdict,
  { suggest }: Mending,
): string | undefined {
  const typo = issues.find(({ code, detail }) => code === "possible-typo" && detail);
  if (typo) return input.slice(0, typo.start) + typo.detail + input.slice(typo.end);
  return ok || fault ? undefined : suggest(input);
}

/** Puts each suggestion in the place of its address, if the validator accepts it. */
async function withTyposFixed(all: readonly Mended[], judge: Judge, layout: Layout): Promise<Mended[]> {
  // The cell `kim@hotmail.co` may be what a comma left of `kim@hotmail.co,uk`.
  const isFixable = ({ entry, suggestion }: Mended): boolean => !!suggestion && !passesHeader(entry, layout);
  const mistyped = all.filter(isFixable);
  const suggested = mistyped.map(({ entry, suggestion }) => ({ ...entry, input: suggestion as string }));
  const verdicts = await verdictsOn(suggested, judge);
  let next = 0;
  return all.map((mended) => {
    const { entry, changes, suggestion: text } = mended;
    const verdict = isFixable(mended) ? verdicts[next++] : undefined;
    if (!text || !verdict?.ok) return mended;
    return { entry, text, verdict, changes: [...changes, "typo-fixed"], suggestion: undefined };
  });
}

/** Each of `entries`, mended and judged. */
export async function mend(entries: readonly Entry[], mending: Mending, layout: Layout): Promise<Mended[]> {
  const { judge, tidy } = mending;
  const tidied = tidy ? entries.map((entry) => ({ ...entry, input: tidy(entry.input) })) : entries;
  const verdicts = await verdictsOn(tidied, judge);
  const all = entries.map((entry, index): Mended => {
    const [judged, verdict] = [tidied[index] as Entry, verdicts[index] as Verdict];
    // White space around a cell is not judged, but tidying takes it away too.
    const isTidied = tidy && judged.input !== (entry.place ? entry.input : (entry.cells[entry.column] ?? ""));
    const suggestion = suggestionFor(judged, verdict, mending);
    return { entry, text: judged.input, verdict, changes: isTidied ? ["tidied"] : [], suggestion };
  });
  return mending.fixesTypos ? withTyposFixed(all, judge, layout) : all;
}
