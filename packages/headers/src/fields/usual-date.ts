// The fast lane for dates: the form of RFC 5322 3.3 that nearly every mailer writes.
import type { Parser } from "@dotatom/core/internal";
import { alt, charClass, eof, fuse, oneOf, seq, string } from "@dotatom/core/internal";
import { flag } from "../syntax/findings.js";
import { digit } from "../syntax/lexical.js";
import type { DateParts, Instant } from "./calendar.js";
import { DAY_NAMES, instantOf, MONTH_NAMES, offsetOf } from "./calendar.js";
import { STANDARD_ZONES } from "./zones.js";

/** One of the keys of `values`, as it is written there. Gives its value. */
const keyOf = (values: ReadonlyMap<string, number>): Parser<number> =>
  alt(...Array.from(values.keys(), string))
    .text()
    .map((key) => values.get(key) as number);

const shortName = (names: readonly string[]): Parser<number> =>
  keyOf(new Map(names.map((name, index) => [name.slice(0, 3), index])));

const number = (min: number, max: number = min): Parser<number> => digit.times(min, max).text().map(Number);

const spaces = string(" ").atLeast(1);
const colon = string(":");

const zoneName = keyOf(
  new Map(Object.entries(STANDARD_ZONES).map(([name, hours]) => [name.toUpperCase(), hours * 60])),
);

const zone = alt(
  seq(oneOf("+-"), number(4)).map(([sign, hhmm]) => offsetOf(sign, hhmm)),
  flag(zoneName, "obsolete-zone"),
);

const parts = seq(
  shortName(DAY_NAMES)
    .skip(seq(string(","), spaces))
    .fallback(),
  number(1, 2).skip(spaces),
  shortName(MONTH_NAMES).skip(spaces),
  number(4).skip(spaces),
  number(2).skip(colon),
  number(2),
  colon.next(number(2)).fallback().skip(spaces),
  zone,
).map(
  ([weekday, day, month, year, hour, minute, second, offset]): DateParts => ({
    weekday,
    day,
    month,
    year,
    hour,
    minute,
    second,
    offset,
  }),
);

const plainComment = charClass(" -'*-[]-~").many().wrap(string("("), string(")"));

/** Such as `Sat, 1 Jan 2000 12:00:00 +0100 (CET)`, to the end of the text. */
export const usualDate: Parser<Instant> = fuse(parts)
  .inspect(instantOf)
  .skip(alt(eof, seq(spaces, plainComment.fallback(), eof)));
