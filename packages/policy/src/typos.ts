import { readAddress, toAsciiDomain } from "@dotatom/grammar/internal";
import type { Email } from "./email/email.js";
import { canonicalDomain } from "./rules/domain-names.js";
import { typoMessage } from "./rules/opt-in-messages.js";
import { expectEmail, expectOptions, itemsOf } from "./rules/opt-in-support.js";
import type { Rule } from "./rules/rule-types.js";
import type { Corrector } from "./typos/corrector.js";
import { correctorFor } from "./typos/corrector.js";
import { hasFamiliarEnding } from "./typos/endings.js";

/** Settings for `suggestAddress` and `warnOfTypos`. */
export interface TypoOptions {
  /** More domains to suggest, such as your customers'. They are never corrected themselves. */
  readonly domains?: Iterable<string>;
}

function corrector(options: TypoOptions): Corrector {
  expectOptions(options, "domains");
  const { domains = [] } = options;
  return correctorFor(itemsOf(domains, "a list of domains").map(canonicalDomain));
}

let standardCorrector: Corrector | undefined;

/**
 * A domain with signs or spaces that do not belong there, and the bracket that closes `Name <address>`.
 * Without the bound, megabytes of letters overflow the stack of the regular expression.
 */
const LOOSE_DOMAIN = /^([\p{L}\p{M}\p{N}_.,;/ 。，．-]{1,1024})(>?)$/u;

/** Mends what the grammar cannot read or reads past: `kim@gmail,com`, `kim@gmail. com`. */
function suggestForMisplacedDots(text: string, correct: Corrector): string | undefined {
  const afterAt = text.lastIndexOf("@") + 1;
  const [, loose, bracket] = LOOSE_DOMAIN.exec(text.slice(afterAt)) ?? [];
  if (!afterAt || !loose) return;
  const domain = correct(loose.trimEnd().normalize("NFKC").replaceAll("。", ".").toLowerCase());
  // The comma in `kim@example.com, thanks` stands for no dot.
  if (!domain || !hasFamiliarEnding(domain)) return;
  const suggestion = text.slice(0, afterAt) + domain + bracket;
  return readAddress(suggestion).parts ? suggestion : undefined;
}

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
  if (domain) return address.slice(0, spec.at + 1) + domain + address.slice(spec.end);
  return suggestForMisplacedDots(address, correct);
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
      return { code, message: typoMessage(detail), severity: "warning", part: "domain", detail };
    },
  };
}
