// All that the address grammar can find: each code, with its tier and what it means to a person.
import type { Finding, FindingTable } from "@dotatom/core/internal";
import { characterName, inBytes, inQuotes, UNCHECKED } from "./wording.js";

const CANNOT_CHECK = "The part after the @ cannot be checked on this device.";

/** Without a `detail`, no one character is to blame. */
const notInDomain = ({ detail }: Finding): string =>
  detail
    ? `The part after the @ cannot contain ${characterName(detail)}.`
    : "The part after the @ is not a valid international domain.";

// No comment is as short as one character.
const gapName = ({ start, end }: Finding): string => (end - start > 1 ? "a space or comment" : "a space");

export const ADDRESS_FINDINGS = {
  "quoted-local-part": { tier: "unusual", message: "The part before the @ is in quotes." },
  "invisible-character": {
    tier: "unusual",
    message: ({ detail }) => `The address contains ${characterName(detail)}.`,
  },
  "unstable-character": {
    tier: "unusual",
    message: ({ detail }) =>
      `The address contains ${inQuotes(detail)}, which only looks like a ${detail === "\u037e" ? "semicolon" : "plain character"}.`,
  },
  "encoded-word-in-address": {
    tier: "unusual",
    message: "The part before the @ contains =?, which mail programs can misread.",
  },
  "numeric-top-level-domain": {
    tier: "unusual",
    message:
      "The part after the @ ends with a number. It needs an ending such as .com, or brackets for an IP address.",
  },
  "symbol-in-top-level-domain": {
    tier: "unusual",
    message: ({ detail }) =>
      `The end of the address cannot contain ${detail ? characterName(detail) : "a symbol"}.`,
  },
  "ip-leading-zero": { tier: "unusual", message: "The IP address has a leading zero." },

  comment: { tier: "header-only", message: "The address contains a comment in parentheses." },
  "surrounding-space": { tier: "header-only", message: "The address starts or ends with a space." },
  "non-smtp-quoting": {
    tier: "header-only",
    message: "The quotes contain a character that mail servers do not take.",
  },

  "gap-beside-at": { tier: "obsolete", message: (gap) => `There is ${gapName(gap)} beside the @.` },
  "gap-beside-dot": { tier: "obsolete", message: (gap) => `There is ${gapName(gap)} beside a dot.` },
  "partly-quoted-local-part": { tier: "obsolete", message: "The part before the @ is partly in quotes." },
  "control-character": {
    tier: "obsolete",
    message: ({ detail }) => `The text contains the control character ${inQuotes(detail)}.`,
  },
  "repeated-fold": { tier: "obsolete", message: "The text contains a blank line." },
  "source-route": { tier: "obsolete", message: "The address starts with a source route." },
  "dot-in-name": { tier: "obsolete", message: "The name needs quotes to contain a dot." },
  "ipv6-single-group-compressed": { tier: "obsolete", message: "The IP address has :: for a single group." },
  "empty-list-member": { tier: "obsolete", message: "The list has a separator with no address beside it." },

  "local-part-too-long": {
    tier: "undeliverable",
    message: ({ detail }) => `The part before the @ is too long by ${inBytes(detail)}.`,
  },
  "label-too-long": {
    tier: "undeliverable",
    message: ({ detail }) => `A word after the @ is too long by ${inBytes(detail)}.`,
  },
  "domain-too-long": {
    tier: "undeliverable",
    message: ({ detail }) => `The part after the @ is too long by ${inBytes(detail)}.`,
  },
  "address-too-long": {
    tier: "undeliverable",
    message: ({ detail }) => `The address is too long by ${inBytes(detail)}.`,
  },
  "leading-hyphen": { tier: "undeliverable", message: "A word after the @ starts with a hyphen." },
  "trailing-hyphen": { tier: "undeliverable", message: "A word after the @ ends with a hyphen." },
  "not-a-host-name": {
    tier: "undeliverable",
    message: notInDomain,
  },
  "invalid-international-domain": {
    tier: "undeliverable",
    message: (finding) => (finding.detail === UNCHECKED ? CANNOT_CHECK : notInDomain(finding)),
  },
  "invalid-punycode": {
    tier: "undeliverable",
    message: ({ detail }) =>
      detail === UNCHECKED
        ? CANNOT_CHECK
        : "The part after the @ has an xn-- name that is not valid Punycode.",
  },
  "invalid-ip-address": { tier: "undeliverable", message: "The part after the @ is not a valid IP address." },

  "leading-dot": { tier: "malformed", message: "The part before the @ starts with a dot." },
  "trailing-dot": { tier: "malformed", message: "The part before the @ ends with a dot." },
  "consecutive-dots": { tier: "malformed", message: "The address contains two dots in a row." },
  "only-dots": { tier: "malformed", message: "The part before the @ has only dots." },
  "domain-trailing-dot": { tier: "malformed", message: "The part after the @ ends with a dot." },
  "escape-outside-quotes": { tier: "malformed", message: "The address contains a backslash outside quotes." },
  "display-name": { tier: "malformed", message: "Give the address without a name or angle brackets." },
  "at-in-name": { tier: "malformed", message: "The name needs quotes to contain an @." },
  "special-in-name": {
    tier: "malformed",
    message: ({ detail }) => `The name needs quotes to contain ${characterName(detail)}.`,
  },
  "route-without-brackets": { tier: "malformed", message: "A source route needs angle brackets." },
  "unclosed-angle-bracket": { tier: "malformed", message: "A < is not closed." },
  "extra-angle-bracket": { tier: "malformed", message: "There is an extra angle bracket." },
  "wrong-separator": { tier: "malformed", message: "Addresses must be separated by commas." },
  "unclosed-group": { tier: "malformed", message: "A group does not end with a semicolon." },
  "missing-group-name": { tier: "malformed", message: "A group has no name before its colon." },
  "unclosed-name": { tier: "malformed", message: "A quote or ( in the name is not closed." },
  "comma-in-name": { tier: "malformed", message: "The name needs quotes to contain a comma." },
  "encoded-word-in-quotes": { tier: "malformed", message: "An encoded word stands inside quotes." },
  "damaged-encoded-word": {
    tier: "malformed",
    message: "An encoded word is damaged or has an unknown charset.",
  },

  "input-too-long": { tier: "invalid", message: "The text is too long." },
  empty: { tier: "invalid", message: "The address is empty." },
  "missing-at": {
    tier: "invalid",
    message: ({ detail }) =>
      detail ? `The address has ${characterName(detail)} in place of a plain @.` : "The address has no @.",
  },
  "multiple-at": { tier: "invalid", message: "The address has more than one @." },
  "multiple-addresses": { tier: "invalid", message: "There is more than one address." },
  "missing-local-part": { tier: "invalid", message: "The part before the @ is missing." },
  "missing-domain": { tier: "invalid", message: "The part after the @ is missing." },
  "domain-leading-dot": { tier: "invalid", message: "The part after the @ starts with a dot." },
  "space-in-local-part": { tier: "invalid", message: "The part before the @ contains a space." },
  "space-in-domain": {
    tier: "invalid",
    message: ({ detail = " " }) => `The part after the @ contains ${characterName(detail)}.`,
  },
  "comma-in-local-part": {
    tier: "invalid",
    message: "The part before the @ contains a comma. Did you mean a dot?",
  },
  "comma-in-domain": {
    tier: "invalid",
    message: "The part after the @ contains a comma. Did you mean a dot?",
  },
  "bad-character-in-local-part": {
    tier: "invalid",
    message: ({ detail = "" }) =>
      /^mailto:/i.test(detail)
        ? `Give the address without "${detail}".`
        : `The part before the @ cannot contain ${characterName(detail)}.`,
  },
  "bad-character-in-domain": {
    tier: "invalid",
    message: notInDomain,
  },
  "bad-character": {
    tier: "invalid",
    message: ({ detail }) => `The address cannot contain ${characterName(detail)}.`,
  },
  "misplaced-quote": { tier: "invalid", message: "The address contains a misplaced quote." },
  "misplaced-comment": {
    tier: "invalid",
    message: ({ detail }) =>
      detail
        ? "Give the address without the parentheses."
        : "The address contains a misplaced comment in parentheses.",
  },
  "unclosed-quote": { tier: "invalid", message: "A quote is not closed." },
  "unclosed-comment": { tier: "invalid", message: "A ( is not closed." },
  "unclosed-bracket": { tier: "invalid", message: "A [ is not closed." },
  "comment-too-deep": { tier: "invalid", message: "The comments are nested too deeply." },
  "unexpected-text": { tier: "invalid", message: "There is unexpected text at the end." },
} as const satisfies FindingTable;
