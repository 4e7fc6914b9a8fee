// What the parts of a date mean (RFC 5322 3.3 and 4.3).
import type { Match } from "@dotatom/core/internal";
import { report } from "../syntax/findings.js";

export const DAY_NAMES: readonly string[] = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(
  " ",
);

export const MONTH_NAMES: readonly string[] =
  "January February March April May June July August September October November December".split(" ");

/** A date as it is written. Months and weekdays count from 0, as those of `Date` do. */
export interface DateParts {
  readonly weekday?: number;
  readonly day: number;
  readonly month: number;
  readonly year: number;
  readonly hour: number;
  readonly minute: number;
  readonly second?: number;
  readonly isAfternoon?: boolean;
  /** Minutes ahead of UTC: none if the zone does not tell, NaN if it cannot be. */
  readonly offset?: number;
}

/** An instant and the zone that it was written in. */
export interface Instant {
  /** Undefined if the text is no date, or one that does not exist. */
  readonly date: Date | undefined;
  /** Minutes ahead of UTC: -420 for `-0700`. */
  readonly offset: number | undefined;
  /** False for `-0000`, and for a zone that is missing or has no sure meaning. The offset is then 0. */
  readonly isOffsetKnown: boolean;
}

export const noInstant = (): Instant => ({ date: undefined, offset: undefined, isOffsetKnown: false });

export function instantOf(parts: DateParts, match: Match): Instant {
  const { weekday, day, month, year, minute, second = 0, isAfternoon, offset = 0 } = parts;
  const hour =
    isAfternoon === undefined || parts.hour > 12 ? parts.hour : (parts.hour % 12) + 12 * +isAfternoon;
  // Unlike `Date.UTC`, this leaves the years below 100 alone.
  const midnight = new Date(new Date(0).setUTCFullYear(year, month, day));
  // A `Date` has no leap second, and the second before it is on the same day.
  const date = new Date(+midnight + ((hour * 60 + minute - offset) * 60 + Math.min(second, 59)) * 1000);
  if (midnight.getUTCMonth() !== month || hour > 23 || minute > 59 || second > 60 || Number.isNaN(+date)) {
    report(match, "date-out-of-range");
    return noInstant();
  }
  if (year < 1900) report(match, "year-before-1900");
  if (weekday !== undefined && weekday !== midnight.getUTCDay()) report(match, "wrong-weekday");
  return { date, offset, isOffsetKnown: parts.offset !== undefined };
}
