// The inputs: real header fields when their file is given, or else made-up ones in similar proportions.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { encodeWords } from "@dotatom/codecs";
import { address, distinct, many, pick, random, word } from "./made-up.js";

export interface Workload {
  readonly addresses: string[];
  /** With what Python made of damaged fields: `<>`, undecoded bytes and the like. */
  readonly addressesAndDebris: string[];
  readonly addressFields: string[];
  readonly encodedSubjects: string[];
  readonly contentTypes: string[];
}

interface Row {
  name: string;
  value: string;
  python: { defects?: number; mailboxes?: [name: string, address: string][] };
}

export function realWorkload(path: string): Workload {
  const file = statSync(path).isDirectory() ? join(path, "real-headers.jsonl") : path;
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  const rows = lines.map((line) => JSON.parse(line) as Row);
  const valuesOf = (test: (row: Row) => unknown): string[] =>
    distinct(rows.filter(test).map(({ value }) => value));
  const addressesOf = (some: Row[]): string[] =>
    distinct(some.flatMap(({ python }) => python.mailboxes ?? []).map(([, address]) => address));
  return {
    addresses: addressesOf(rows.filter(({ python }) => python.defects === 0)),
    addressesAndDebris: addressesOf(rows),
    addressFields: valuesOf(({ python }) => python.mailboxes),
    encodedSubjects: valuesOf(({ name, value }) => name === "subject" && value.includes("=?")),
    contentTypes: valuesOf(({ name }) => name === "content-type"),
  };
}

function mailbox(): string {
  const name = `${word()} ${word()}`;
  if (random(12)) return pick(address(), `${name} <${address()}>`, `"${name}" <${address()}>`);
  return pick(`${address()} (${name})`, `${word()} J. ${word()} <${address()}>`);
}

const encodedSubject = (): string =>
  encodeWords(`${word()} ${many(1 + random(4), () => `${word()}é`).join(" ")}`, {
    charset: pick("iso-8859-1", "utf-8"),
  });

const contentType = (): string =>
  pick(
    `text/plain; charset=${word()}`,
    `multipart/alternative;\n\tboundary="----=_${word()}_${word()}.${random(1e8)}"`,
  );

export const madeUpWorkload = (): Workload => ({
  addresses: distinct(many(2000, address)),
  addressesAndDebris: distinct(many(2000, () => (random(130) ? "" : pick("é", "<", ".")) + address())),
  addressFields: distinct(many(1900, () => many(random(8) ? 1 : 2 + random(6), mailbox).join(",\n\t"))),
  encodedSubjects: distinct(many(100, encodedSubject)),
  contentTypes: distinct(many(250, contentType)),
});

const TYPOS: ((address: string) => string)[] = [
  (text) => text.replace("@", ""),
  (text) => text.replace("@", "@@"),
  (text) => text.replace("@", " @"),
  (text) => text.replace("@", ".@"),
  (text) => text.replace(/\.(?=\w+$)/, ","),
  (text) => text.replace(/\.(?=\w+$)/, ".."),
  (text) => text.replace(/\.[^@]*$/, ""),
  (text) => `${text}.`,
  (text) => `${text} `,
];

export const mistyped = (addresses: string[]): string[] =>
  distinct(addresses.map((text) => pick(...TYPOS)(text)));

/** A megabyte of lines of words, about one in forty of them with an accent. */
export function mostlyAscii(): Buffer {
  const line = (): string => many(4 + random(16), () => word() + (random(40) ? "" : "é")).join(" ");
  return Buffer.from(many(13_000, line).join("\r\n"));
}

export function jsonDocuments(): string[] {
  const record = (): object => ({
    id: random(1e6),
    name: `${word()} ${word()}${pick("", "", "", "\n")}`,
    score: random(1e5) / 100,
    active: pick(true, false, null),
    tags: many(random(5), word),
    place: { street: word(), position: [random(9000) / 100, -random(9000) / 100] },
  });
  return distinct(many(20, () => JSON.stringify(many(40, record), null, pick(0, 2))));
}
