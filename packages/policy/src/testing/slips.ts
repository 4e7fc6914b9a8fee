import { readFileSync } from "node:fs";

/** The pairs of a file of mistyped domains beside this one. */
export const slipsIn = (file: string): { typed: string; meant: string }[] =>
  readFileSync(new URL(file, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .flatMap((line) => {
      const [meant = "", ...slips] = line.split(" ");
      return slips.map((slip) => ({ typed: slip.replaceAll("␣", " "), meant }));
    });
