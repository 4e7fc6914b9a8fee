import { escapeInvisible } from "@dotatom/core/internal";
import { readAddress, toAsciiDomain, toUnicodeDomain } from "@dotatom/grammar/internal";
import type { Email } from "./email/email.js";
import { canonicalDomain } from "./rules/domain-names.js";
import { expectEmail, expectOptions, itemsOf, MAX_NAME_LENGTH } from "./rules/opt-in-support.js";
import type { Rule } from "./rules/rule-types.js";
import { editBetween, isSlip } from "./typos/slips.js";
import { endings, lookAlikes, providers, realEndings } from "./typos/tables.js";

/** Settings for `suggestAddress` and `warnOfTypos`. */
export interface TypoOptions {
  /** More domains to suggest, such as your customers'. They are never corrected themselves. */
  readonly domains?: Iterable<string>;
}

/** Any ending of two letters may be a country's, so none is mended. */
const mendEnding = (ending: string): string =>
  ending.length < 3 || endings.includes(ending) || realEndings.includes(ending)
    ? ending
    : (endings.find((meant) => editBetween(ending, meant)) ?? ending);

/** Whether the names differ by a slip in one label, other than the last. */
const isSlipFor = (typed: string[], meant: string[]): boolean => {
  if (typed.length !== meant.length || typed.at(-1) !== meant.at(-1)) return false;
  const differing = typed.flatMap((label, index) => (label === meant[index] ? [] : index));
  return differing.length === 1 && differing.every((at) => isSlip(typed[at] as string, meant[at] as string));
};

/** Whether `typed` is `meant` without its last dot. */
const lacksDot = (typed: string, meant: string): boolean => {
  const dot = meant.lastIndexOf(".");
  return dot > 0 && typed === meant.slice(0, dot) + meant.slice(dot + 1);
};

/** Makes a function from an ASCII domain to the one that was probably meant. */
function corrector(options: TypoOptions): (asciiDomain: string) => string | undefined {
  expectOptions(options, "domains");
  const { domains = [] } = options;
  const targets = [...itemsOf(domains, "a list of domains").map(canonicalDomain), ...providers];
  const known = new Set([...targets, ...lookAlikes]);
  // Labels are compared in Unicode, where one slip is one letter.
  const labelsOf = (name: string): string[] => toUnicodeDomain(name).split(".");
  const targetLabels = targets.map(labelsOf);

  return (typed) => {
    if (typed[0] === "[" || typed.length > MAX_NAME_LENGTH || known.has(typed)) return;
    const afterDot = typed.lastIndexOf(".") + 1;
    const mended = afterDot ? typed.slice(0, afterDot) + mendEnding(typed.slice(afterDot)) : typed;
    const labels = labelsOf(mended);
    const meant = known.has(mended)
      ? mended
      : (targets.find((target) => lacksDot(typed, target)) ??
        targets[targetLabels.findIndex((target) => isSlipFor(labels, target))] ??
        mended);
    return meant === typed ? undefined : toUnicodeDomain(meant);
  };
}

let standardCorrector: ReturnType<typeof corrector> | undefined;

/**
 * The address with its domain mended, if that looks mistyped: `kim@gmail.com` for `kim@gmial.con`.
 * All before the "@" stays as it was typed. Offer the result; never apply it unasked.
 */
export function suggestAddress(address: string | Email, options?: TypoOptions): string | undefined {
  const correct = options === undefined ? (standardCorrector ??= corrector({})) : corrector(options);
  if (typeof address !== "string") {
    expectEmail(address);
    const domain = correct(address.asciiDomain);
    return domain && `${address.localPart}@${domain}`;
  }
  const spec = readAddress(address).parts?.spec;
  const domain = spec && correct(toAsciiDomain(spec.domain));
  return domain && address.slice(0, spec.at + 1) + domain + address.slice(spec.end);
}

/** Warns of a domain that looks mistyped. The issue's `detail` is the domain to put in place of its span. */
export function warnOfTypos(options: TypoOptions = {}): Rule<"possible-typo"> {
  const correct = corrector(options);
  const code = "possible-typo";
  return {
    codes: [code],
    check(email) {
      const detail = correct(email.asciiDomain);
      if (!detail) return;
      const shown = escapeInvisible(detail.length > 60 ? `…${detail.slice(-60)}` : detail);
      return { code, message: `Did you mean ${shown}?`, severity: "warning", part: "domain", detail };
    },
  };
}
