// The fast lane of lists: a plain address, alone, after an everyday name or before a comment.
import type { Match, Parser } from "@dotatom/core/internal";
import { alt, charClass, eof, lookahead, oneOf, REJECT, seq, string, succeed } from "@dotatom/core/internal";
import { LONE_SURROGATE } from "../address/characters.js";
import { comma, dotInName } from "../address/name-addr.js";
import { fuse } from "../engine/run.js";
import { MAX_LABEL, MAX_LOCAL_PART } from "../findings/limits.js";
import { flag } from "../findings/record.js";
import { plainDomain, plainLocalPart } from "../lanes/plain-address.js";
import { at, dquote, fold, NON_ASCII, PLAIN_ATEXT, wsp } from "../lexical/lexical.js";
import { decoded } from "./display-names.js";
import type { Mailbox } from "./item-types.js";
import { itemEnd } from "./recovery.js";

type PlainParts = [name: string, localPart: string, domain: string, comment?: string];

const space = string(" ");
const spaces = space.many();

// No class here has "?", so an encoded word stands only where `encodedWord` does.
const word = charClass(NON_ASCII + PLAIN_ATEXT).atLeast(1);
const encodedWord = seq(string("=?"), word, string("?"), oneOf("BbQq"), string("?"), word, string("?="));

/** Words with single spaces between them mean just what they say. */
const plainWords: Parser<unknown> = alt(encodedWord, word).sepBy1(space);

const afterDot = seq(dotInName, seq(space.fallback(), word).many());

const opening = string("<");

const name = alt(
  lookahead(opening),
  charClass(`!#->@-[]-~${NON_ASCII}`).atLeast(1).sepBy(space.atLeast(1)).text().trim(spaces).trim(dquote),
  seq(plainWords, afterDot.many()).text(),
);

const localPart = plainLocalPart.text().skip(at);
const domain = plainDomain.text();

const comment = flag(
  charClass(` -'*->@-[]-~${NON_ASCII}`).many().text().wrap(string("("), string(")")),
  "header-only",
  "comment",
);

const parts = alt(
  seq(succeed(""), localPart, domain, spaces.next(comment).fallback()).skip(itemEnd),
  seq(name.skip(seq(spaces, opening)), localPart, domain).skip(seq(string(">"), itemEnd)),
) as Parser<PlainParts>;

function toMailbox(parts: PlainParts, match: Match): Mailbox | typeof REJECT {
  const { 0: written, 1: localPart, 2: domain, 3: comment } = parts;
  const { start, end } = match;
  const isTooLong = localPart.length > MAX_LOCAL_PART || domain.length > MAX_LABEL;
  if (isTooLong || LONE_SURROGATE.test(comment ?? written)) return REJECT;
  const name = comment?.trim() ?? decoded(written, match, { start, end: start + written.length });
  const comments = comment === undefined ? [] : [comment];
  const address = `${localPart}@${domain}`;
  return { kind: "mailbox", name, address, localPart, domain, comments, route: [], start, end };
}

export const plainMailbox: Parser<Mailbox> = fuse(parts).inspect(toMailbox);

export const plainList: Parser<Mailbox[]> = plainMailbox
  .sepBy1(seq(comma, wsp.many(), fold.fallback()))
  .skip(eof);
