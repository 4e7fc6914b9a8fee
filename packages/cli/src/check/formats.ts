// How `check` writes its verdicts.

import type { Entry } from "../list-file/entry.js";
import { issueRecord, toJson } from "../records/json.js";
import { drawIssues } from "../terminal/carets.js";
import { shorten, visible } from "../terminal/escape.js";
import type { Output } from "../terminal/output.js";
import type { Verdict } from "./verdicts.js";

const MOST_ISSUES = 100;

/** Writes the verdicts on one list. */
export interface Format {
  readonly head?: string;
  readonly row: (entry: Entry, verdict: Verdict) => string;
}

/** What a format may need to know. */
export interface Listing {
  readonly out: Output;
  readonly isFile: boolean;
  /** A name for each column of the input. */
  readonly headings: readonly string[];
}

/** One long line can have an issue for every few characters, and its record would fill the memory. */
const firstIssues = ({ issues }: Verdict): Verdict["issues"] =>
  issues.length > MOST_ISSUES ? issues.slice(0, MOST_ISSUES) : issues;

function text({ out, isFile }: Listing): Format {
  const valid = `${out.paint("green", "valid")}    `;
  const invalid = `${out.paint("red", "invalid")}  `;
  return {
    row({ line, input }, { ok, issues }) {
      const place = isFile ? `${line}: `.padStart(6) : "";
      const shown = issues.length
        ? drawIssues(input, issues, place.length + "invalid  ".length, out)
        : `${visible(shorten(input, 320))}\n`;
      return place + (ok ? valid : invalid) + shown;
    },
  };
}

const jsonl = (): Format => ({
  row({ line, input }, verdict) {
    const address = verdict.ok ? verdict.value.address : null;
    // Most records need no escape, and writing them out is much quicker than `JSON.stringify`.
    if (address === input && !verdict.issues.length && !/[^!#-[\]-~]/.test(input)) {
      return `{"line":${line},"input":"${input}","ok":true,"address":"${input}","issues":[]}\n`;
    }
    return `${toJson({ line, input, ok: verdict.ok, address, issues: firstIssues(verdict).map(issueRecord) })}\n`;
  },
});

// Some spreadsheets skip white space before a formula, and some take the full-width signs too.
const FORMULA = /^[\t\r\n]|^[\s\0]*[=+\-@＝＋－＠]/;

// Excel set up for semicolons or tabs takes a quote after a comma for text, and so splits inside the cell.
const INNER_FORMULA = /[;\t\r\n](?=(?:[^\S\t\r\n]|["\0])*[=+\-@＝＋－＠])/g;

function csvCell(cell: string): string {
  const mark = FORMULA.test(cell) ? "'" : "";
  if (!/[",;\t\r\n]/.test(cell)) return mark + cell;
  return `"${mark}${cell.replace(INNER_FORMULA, "$&'").replaceAll('"', '""')}"`;
}

function csv({ out, headings }: Listing): Format {
  const write = out.isTerminal ? (cell: string) => visible(csvCell(cell)) : csvCell;
  const record = (cells: readonly string[]): string => `${cells.map(write).join(",")}\r\n`;
  const added = ["line", "ok", "address", "codes", "messages"].map((name) => `dotatom_${name}`);
  return {
    head: record([...headings, ...added]),
    row: ({ line, cells }, verdict) =>
      record([
        ...headings.map((_, index) => cells[index] ?? ""),
        String(line),
        String(verdict.ok),
        verdict.ok ? verdict.value.address : "",
        firstIssues(verdict)
          .map((issue) => issue.code)
          .join(" "),
        firstIssues(verdict)
          .map((issue) => issue.message)
          .join(" "),
        // Cells that have no column go last, so that the verdict stays under its heading.
        ...cells.slice(headings.length),
      ]),
  };
}

/** The values of `--format`. */
export const formats: Record<string, (listing: Listing) => Format> = { text, jsonl, csv };
