// A saved message is plain text too, and its lines would pass for a list of bad addresses.
import { CommandError } from "../terminal/command.js";

const FIELD = /^([!-9;-~]+) *:/;
const WELL_KNOWN =
  /^(?:from|to|cc|subject|date|received|return-path|delivered-to|message-id|mime-version|content-type)$/;

/** Throws if `lines` start with the header of a message, or of an mbox's first message. */
export function refuseMessage(lines: readonly string[], name: string): void {
  const start = lines.findIndex((line) => line.trim());
  const header = lines.slice(lines[start]?.startsWith("From ") ? start + 1 : start);
  const end = header.findIndex((line) => !FIELD.test(line) && !/^[ \t]+\S/.test(line));
  const names = header
    .slice(0, end < 0 ? undefined : end)
    .map((line) => FIELD.exec(line)?.[1]?.toLowerCase());
  if (new Set(names.filter((field) => field && WELL_KNOWN.test(field))).size < 2) return;
  throw new CommandError(
    `Cannot read ${name}: it is an e-mail message, not a list. "dotatom headers" shows its senders and recipients.`,
  );
}
