// Lists of domains, as rules take them and match them.
import { matches } from "@dotatom/core/internal";
import { hostName, toAsciiDomain } from "@dotatom/grammar/internal";
import { expectArgument } from "../arguments/expect.js";

/** The lower-case ASCII form of a domain that a caller gave. */
export function canonicalDomain(name: unknown): string {
  const ascii = typeof name === "string" ? toAsciiDomain(name) : "";
  expectArgument(matches(hostName, ascii), "a domain name", name);
  return ascii;
}

/** `a.b.c`, `b.c` and `c`. Only the end of an overlong domain can be a host name, which bounds the work. */
export const domainAndParents = (domain: string): string[] =>
  domain
    .slice(-256)
    .split(".")
    .map((_, index, labels) => labels.slice(index).join("."));
