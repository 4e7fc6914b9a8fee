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
  readonly weekday?: number | undefined;
  readonly day: number;
  readonly month: number;
  readonly year: number;
  readonly hour: number;
  readonly minute: number;
  readonly second?: number | undefined;
  readonly isAfternoon?: boolean;
  /** Minutes ahead of UTC: none if the zone does not tell, NaN if it cannot be. */
  readonly offset?: number | undefined;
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

/** The offset of a zone such as `-0700`, which for `-0000` is not known. */
export function offsetOf(sign: string, hhmm: number): number | undefined {
  const minutes = hhmm % 100 > 59 ? Number.NaN : Math.floor(hhmm / 100) * 60 + (hhmm % 100);
  return sign === "+" ? minutes : minutes === 0 ? undefined : -minutes;
}

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
/** The weekday of 1 January 1970. */
const THURSDAY = 4;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** When the day starts in UTC, or NaN if there is no such day. */
function midnightOf({ year, month, day }: DateParts): number {
  const lastDay = month === 1 && isLeapYear(year) ? 29 : (MONTH_LENGTHS[month] ?? 0);
  if (day < 1 || day > lastDay) return Number.NaN;
  // `Date.UTC` would add 1900 to a year below 100.
  return year < 100 ? new Date(0).setUTCFullYear(year, month, day) : Date.UTC(year, month, day);
}

const weekdayOf = (midnight: number): number => (((midnight / DAY + THURSDAY) % 7) + 7) % 7;

export function instantOf(parts: DateParts, match: Match): Instant {
  const { weekday, year, minute, second = 0, isAfternoon, offset = 0 } = parts;
  const hour =
    isAfternoon === undefined || parts.hour > 12 ? parts.hour : (parts.hour % 12) + (isAfternoon ? 12 : 0);
  const midnight = midnightOf(parts);
  // A `Date` has no leap second, and the second before it is on the same day.
  const date = new Date(midnight + (hour * 60 + minute - offset) * MINUTE + Math.min(second, 59) * 1000);
  if (hour > 23 || minute > 59 || second > 60 || Number.isNaN(date.getTime())) {
    report(match, "date-out-of-range");
    return noInstant();
  }
  if (year < 1900) report(match, "year-before-1900");
  if (weekday !== undefined && weekday !== weekdayOf(midnight)) report(match, "wrong-weekday");
  return { date, offset, isOffsetKnown: parts.offset !== undefined };
}
