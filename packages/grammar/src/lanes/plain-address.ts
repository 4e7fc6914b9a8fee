// The fast lane: the regular subset of addr-spec that nearly every real address is in.
import type { Parser } from "@dotatom/core/internal";
import { charClass, seq, string } from "@dotatom/core/internal";
import { MAX_LABEL } from "../findings/limits.js";
import { at, dot, PLAIN_ATEXT } from "../lexical/lexical.js";

/** With two characters taken by "a@", no part of a text this short can pass its limit. */
export const MAX_PLAIN_LENGTH: number = MAX_LABEL + 2;

/** Without "?", which an encoded word needs. */
export const plainAtom: Parser<unknown> = charClass(PLAIN_ATEXT).atLeast(1);

const alphanumeric = charClass("a-zA-Z0-9");

// Hyphens come one at a time, which keeps "xn--" out.
const labelFrom = (first: Parser<unknown>): Parser<unknown> =>
  seq(first, alphanumeric.many(), seq(string("-"), alphanumeric.atLeast(1)).many());

const plainLabel: Parser<unknown> = labelFrom(alphanumeric);

// Each run of labels that begin with a digit ends in one that does not, so the top label is no number.
const upperLabels = seq(labelFrom(charClass("0-9")), dot)
  .many()
  .next(labelFrom(charClass("a-zA-Z")))
  .sepBy1(dot);

export const plainDomain: Parser<unknown> = seq(plainLabel, dot, upperLabels);

/** An ASCII `dot-atom@host.name` that the full grammar reads with no finding, lengths aside. */
export const plainAddress: Parser<unknown> = seq(plainAtom.sepBy1(dot), at, plainDomain);
