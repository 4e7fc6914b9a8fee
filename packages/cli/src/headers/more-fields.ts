// The parts of the fields that `moreReaders` reads. They come beside the field's text, never in its place.
import type { AuthenticationResult } from "@dotatom/headers/fields";
import { moreReaders } from "@dotatom/headers/fields";
import type { Finding } from "@dotatom/policy";
import { dateText } from "./fields.js";

type Reader = (typeof moreReaders)[keyof typeof moreReaders];
type Value = ReturnType<Reader>;

/** What one of `moreReaders` finds in a field. */
export interface Parts {
  /** The reader's value, with `null` for what is missing. */
  readonly record: object;
  /** The same for people, not yet escaped. */
  readonly lines: readonly string[];
  readonly findings: readonly Finding[];
}

const readers = new Map<string, Reader>(Object.entries(moreReaders));

const resultRecord = ({ method, result, reason, properties }: AuthenticationResult): object => ({
  method,
  result,
  reason: reason ?? null,
  properties: Object.fromEntries(properties),
});

function resultText({ method, result, reason, properties }: AuthenticationResult): string {
  const checked = [...properties].map(([name, text]) => `, ${name}=${text}`).join("");
  return `${method}: ${result}${reason ? ` (${reason})` : ""}${checked}`;
}

function recordOf({ findings: _, ...parts }: Value): object {
  const record = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, part ?? null]));
  return "results" in parts ? { ...record, results: parts.results.map(resultRecord) } : record;
}

/** A line for each part that is there. */
const labelled = (parts: Record<string, string | undefined>): string[] =>
  Object.entries(parts).flatMap(([label, text]) => (text ? `${label}: ${text}` : []));

function linesOf(value: Value): string[] {
  if ("results" in value) return [...labelled({ server: value.server }), ...value.results.map(resultText)];
  if ("urls" in value) return value.urls.map((url) => `url: ${url}`);
  if ("keywords" in value) return value.keywords.map((keyword) => `keyword: ${keyword}`);
  if ("address" in value)
    return labelled({ address: value.address === "" ? "none, as in a bounce" : value.address });
  if ("name" in value) return labelled({ name: value.name, id: value.id });
  const { from, fromIp, by, via, id } = value;
  // An offset of 0 may stand for an unknown one, and "Z" covers both.
  const date = dateText({ ...value, isOffsetKnown: true })?.replace("+00:00", "Z");
  return labelled({ from, "from IP": fromIp, by, via, with: value.with, id, for: value.for, date });
}

/** The parts of a field, if it is one that `moreReaders` reads. */
export function partsOf(name: string, raw: string): Parts | undefined {
  const value = readers.get(name.toLowerCase())?.(raw);
  return value && { record: recordOf(value), lines: linesOf(value), findings: value.findings };
}
