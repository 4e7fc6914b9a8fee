// From text as it is written to what it means, and back (RFC 5322 3.2.1 and 3.2.4).
import type { Finding } from "@dotatom/core/internal";
import { matches } from "@dotatom/core/internal";
import { dotAtomText } from "../lexical/lexical.js";
import type { AddrSpec } from "./addr-spec.js";

/** Drops quotes, escaping backslashes and the line breaks of folds. */
export const unquote = (written: string): string =>
  /["\\]/.test(written) ? written.replace(/\\(.)|["\r\n]/gs, "$1") : written;

/** The text of a comment, without its outer parentheses. */
export const commentText = (written: string): string => written.slice(1, -1).replace(/\\(.)|[\r\n]/gs, "$1");

/** The text of each comment that `findings` record. */
export const commentsOf = (input: string, findings: readonly Finding[]): string[] =>
  findings.flatMap(({ code, start, end }) =>
    code === "comment" ? commentText(input.slice(start, end)) : [],
  );

/** Writes what a local part means, quoted `always` or only where it must be. */
export const quoteLocalPart = (meaning: string, always?: boolean): string =>
  !always && matches(dotAtomText, meaning) ? meaning : `"${meaning.replace(/["\\\0\r\n]/g, "\\$&")}"`;

/** The addr-spec to send to, from its parts as they are written. */
export const addressOf = ({ localPart, domain }: AddrSpec): string =>
  `${quoteLocalPart(unquote(localPart))}@${domain}`;
