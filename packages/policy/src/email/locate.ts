// From a span in what a part of an address means to the characters that were typed for it.
import type { Span } from "@dotatom/grammar/internal";
import { Email } from "./email.js";

/** The findings that cover comments and white space, which mean nothing. */
const GAP = /^(comment|gap-|surrounding-)/;

/** The characters of a part, escaped or not, less its gaps, quotes and line breaks. */
function typedUnits(email: Email, typed: string, offset: number): RegExpExecArray[] {
  const kept = typed.split("");
  for (const { code, start, end } of Email.findingsOf(email)) {
    if (GAP.test(code)) kept.fill("\n", Math.max(start - offset, 0), Math.max(end - offset, 0));
  }
  return [...kept.join("").matchAll(/\\.|[^"\r\n]/gs)];
}

/** Maps spans in the unquoted local part, or in the `asciiDomain`, to spans in the validated text. */
export function locatorOf(email: Email, part: "local-part" | "domain"): (span: Span) => Span {
  const offset = Email.spanOf(email, part).start;
  const units = typedUnits(email, part === "domain" ? email.domain : email.localPart, offset);
  const startOf = (index: number): number => offset + (units[index]?.index ?? 0);
  const endOf = (index: number): number => startOf(index) + (units[index]?.[0].length ?? 0);

  // Mapping may have changed the middle of a domain, and a span there then covers all that has changed.
  const meant = part === "domain" ? email.asciiDomain : undefined;
  const grown = (meant?.length ?? units.length) - units.length;
  const isKept = (index: number, shift: number): boolean =>
    meant === undefined || units[index]?.[0].toLowerCase() === meant[index + shift];
  let head = 0;
  while (head < units.length && isKept(head, 0)) head++;
  let tail = units.length;
  while (tail > head && isKept(tail - 1, grown)) tail--;

  return ({ start, end }) => {
    const first = start < head ? start : start - grown >= tail ? start - grown : head;
    const last = end <= head ? end : Math.max(end - grown, tail);
    const from = first < units.length ? startOf(first) : endOf(units.length - 1);
    return { start: from, end: end > start ? endOf(last - 1) : from };
  };
}
