// Policies that give the verdicts of other validators.

import { builtInRule, onlyAscii } from "../rules/built-in.js";
import { definePolicy } from "./define-policy.js";
import { obsoleteTolerant } from "./ladder.js";
import type { Policy } from "./policy.js";

/** The verdicts of `<input type="email">` on its value. */
export const html: Policy = {
  ...definePolicy({
    accept: [
      "leading-dot",
      "trailing-dot",
      "consecutive-dots",
      "only-dots",
      "local-part-too-long",
      "domain-too-long",
      "address-too-long",
      "numeric-top-level-domain",
      "encoded-word-in-address",
      "invalid-punycode",
    ],
  }),
  rules: [
    onlyAscii,
    builtInRule(
      "ip-domain",
      "The part after the @ cannot be an IP address.",
      (email) => !email.isIpAddress,
      "domain",
      true,
    ),
  ],
};

// JMail judges UTF-16 units, so symbols beyond U+FFFF pass. It lets any through in quotes.
const noSymbols = builtInRule(
  "symbol-in-local-part",
  "The part before the @ contains a symbol or punctuation mark that needs quotes.",
  (email) =>
    !/(?=[\x80-\uffff])[\p{P}\p{S}]/u.test(
      email.localPartWithoutComments.replace(/\\.|"(?:\\.|[^"])*"/gs, ""),
    ),
  "local-part",
  true,
);

/** The verdicts of JMail's default validator. */
export const jmail: Policy = {
  ...definePolicy({
    extends: obsoleteTolerant,
    accept: [
      "display-name",
      "dot-in-name",
      "at-in-name",
      "escape-outside-quotes",
      "route-without-brackets",
      "address-too-long",
      "invalid-punycode",
    ],
    reject: ["numeric-top-level-domain"],
  }),
  rules: [noSymbols],
};
