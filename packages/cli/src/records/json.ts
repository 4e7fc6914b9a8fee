// The shapes that every JSON output shares.
import type { Issue } from "@dotatom/policy";

const UNPRINTABLE = /(?![ \n])[\p{C}\p{Z}\p{DI}]/gu;

const escapeUnits = (character: string): string =>
  character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** JSON that is safe to show on a terminal: invisible characters are `\u` escapes, so nothing is lost. */
export function toJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, undefined, indent);
  return /[^\n -~]/.test(json) ? json.replace(UNPRINTABLE, escapeUnits) : json;
}

/** An issue with its promised fields, in a fixed order. */
export function issueRecord(issue: Issue<string>): object {
  const { code, severity, tier, message, start, end, detail } = issue;
  return { code, severity, tier, message, start, end, detail };
}
