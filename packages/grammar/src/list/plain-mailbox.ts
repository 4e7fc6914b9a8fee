// The fast lane of lists: a plain address, bare or after a name that needs no unescaping or decoding.
import type { Match, Parser } from "@dotatom/core/internal";
import { alt, charClass, eof, REJECT, seq, string } from "@dotatom/core/internal";
import { comma } from "../address/name-addr.js";
import { MAX_PLAIN_LENGTH, plainAddress, plainAtom } from "../lanes/plain-address.js";
import { dquote, fold, wsp } from "../lexical/lexical.js";
import type { Mailbox } from "./item-types.js";

const space = string(" ");

const plainName = alt(
  seq(dquote, charClass(" !#->@-[]-~").many(), dquote, space.many()),
  seq(plainAtom, space).many(),
);

// One table reads a whole mailbox, which is faster than one for each of its parts.
function toMailbox(text: string, { start, end }: Match): Mailbox | typeof REJECT {
  const isNamed = text[text.length - 1] === ">";
  const isQuoted = text[0] === '"';
  const nameEnd = isNamed ? text.indexOf(isQuoted ? '"' : "<", +isQuoted) : 0;
  const address = isNamed ? text.slice(text.indexOf("<", nameEnd) + 1, -1) : text;
  if (address.length > MAX_PLAIN_LENGTH) return REJECT;
  const name = text.slice(+isQuoted, nameEnd).trim();
  const at = address.indexOf("@");
  const localPart = address.slice(0, at);
  const domain = address.slice(at + 1);
  return { kind: "mailbox", name, address, localPart, domain, comments: [], route: [], start, end };
}

export const plainMailbox = alt(
  plainAddress.text(),
  seq(plainName, string("<"), plainAddress, string(">")).text(),
).inspect(toMailbox) as Parser<Mailbox>;

export const plainList: Parser<Mailbox[]> = plainMailbox
  .sepBy1(seq(comma, wsp.many(), fold.fallback()))
  .skip(eof);
