// What each finding about one address means to a person. "%" stands for the finding's detail.
import type { Finding } from "@dotatom/core/internal";
import { escapeInvisible } from "@dotatom/core/internal";

/** Findings that no policy accepts. */
export const fatalMessages = {
  "not-a-string": "The address is not text.",
  "input-too-long": "The text is too long.",
  empty: "The address is empty.",
  "missing-at": "The address has no @.",
  "multiple-at": "The address has more than one @.",
  "multiple-addresses": "There is more than one address.",
  "missing-local-part": "The part before the @ is missing.",
  "missing-domain": "The part after the @ is missing.",
  "domain-leading-dot": "The part after the @ starts with a dot.",
  "space-in-local-part": "The part before the @ contains a space.",
  "space-in-domain": "The part after the @ contains a space.",
  "comma-in-local-part": "The part before the @ contains a comma. Did you mean a dot?",
  "comma-in-domain": "The part after the @ contains a comma. Did you mean a dot?",
  "bad-character-in-local-part": "The part before the @ cannot contain %.",
  "bad-character-in-domain": "The part after the @ cannot contain %.",
  "bad-character": "The address cannot contain %.",
  "misplaced-quote": "The address contains a misplaced quote.",
  "misplaced-comment": "The address contains a misplaced comment in parentheses.",
  "unclosed-quote": "A quote is not closed.",
  "unclosed-comment": "A ( is not closed.",
  "unclosed-bracket": "A [ is not closed.",
  "comment-too-deep": "The comments are nested too deeply.",
  "unexpected-text": "There is unexpected text at the end.",
};

/** Findings that a policy can accept. */
export const oddityMessages = {
  "quoted-local-part": "The part before the @ is in quotes.",
  "invisible-character": "The address contains the invisible character %.",
  "unstable-character": "The address contains %, which can turn into a semicolon.",
  "encoded-word-in-address": "The part before the @ looks like an encoded word.",
  "numeric-top-level-domain": "The part after the @ ends with a number. An IP address needs brackets.",
  "ip-leading-zero": "The IP address has a leading zero.",
  comment: "The address contains a comment in parentheses.",
  "surrounding-space": "The address starts or ends with a space.",
  "non-smtp-quoting": "The quotes contain a character that SMTP cannot carry.",
  "gap-beside-at": "There is a space or comment beside the @.",
  "gap-beside-dot": "There is a space or comment beside a dot.",
  "partly-quoted-local-part": "The part before the @ is partly in quotes.",
  "control-character": "The text contains the control character %.",
  "repeated-fold": "The text contains a blank line.",
  "source-route": "The address starts with a source route.",
  "dot-in-name": "The name needs quotes to contain a dot.",
  "ipv6-single-group-compressed": "The IP address has :: for a single group.",
  "local-part-too-long": "The part before the @ is too long by %.",
  "label-too-long": "A label after the @ is too long by %.",
  "domain-too-long": "The part after the @ is too long by %.",
  "address-too-long": "The address is too long by %.",
  "leading-hyphen": "A label after the @ starts with a hyphen.",
  "trailing-hyphen": "A label after the @ ends with a hyphen.",
  "not-a-host-name": "The part after the @ cannot contain %.",
  "invalid-international-domain": "The part after the @ is not a valid international domain.",
  "invalid-punycode": "The part after the @ is not valid Punycode.",
  "invalid-ip-address": "The part after the @ is not a valid IP address.",
  "leading-dot": "The part before the @ starts with a dot.",
  "trailing-dot": "The part before the @ ends with a dot.",
  "consecutive-dots": "The address contains two dots in a row.",
  "only-dots": "The part before the @ has only dots.",
  "domain-trailing-dot": "The part after the @ ends with a dot.",
  "escape-outside-quotes": "The address contains a backslash outside quotes.",
  "display-name": "Give the address without a name or angle brackets.",
  "at-in-name": "The name needs quotes to contain an @.",
  "special-in-name": "The name needs quotes to contain %.",
  "route-without-brackets": "A source route needs angle brackets.",
  "unclosed-angle-bracket": "A < is not closed.",
  "extra-angle-bracket": "There is an extra angle bracket.",
};

/** Findings that only a list has. A validator knows their codes; `judge` has their messages. */
export const listCodes = [
  "empty-list-member",
  "wrong-separator",
  "unclosed-group",
  "missing-group-name",
  "unclosed-name",
  "comma-in-name",
  "encoded-word-in-quotes",
  "damaged-encoded-word",
] as const;

export type Templates = Readonly<Record<string, string>>;

export const addressMessages: Templates = { ...fatalMessages, ...oddityMessages };

export function messageFor({ code, detail = "" }: Finding, templates: Templates): string {
  const template = Object.hasOwn(templates, code)
    ? (templates[code] as string)
    : `The text has a fault: ${code}.`;
  if (!detail) return template;
  const shown = code.endsWith("-too-long")
    ? `${detail} byte${detail === "1" ? "" : "s"}`
    : `"${escapeInvisible(detail)}"`;
  return template.replace("%", () => shown);
}
