// Measures the readers and the writer on folders of real messages, and fails below the required figures.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { formatHeader, parseHeaders } from "@dotatom/headers";
import { moreReaders, parseReceived } from "@dotatom/headers/fields";
import { check, printChecks } from "./check.js";

const folders = process.argv.slice(2).map((folder) => resolve(folder));
if (!folders.length || !folders.every(existsSync)) {
  console.error(
    "Give one or more folders in which each .txt or .eml file is a message (docs/conformance.md)",
  );
  process.exit(2);
}

const headers = folders.flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /\.(?:txt|eml)$/.test(name))
    .map((name) => parseHeaders(readFileSync(join(folder, name)), { readers: moreReaders })),
);

const rawValues = (name: string): string[] =>
  headers.flatMap(({ fields }) =>
    fields.filter((field) => field.name.toLowerCase() === name).map(({ raw }) => raw),
  );

/** Chosen without the reader, so that a field that it misreads still counts. */
const hasFromAndBy = (raw: string): boolean => /^from\b.*\bby\b/is.test(raw);

function missingParts(raw: string): string | undefined {
  const received = parseReceived(raw);
  const missing = (["from", "by", "date"] as const).filter((part) => !received[part]);
  return missing.length ? `no ${missing.join(" or ")}: ${JSON.stringify(raw)}` : undefined;
}

/** Writes what was read from the field `name` as the field `target`, and reads that. */
function writingFault(
  name: "Message-ID" | "List-Id" | "List-Unsubscribe",
  target: string,
  raw: string,
): string | undefined {
  const read = (field: string) => parseHeaders(field, { readers: moreReaders });
  const meaningOf = (value: object | undefined) => ({ ...value, findings: [] });
  const value = read(`${name}: ${raw}`).get(name);
  try {
    const written = formatHeader(target, value ?? "");
    if (isDeepStrictEqual(meaningOf(read(written).get(target)), meaningOf(value))) return;
    return `${JSON.stringify(raw)} became ${JSON.stringify(written)}`;
  } catch (error) {
    return `${JSON.stringify(raw)}: ${(error as Error).message}`;
  }
}

const received = rawValues("received").filter(hasFromAndBy);

console.log(`${headers.length} messages`);
printChecks([
  check(
    "Received fields that give from, by and a date",
    received,
    missingParts,
    Math.ceil(received.length * 0.99),
  ),
  check("Message-IDs that read back from In-Reply-To", rawValues("message-id"), (raw) =>
    writingFault("Message-ID", "In-Reply-To", raw),
  ),
  ...(["List-Id", "List-Unsubscribe"] as const).map((name) =>
    check(`${name} fields that read back`, rawValues(name.toLowerCase()), (raw) =>
      writingFault(name, name, raw),
    ),
  ),
]);
