// What `headers` makes of one message's header, and how it writes that.
import type { HeaderField } from "@dotatom/headers";
import { parseHeaders } from "@dotatom/headers";
import type { Issue, Policy } from "@dotatom/policy";
import { areAcceptable, explain } from "../records/finding-records.js";
import { issueRecord } from "../records/json.js";
import { describeIssue, drawIssues } from "../terminal/carets.js";
import { visible } from "../terminal/escape.js";
import type { Output } from "../terminal/output.js";
import type { Reading } from "./fields.js";
import { readingOf } from "./fields.js";
import type { RawHeader } from "./read-headers.js";

const INDENT = 4;

interface Field extends Reading, Pick<HeaderField, "name" | "kind" | "raw"> {
  readonly line: number;
  readonly findings: readonly Issue<string>[];
}

/** A header that has been read. Lines and the spans of the outer findings are those of the file. */
export interface Message {
  readonly ok: boolean;
  readonly envelope: string | null;
  readonly fields: readonly Field[];
  readonly findings: readonly (Issue<string> & { readonly line: number })[];
}

/** Gives the line of each position in a header. The positions must come in order. */
function lineCounter({ message, line }: RawHeader): (position: number) => number {
  let lineEnd = message.indexOf("\n");
  return (position) => {
    for (; lineEnd >= 0 && lineEnd < position; line++) lineEnd = message.indexOf("\n", lineEnd + 1);
    return line;
  };
}

/** Reads a header, and judges its findings by `policy`. */
export function readMessage(header: RawHeader, policy: Policy, fallbackCharset: string | undefined): Message {
  const block = parseHeaders(header.message, { fallbackCharset });
  const lineOfField = lineCounter(header);
  const fields = block.fields.map((field) => ({
    name: field.name,
    line: lineOfField(field.start),
    kind: field.kind,
    raw: field.raw,
    ...readingOf(field),
    findings: explain(field.value.findings, policy),
  }));
  const lineOf = lineCounter(header);
  const findings = explain(block.findings, policy).map((issue) => ({
    ...issue,
    start: header.start + issue.start,
    end: header.start + issue.end,
    line: lineOf(issue.start),
  }));
  const ok = areAcceptable(findings) && fields.every((field) => areAcceptable(field.findings));
  return { ok, envelope: block.envelope ?? null, fields, findings };
}

/** A message with its promised fields, in a fixed order. */
export const messageRecord = ({ ok, envelope, fields, findings }: Message): object => ({
  ok,
  envelope,
  fields: fields.map((field) => ({ ...field, findings: field.findings.map(issueRecord) })),
  findings: findings.map((issue) => ({ ...issueRecord(issue), line: issue.line })),
});

/** A message for people to read. */
export function messageText(message: Message, out: Output): string {
  const fieldLines = message.fields.map(({ name, text, raw, findings }) => {
    // Tabs are what folding leaves behind, and nothing to be warned of.
    const line = `${out.paint("bold", `${visible(name)}:`)} ${visible(text.replaceAll("\t", " "))}\n`;
    return findings.length ? line + " ".repeat(INDENT) + drawIssues(raw, findings, INDENT, out) : line;
  });
  const envelope = message.envelope ? `${visible(message.envelope)}\n` : "";
  const issueLines = message.findings.map((issue) => `line ${issue.line}: ${describeIssue(issue, out)}\n`);
  return envelope + fieldLines.join("") + (issueLines.length ? `\n${issueLines.join("")}` : "");
}
