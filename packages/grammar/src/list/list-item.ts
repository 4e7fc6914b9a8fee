// The forms that a mailbox takes in a list (RFC 5322 3.4), where white space around it is only layout.
import type { Parser } from "@dotatom/core/internal";
import { alt, notFollowedBy, oneOf, seq } from "@dotatom/core/internal";
import { addrSpecText } from "../address/addr-spec.js";
import type { MailboxParts, Phrase } from "../address/name-addr.js";
import {
  comma,
  extra,
  nameAddrOf,
  nameAddrText,
  optionalCfws,
  phraseOf,
  phraseWord,
} from "../address/name-addr.js";
import { flag } from "../findings/record.js";
import { at, comment, fws, quotedText } from "../lexical/lexical.js";

export const layout: Parser<unknown> = fws.node("cfws").fallback();

const trailingComments = seq(fws.fallback(), comment).atLeast(1).node("cfws").fallback();

const bareAddress = addrSpecText.wrap(optionalCfws, extra(">")).map((spec) => ({ route: [], spec }));

/** A phrase that cannot be part of an address. */
export const wordsOnly: Parser<Phrase> = phraseOf(notFollowedBy(at).next(phraseWord));

// RFC 7103 7.1.4 and 7.1.6: the quote or comment is taken to close before the "<".
const unclosedName = flag(
  seq(notFollowedBy(alt(quotedText, comment)), oneOf('"(')).next(wordsOnly),
  "malformed",
  "unclosed-name",
);

// Outlook's `Doe, Ann`, and `Doe, Ann, PhD`. The bound keeps a list of bare words from being read again and again.
const nameWithCommas = seq(
  wordsOnly,
  seq(flag(comma, "malformed", "comma-in-name"), wordsOnly).times(1, 2),
).map(
  ([first, others]): Phrase => [...first, ...others.flatMap(([, phrase]): Phrase => [["", ","], ...phrase])],
);

export const listedMailbox = (commasInNames: boolean): Parser<MailboxParts> =>
  alt(nameAddrText, bareAddress, nameAddrOf(commasInNames ? alt(unclosedName, nameWithCommas) : unclosedName))
    .skip(trailingComments)
    .node("mailbox");
