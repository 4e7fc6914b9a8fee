// An address, a list or a header under every policy.
import { judge, validator } from "dotatom";
import type { Finding, Parser } from "dotatom/core";
import { addressList, mailbox, parseAddressList } from "dotatom/grammar";
import * as headers from "dotatom/headers";
import { validateAddressList } from "dotatom/policy/list";
import { type Language, type PolicyName, policyNames } from "../catalog.js";
import { type Fault, type FaultReport, reportFaults } from "./faults.js";
import { fieldPart, itemPart, type Part, partOf } from "./parts.js";
import { policies } from "./policies.js";
import { askForm, type FormAnswer } from "./sign-up-form.js";
import { type Reading, type Tree, treeOf } from "./tree.js";

export type Mode = "address" | "list" | "header";

/** What one policy says. */
export interface Verdict extends FaultReport {
  readonly ok: boolean;
}

/** All that is shown about an input. */
export interface Inspection {
  /** Only for an address. */
  readonly form: FormAnswer | undefined;
  readonly verdicts: Record<PolicyName, Verdict>;
  readonly parts: readonly Part[];
  readonly partsLeftOut: number;
  readonly tree: Tree;
}

interface Subject {
  readonly judge: (policy: PolicyName) => { readonly ok: boolean; readonly issues: readonly Fault[] };
  readonly parts: readonly Part[];
  readonly partCount: number;
  readonly readings: readonly Reading[];
}

const MAX_PARTS = 40;

function address(text: string): Subject {
  const email = policyNames.map((name) => validator(policies[name]).tryParse(text)).find(Boolean);
  const parts = email
    ? [partOf("Email", [...Object.entries(email.toJSON()), ["normalized()", email.normalized()]])]
    : [];
  return {
    judge: (name) => validator(policies[name]).validate(text),
    parts,
    partCount: parts.length,
    readings: [{ production: mailbox, text, offset: 0 }],
  };
}

function list(text: string): Subject {
  const { addresses } = parseAddressList(text);
  return {
    judge: (name) => validateAddressList(text, validator(policies[name])),
    parts: addresses.slice(0, MAX_PARTS).map(itemPart),
    partCount: addresses.length,
    readings: [{ production: addressList, text, offset: 0 }],
  };
}

const PRODUCTIONS: Record<headers.HeaderField["kind"], Parser<unknown>> = {
  unstructured: headers.unstructured,
  verbatim: headers.unstructured,
  addresses: addressList,
  mailbox,
  date: headers.dateTime,
  "message-id": headers.messageId,
  "message-ids": headers.messageIds,
  "content-type": headers.contentType,
  "content-disposition": headers.contentDisposition,
  "content-transfer-encoding": headers.contentTransferEncoding,
  "mime-version": headers.mimeVersion,
};

function header(text: string): Subject {
  const { fields, findings: lineFindings } = headers.parseHeaders(text);
  const findings: Finding[] = [...lineFindings];
  const readings = fields.map(({ name, kind, raw, value, end }): Reading => {
    // A value's spans count in `raw`, which stops at the field's last line end.
    const lineEnd = /\r?\n?$/.exec(text.slice(end - 2, end))?.[0] ?? "";
    const offset = end - lineEnd.length - raw.length;
    for (const finding of value.findings) {
      findings.push({ ...finding, start: finding.start + offset, end: finding.end + offset });
    }
    return { production: PRODUCTIONS[kind], text: raw, offset, title: name };
  });
  findings.sort((one, other) => one.start - other.start);
  return {
    judge: (name) => judge(policies[name], { findings }),
    parts: fields.slice(0, MAX_PARTS).map(fieldPart),
    partCount: fields.length,
    readings,
  };
}

/** Reads `text` as `mode` says, and asks every policy about it. */
export function inspect(request: { mode: Mode; text: string; language: Language }): Inspection {
  const { mode, text, language } = request;
  const subject = { address, list, header }[mode](text);
  const verdicts = policyNames.map((name) => {
    const { ok, issues } = subject.judge(name);
    return [name, { ok, ...reportFaults(text, issues) }];
  });
  return {
    form: mode === "address" ? askForm(text, language) : undefined,
    verdicts: Object.fromEntries(verdicts),
    parts: subject.parts,
    partsLeftOut: subject.partCount - subject.parts.length,
    tree: treeOf(subject.readings),
  };
}
