import { expectArgument, expectNoOptions } from "@dotatom/core/internal";
import { isAscii, isPlainAddress, quoteLocalPart, toAsciiDomain, unquote } from "@dotatom/grammar/internal";
import type { Email } from "./email.js";
import { faultsOf, faultsOfKey } from "./key-faults.js";

/** What to do with the letters of one part. */
export type LetterCase = "lower" | "upper" | "preserve";

/** Settings for `Email.normalized`. A change that would spoil the address is left out. */
export interface NormalizeOptions {
  /** For both parts, or for each. By default the local part is preserved and the domain is lower-cased. */
  readonly case?: LetterCase | { readonly localPart?: LetterCase; readonly domain?: LetterCase };
  /** Removes the dots of the local part. */
  readonly removeDots?: boolean;
  /** Cuts the local part at a separator; `true` stands for `"+"`. */
  readonly removeSubAddress?: boolean | string;
  /** Puts the local part into a Unicode normal form. */
  readonly unicodeForm?: "NFC" | "NFD" | "NFKC" | "NFKD";
  /** Gives an international domain as Punycode. */
  readonly asciiDomain?: boolean;
  /** Gives an international domain in Unicode, even if it was typed as Punycode. */
  readonly unicodeDomain?: boolean;
  /** Keeps quotes that are not needed. */
  readonly keepQuotes?: boolean;
}

function inCase(text: string, letterCase: LetterCase): string {
  if (letterCase === "lower") return text.toLowerCase();
  if (letterCase === "upper") return text.toUpperCase();
  expectArgument(letterCase === "preserve", "lower, upper or preserve", letterCase);
  return text;
}

export function normalize(email: Email, options: NormalizeOptions): string {
  const {
    case: cases,
    removeDots,
    removeSubAddress,
    unicodeForm,
    asciiDomain,
    unicodeDomain,
    keepQuotes,
    ...others
  } = options;
  const {
    localPart: localCase = "preserve",
    domain: domainCase = "lower",
    ...otherParts
  } = typeof cases === "string" ? { localPart: cases, domain: cases } : (cases ?? {});
  expectNoOptions({ ...others, ...otherParts });
  const separator = removeSubAddress === true ? "+" : removeSubAddress;
  expectArgument(!separator || typeof separator === "string", "true or a separator", separator);
  expectArgument(!(asciiDomain && unicodeDomain), "asciiDomain or unicodeDomain", "both");
  const written = email.localPartWithoutComments;
  let local = unquote(written);
  let domain = email.domainWithoutComments;

  const addressOf = (meaning: string, host: string): string =>
    `${quoteLocalPart(meaning, keepQuotes && written.includes('"'))}@${host}`;

  /** Takes a change unless it empties the local part, names another domain or adds a fault. */
  function attempt(newLocal: string, newDomain: string = domain, faults = faultsOfKey): void {
    if (newLocal === local && newDomain === domain) return;
    const changed = addressOf(newLocal, newDomain);
    const isOld = (fault: string): boolean => faults(addressOf(local, domain), local).includes(fault);
    const isSound = isPlainAddress(changed) || [...new Set(faults(changed, newLocal))].every(isOld);
    if (!isSound || (local && !newLocal) || toAsciiDomain(newDomain) !== email.asciiDomain) return;
    local = newLocal;
    domain = newDomain;
  }

  const undotted = (text: string): string => (removeDots ? text.replaceAll(".", "") : text);
  if (separator) attempt(undotted(local.split(separator)[0] as string));
  attempt(undotted(local));
  attempt(inCase(local, localCase));
  if (unicodeForm) attempt(local.normalize(unicodeForm));
  if (domain[0] !== "[") {
    if (asciiDomain) attempt(local, email.asciiDomain);
    else if (unicodeDomain) attempt(local, email.unicodeDomain, faultsOf);
    // Mapping is how such a domain loses its case, and it also joins spellings such as full-width letters.
    else if (domainCase !== "preserve" && !isAscii(domain)) attempt(local, email.unicodeDomain);
    attempt(local, inCase(domain, domainCase));
  }
  return addressOf(local, domain);
}
