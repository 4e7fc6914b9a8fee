// RFC 5321 4.1.3
import type { Parser } from "@dotatom/core/internal";
import { alt, charClass, notFollowedBy, seq, string } from "@dotatom/core/internal";
import { report } from "../findings/record.js";
import { dot } from "../lexical/lexical.js";

const colon = string(":");

const snum = charClass("0-9")
  .times(1, 3)
  .text()
  .filter((digits, match) => {
    // Some resolvers read 010 as octal.
    if (/^0./.test(digits)) report(match, "unusual", "ip-leading-zero");
    return +digits < 256;
  });

export const ipv4Address: Parser<unknown> = seq(snum, seq(dot, snum).times(3));

/** Gives the number of 16-bit groups. An IPv4 address stands for the last two. */
const groups = alt(
  seq(ipv4Address, notFollowedBy(colon)).map(() => 2),
  charClass("0-9a-fA-F")
    .times(1, 4)
    .map(() => 1),
)
  .sepBy(colon)
  .map((each) => each.reduce((sum, count) => sum + count, 0));

export const ipv6Address: Parser<unknown> = alt(
  groups.filter((count) => count === 8),
  seq(groups, string("::"), groups).filter(([before, , after], match) => {
    // RFC 4291 lets "::" stand for one group; RFC 5321 asks for two or more.
    if (before + after === 7) report(match, "obsolete", "ipv6-single-group-compressed");
    return before + after < 8;
  }),
);
