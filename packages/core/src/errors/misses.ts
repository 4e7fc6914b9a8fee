import type { Expectation, Shortfall } from "./expectation.js";
import { summarize } from "./expectation.js";

/** The expectations that got furthest. Those that got equally far form a tree, so that merging copies nothing. */
export interface Misses {
  readonly reach: number;
  readonly latest: Expectation;
  readonly tied?: readonly [earlier: Misses, later: Misses];
}

export function merge(earlier: Misses | undefined, later: Misses | undefined): Misses | undefined {
  if (!earlier || !later) return earlier ?? later;
  if (earlier.reach !== later.reach) return earlier.reach > later.reach ? earlier : later;
  return { reach: later.reach, latest: later.latest, tied: [earlier, later] };
}

export function shortfallOf(misses: Misses): Shortfall {
  const all: Expectation[] = [];
  const seen = new Set<Misses>();
  const pending = [misses];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next)) continue;
    seen.add(next);
    if (next.tied) pending.push(...next.tied);
    else all.push(next.latest);
  }
  return summarize(misses.reach, all);
}
