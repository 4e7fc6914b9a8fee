// How `parse` and `headers` write addresses.
import type { Address, Mailbox } from "@dotatom/grammar";

/** A mailbox with its promised fields, in a fixed order. */
export function mailboxRecord({
  kind,
  name,
  address,
  localPart,
  domain,
  comments,
  route,
  start,
  end,
}: Mailbox): object {
  return { kind, name, address, localPart, domain, comments, route, start, end };
}

/** An item of a list with its promised fields. */
export function addressRecord(item: Address): object {
  if (item.kind === "mailbox") return mailboxRecord(item);
  return item.kind === "group"
    ? { kind: item.kind, name: item.name, mailboxes: item.mailboxes.map(mailboxRecord) }
    : { kind: item.kind, source: item.source, name: item.name };
}

/** A name, in quotes if it could be mistaken for an address or for several items. */
export const nameText = (name: string): string =>
  /[<>@,;:"\\]/.test(name) ? `"${name.replace(/["\\]/g, "\\$&")}"` : name;

/** The name of an unreadable item, if its source does not show it, as when it is encoded. */
export const hiddenName = (item: Address): string | undefined =>
  item.kind === "invalid" && item.name && !item.source.includes(item.name) ? item.name : undefined;

/** A mailbox for people to read: decoded, and not yet escaped. */
export const mailboxText = ({ name, address }: Mailbox): string =>
  name ? `${nameText(name)} <${address}>` : address;
