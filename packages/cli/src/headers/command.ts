import { parseHeaders } from "@dotatom/headers";
import { openSource } from "../input/source.js";
import { knownCharset } from "../options/charset-option.js";
import { choose, readOptions } from "../options/parse-options.js";
import { policyNamed } from "../options/policy-option.js";
import { areAcceptable, explain } from "../records/finding-records.js";
import { issueRecord, toJson } from "../records/json.js";
import { describeIssue, drawIssues } from "../terminal/carets.js";
import type { Context } from "../terminal/command.js";
import { CommandError, UsageError } from "../terminal/command.js";
import { visible } from "../terminal/escape.js";
import { readingOf } from "./fields.js";
import { readHeader } from "./read-header.js";

/** What `dotatom headers --help` prints. */
export const help = `Usage: dotatom headers [OPTIONS] [FILE]

Prints the header fields of a message (.eml), decoded, and shows what is odd
about them. It reads standard input if there is no FILE.

Options:
  --format FORMAT   text (the default) or json
  --charset NAME    The charset of raw 8-bit text that is not UTF-8;
                    windows-1252 by default
  --policy NAME     Findings that it rejects are errors, the rest warnings:
                    strict, smtp, modern, obsoleteTolerant, rfc5322 (the
                    default), lenient, html or jmail

Exit status: 0 if there is no error, 1 if there is, 2 for a wrong call or
unreadable input.
`;

const INDENT = 4;

/** Gives the line of each position in `message`. The positions must come in order. */
function lineCounter(message: Buffer | string): (position: number) => number {
  let line = 1;
  let lineEnd = message.indexOf("\n");
  return (position) => {
    for (; lineEnd >= 0 && lineEnd < position; line++) lineEnd = message.indexOf("\n", lineEnd + 1);
    return line;
  };
}

/** Runs `dotatom headers`. */
export async function run(args: string[], { host, out }: Context): Promise<boolean> {
  const { options, operands } = readOptions(args, {
    file: "value",
    format: "value",
    charset: "value",
    policy: "value",
  });
  const isJson = choose("--format", options.format ?? "text", { text: false, json: true });
  const policy = policyNamed(options.policy ?? "rfc5322");
  const fallbackCharset = knownCharset("--charset", options.charset);
  if (operands.length > (options.file ? 0 : 1)) throw new UsageError("Name one file.");

  const source = await openSource(operands[0] ?? options.file, host);
  const message = await readHeader(source);
  const block = parseHeaders(message, { fallbackCharset });
  const blockIssues = explain(block.findings, policy);
  if (!block.fields.length) {
    const isTooLong = blockIssues.some(({ code }) => code === "input-too-long");
    throw new CommandError(
      `Cannot read ${source.name}: ${isTooLong ? "its header is too long" : "it does not start with header fields"}.`,
    );
  }

  const lineOfField = lineCounter(message);
  const fields = block.fields.map((field) => ({
    name: field.name,
    line: lineOfField(field.start),
    kind: field.kind,
    raw: field.raw,
    ...readingOf(field),
    findings: explain(field.value.findings, policy),
  }));
  const ok = areAcceptable(blockIssues) && fields.every(({ findings }) => areAcceptable(findings));
  const lineOf = lineCounter(message);

  if (isJson) {
    const record = {
      ok,
      envelope: block.envelope ?? null,
      fields: fields.map((field) => ({ ...field, findings: field.findings.map(issueRecord) })),
      findings: blockIssues.map((issue) => ({ ...issueRecord(issue), line: lineOf(issue.start) })),
    };
    await out.write(`${toJson(record, 2)}\n`);
    return ok;
  }
  const fieldLines = fields.map(({ name, text, raw, findings }) => {
    // Tabs are what folding leaves behind, and nothing to be warned of.
    const line = `${out.paint("bold", `${visible(name)}:`)} ${visible(text.replaceAll("\t", " "))}\n`;
    return findings.length ? line + " ".repeat(INDENT) + drawIssues(raw, findings, INDENT, out) : line;
  });
  const envelope = block.envelope ? `${visible(block.envelope)}\n` : "";
  const issueLines = blockIssues.map(
    (issue) => `line ${lineOf(issue.start)}: ${describeIssue(issue, out)}\n`,
  );
  await out.write(envelope + fieldLines.join("") + (issueLines.length ? `\n${issueLines.join("")}` : ""));
  return ok;
}
