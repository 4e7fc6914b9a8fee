// A saved message is plain text too, and its lines would pass for a list of bad addresses.
import { CommandError } from "../terminal/command.js";
import { hasAt } from "./clues.js";

const FIELD = /^([!-9;-~]+) *:/;
const EVERYDAY = /^(?:from|to|cc|subject|date)$/;
const TECHNICAL = /^(?:received|return-path|delivered-to|message-id|mime-version|content-type)$/;

/** Throws if `lines` start with the header of a message, or of an mbox's first message. */
export function refuseMessage(lines: readonly string[], name: string): void {
  const start = lines.findIndex((line) => line.trim());
  const header = lines.slice(lines[start]?.startsWith("From ") ? start + 1 : start);
  const end = header.findIndex((line) => !FIELD.test(line) && !/^[ \t]+\S/.test(line));
  const fields = header.slice(0, end < 0 ? undefined : end);
  const names = [...new Set(fields.map((line) => FIELD.exec(line)?.[1]?.toLowerCase() ?? ""))];
  const technical = names.filter((field) => TECHNICAL.test(field)).length;
  if (technical + names.filter((field) => EVERYDAY.test(field)).length < 2) return;
  // A table's title may say "From: 1 March" and "To: 31 March".
  if (!technical && !fields.some(hasAt)) return;
  throw new CommandError(
    `Cannot read ${name}: it is an e-mail message, not a list. "dotatom headers" shows its senders and recipients.`,
  );
}
