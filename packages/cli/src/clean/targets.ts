// Where `clean` writes, and the guard that keeps it from writing over what it reads.
import type { Stats } from "node:fs";
import type { Source } from "../input/source.js";
import { statsOf } from "../input/source.js";
import type { Host } from "../terminal/command.js";
import { UsageError } from "../terminal/command.js";
import type { Target } from "./whole-file.js";
import { targetAt } from "./whole-file.js";

/** The paths that the user gave. */
export interface Paths {
  readonly output?: string;
  readonly report?: string;
  readonly config?: string;
}

/** Links, and a file system that ignores letter case, give one file many names. */
const isSameFile = (one: Stats | undefined, other: Stats | undefined): boolean =>
  !!one?.isFile() && one.ino !== 0 && one.ino === other?.ino && one.dev === other.dev;

/** The places of `--output` and `--report`. There is none for output that goes to standard output. */
export async function targetsOf(
  paths: Paths,
  source: Source,
  host: Host,
): Promise<{ output: Target | undefined; report: Target | undefined }> {
  if (paths.report === "-") throw new UsageError("--report takes the name of a file.");
  const [output, report, config] = await Promise.all(
    [paths.output, paths.report, paths.config].map((path) =>
      path && path !== "-" ? targetAt(path) : undefined,
    ),
  );
  const outputStats = output ? output.stats : statsOf(host.stdout);
  const written = [
    [output ? "--output" : "Standard output", outputStats],
    ["--report", report?.stats],
  ] as const;
  for (const [what, stats] of written) {
    if (isSameFile(stats, source.stats)) {
      throw new UsageError(`${what} is the input file, which is never written over. Name a new file.`);
    }
    if (isSameFile(stats, config?.stats))
      throw new UsageError(`${what} is the --config module. Name a new file.`);
  }
  if (isSameFile(report?.stats, outputStats) || (report && !report.stats && report.path === output?.path)) {
    throw new UsageError("The report and the cleaned list need a file each.");
  }
  return { output, report };
}
