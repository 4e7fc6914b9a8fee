// How a field of each kind is written: as one line for people, and as a record for programs.
import type { Address } from "@dotatom/grammar";
import type { DateTime, HeaderField } from "@dotatom/headers";
import { addressRecord, mailboxRecord, mailboxText, nameText } from "../records/address-records.js";

/** What a field says. `text` is decoded, and not yet escaped. */
export interface Reading {
  readonly text: string;
  readonly value: object;
}

function addressText(item: Address): string {
  if (item.kind === "group")
    return `${nameText(item.name)}:${item.mailboxes.map((each) => ` ${mailboxText(each)}`).join()};`;
  return item.kind === "mailbox" ? mailboxText(item) : item.source;
}

const withParameters = (value: string, parameters: Map<string, string>): string =>
  [
    value,
    ...[...parameters].map(
      ([name, text]) => `${name}=${/^[\w.+-]+$/.test(text) ? text : JSON.stringify(text)}`,
    ),
  ].join("; ");

/** RFC 3339, in the sender's time. Section 4.3 writes an unknown offset as -00:00. */
export function dateText({
  date,
  offset = 0,
  isOffsetKnown,
}: Omit<DateTime, "findings">): string | undefined {
  const local = date && new Date(date.getTime() + offset * 60_000).toJSON()?.slice(0, -5);
  const twoDigits = (number: number): string => String(Math.floor(number)).padStart(2, "0");
  const sign = offset < 0 || !isOffsetKnown ? "-" : "+";
  return local && `${local}${sign}${twoDigits(Math.abs(offset) / 60)}:${twoDigits(Math.abs(offset) % 60)}`;
}

/** Reads a field. Its value has the library's names, with `null` for what is missing. */
export function readingOf({ kind, value, raw }: HeaderField): Reading {
  const unfolded = raw.replace(/\r?\n(?=[ \t])/g, "");
  switch (kind) {
    case "unstructured":
    case "verbatim":
      return { text: value.text, value: { text: value.text } };
    case "addresses":
      return {
        text: value.addresses.map(addressText).join(", "),
        value: {
          addresses: value.addresses.map(addressRecord),
          mailboxes: value.mailboxes.map(mailboxRecord),
        },
      };
    case "mailbox":
      return {
        text: value.mailbox ? mailboxText(value.mailbox) : unfolded,
        value: { mailbox: value.mailbox ? mailboxRecord(value.mailbox) : null },
      };
    case "date": {
      const { date = null, offset = null, isOffsetKnown } = value;
      return { text: dateText(value) ?? unfolded, value: { date, offset, isOffsetKnown } };
    }
    case "message-id":
    case "message-ids":
      return { text: value.ids.join(" ") || unfolded, value: { ids: value.ids } };
    case "content-type": {
      const { type, subtype, parameters } = value;
      return {
        text: withParameters(`${type}/${subtype}`, parameters),
        value: { type, subtype, parameters: Object.fromEntries(parameters) },
      };
    }
    case "content-disposition": {
      const { disposition = null, filename = null, parameters } = value;
      return {
        text: withParameters(disposition ?? "", parameters),
        value: { disposition, filename, parameters: Object.fromEntries(parameters) },
      };
    }
    case "content-transfer-encoding":
      return { text: value.encoding, value: { encoding: value.encoding } };
    case "mime-version": {
      const { version = null, major = null, minor = null } = value;
      return { text: version ?? unfolded, value: { version, major, minor } };
    }
  }
}
