import type { Issue } from "@dotatom/policy";
import { grouped, visible } from "../terminal/escape.js";

/** Counts issues by their code. */
export class Tally {
  readonly #counts = new Map<string, number>();

  add(code: string): void {
    this.#counts.set(code, (this.#counts.get(code) ?? 0) + 1);
  }

  addIssues(issues: readonly Issue<string>[]): void {
    for (const { code, severity } of issues) this.add(severity === "error" ? code : `${code} (warning)`);
  }

  /** One line for each code, the most frequent first. */
  toString(): string {
    const sorted = [...this.#counts].sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
    const width = grouped(sorted[0]?.[1] ?? 0).length + 2;
    return sorted.map(([code, count]) => `${grouped(count).padStart(width)}  ${visible(code)}\n`).join("");
  }
}
