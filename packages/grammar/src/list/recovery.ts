// Gets past an item that is no address, to the next separator that is not inside one of its tokens.
import type { Parser } from "@dotatom/core/internal";
import {
  alt,
  any,
  eof,
  lookahead,
  notFollowedBy,
  oneOf,
  seq,
  skipUntil,
  string,
} from "@dotatom/core/internal";
import { dcontent } from "../address/addr-spec.js";
import { diagnose } from "../diagnosis/diagnose.js";
import {
  atomText,
  backslash,
  ccontent,
  comment,
  commentAt,
  fws,
  quotedText,
  rest,
} from "../lexical/lexical.js";
import { invalidSpans } from "./invalid-spans.js";
import type { InvalidAddress } from "./item-types.js";
import { layout } from "./list-item.js";

/** Where an item ends. A line break that is no fold ends one too. */
export const itemEnd: Parser<unknown> = lookahead(seq(layout, alt(oneOf(",;\r\n"), eof)));

const openingParenthesis = string("(");

const token = alt(
  atomText,
  fws,
  comment,
  quotedText,
  seq(string("["), dcontent, string("]")).node("domain-literal"),
  seq(backslash, any).node("quoted-pair"),
  // One unclosed comment is passed over. With another inside it, or past the depth limit, nothing tells
  // where it was meant to end, and trying each in turn would read the text again and again.
  seq(openingParenthesis, lookahead(seq(ccontent(commentAt(2)), notFollowedBy(openingParenthesis)))),
  seq(openingParenthesis, rest),
  any,
);

// In `<kim,lee@example.com>` the comma is no separator, and lee@example.com would be a guess.
const bracketed = seq(string("<"), skipUntil(oneOf("<>\r\n"), token), string(">"));

export const invalidAddress: Parser<InvalidAddress> = skipUntil(itemEnd, alt(bracketed, token))
  .node("invalid-address")
  .inspect((source, { start, end, findings }) => {
    findings.length = 0;
    for (const finding of diagnose(source)) {
      findings.push({ ...finding, start: start + finding.start, end: start + finding.end });
    }
    const item: InvalidAddress = { kind: "invalid", source };
    invalidSpans.set(item, { start, end });
    return item;
  });
