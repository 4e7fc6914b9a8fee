// The fast lane: the regular subset of addr-spec that nearly every real address is in.
import type { Parser } from "@dotatom/core/internal";
import { charClass, seq, string } from "@dotatom/core/internal";
import { at, dot, PLAIN_ATEXT } from "../lexical/lexical.js";

/** Without "?", which an encoded word needs. */
export const plainLocalPart: Parser<unknown> = charClass(PLAIN_ATEXT).atLeast(1).sepBy1(dot);

const alphanumeric = charClass("a-zA-Z0-9");

// Hyphens come one at a time, which keeps "xn--" out.
const labelFrom = (first: Parser<unknown>): Parser<unknown> =>
  seq(first, alphanumeric.many(), seq(string("-"), alphanumeric.atLeast(1)).many());

const plainLabel: Parser<unknown> = labelFrom(alphanumeric);

export const plainLastLabel: Parser<unknown> = labelFrom(charClass("a-zA-Z"));

// Each run of labels that begin with a digit ends in one that does not, so the top label is no number.
const upperLabels = seq(labelFrom(charClass("0-9")), dot)
  .many()
  .next(plainLastLabel)
  .sepBy1(dot);

export const plainDomain: Parser<unknown> = seq(plainLabel, dot, upperLabels);

/** An ASCII `dot-atom@host.name` that the full grammar reads with no finding, lengths aside. */
export const plainAddress: Parser<unknown> = /* @__PURE__ */ seq(plainLocalPart, at, plainDomain);
