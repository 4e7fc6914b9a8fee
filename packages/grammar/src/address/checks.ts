// What syntax cannot say about the parts of an address: their lengths, and how Unicode treats them.
import type { Match } from "@dotatom/core/internal";
import { matches } from "@dotatom/core/internal";
import { hostName } from "../domain/host-name.js";
import { isAscii, mapToAscii, toUnicodeDomain } from "../domain/idna.js";
import { MAX_ADDRESS, MAX_DOMAIN, MAX_LABEL, MAX_LOCAL_PART } from "../findings/limits.js";
import type { AddressFindingCode, Span } from "../findings/record.js";
import { report, reportCharacter, spanOf } from "../findings/record.js";
import { unquote } from "./quoting.js";

/** Half of a surrogate pair, which is no character and has no UTF-8 form. */
export const LONE_SURROGATE: RegExp = /\p{Cs}/u;

type TooLong = Extract<AddressFindingCode, `${"local-part" | "label" | "domain" | "address"}-too-long`>;

function checkLength(match: Match, code: TooLong, excess: number, span?: Span): void {
  if (excess > 0) report(match, "undeliverable", code, span, `${excess}`);
}

const INVISIBLE = /(?![\0-\x7f])[\p{Cc}\p{Cf}\p{Z}\p{DI}\p{NChar}]/u;

// The only character that NFC turns into a special: a semicolon.
const UNSTABLE = /\u037e/;

// UTS 46 lets a pasted quotation mark through. IDNA2008 allows these five marks alone.
const PUNCTUATION = /(?![\0-\x7f\xb7\u05f3\u05f4\u0f0b\u30fb])\p{P}/u;

/** Reports what a reader cannot see or software may change, and gives the length in UTF-8. */
function checkCharacters(written: string, match: Match): number {
  if (isAscii(written)) return written.length;
  reportCharacter(match, "unusual", "invisible-character", INVISIBLE.exec(written)?.[0]);
  reportCharacter(match, "unusual", "unstable-character", UNSTABLE.exec(written)?.[0]);
  return new TextEncoder().encode(written).length;
}

/** Gives the local part's length. */
export function checkLocalPart(written: string, match: Match): number {
  const length = checkCharacters(written, match);
  checkLength(match, "local-part-too-long", length - MAX_LOCAL_PART);
  const meaning = unquote(written);
  const opening = meaning.indexOf("=?");
  if (opening >= 0 && meaning.includes("?=", opening + 2))
    report(match, "unusual", "encoded-word-in-address");
  return length;
}

/** Gives the domain's length, in UTF-8 or in ASCII form, whichever is longer. */
export function checkDomain(domain: string, match: Match, ascii: string = ""): number {
  const length = Math.max(checkCharacters(domain, match), ascii.length);
  checkLength(match, "domain-too-long", length - MAX_DOMAIN);
  return length;
}

/** Like `checkDomain`, for a domain that is no literal. */
export function checkDomainName(domain: string, match: Match): number {
  const ascii = mapToAscii(domain) ?? "";
  const length = checkDomain(domain, match, ascii);
  // A label that mapping has changed cannot be found as typed, so its span is the whole domain.
  const label = ascii.length > MAX_LABEL && ascii.split(".").find(({ length }) => length > MAX_LABEL);
  if (label) checkLength(match, "label-too-long", label.length - MAX_LABEL, spanOf(match, label));
  if (/(^|\.)\d+$/.test(ascii)) report(match, "unusual", "numeric-top-level-domain");
  const unicode = toUnicodeDomain(ascii);
  if (/(^|\.)xn--/.test(unicode) || !(isAscii(domain) || matches(hostName, unicode))) {
    report(match, "undeliverable", isAscii(domain) ? "invalid-punycode" : "invalid-international-domain");
  }
  reportCharacter(
    match,
    "undeliverable",
    isAscii(domain) ? "invalid-punycode" : "not-a-host-name",
    PUNCTUATION.exec(unicode)?.[0],
  );
  return length;
}

export function checkAddress(length: number, match: Match): void {
  checkLength(match, "address-too-long", length - MAX_ADDRESS);
}
