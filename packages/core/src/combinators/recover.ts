import type { Parser } from "../parser/parser.js";
import { alt, seq } from "../parser/parser.js";
import { requireParser } from "../parser/require.js";
import { eof, lookahead, notFollowedBy, skipUntil } from "./basic.js";
import { any } from "./characters.js";

/** How `recover` gets past text that it cannot read. */
export interface Recovery {
  /** Where an item ends, besides the end of the input. It is not consumed. */
  readonly until: Parser<unknown>;
  /** The finding to record over the skipped text. */
  readonly code: string;
  readonly tier: string;
  /** What to skip as a whole, such as a quoted string that may hold the delimiter. */
  readonly over?: Parser<unknown>;
  /** Where this reads the whole item, nothing is skipped and the parser fails, so that a later choice gets its turn. */
  readonly unless?: Parser<unknown>;
}

/** Reads `parser` up to a delimiter; failing that, skips there, records a finding and gives `undefined`. */
export function recover<T>(
  parser: Parser<T>,
  { until, code, tier, over, unless }: Recovery,
): Parser<T | undefined> {
  requireParser(parser);
  const atEnd = lookahead(alt(until, eof));
  const skipped = skipUntil(until, over ? alt(over, any) : any)
    .flag(code, tier)
    .result(undefined);
  return alt(parser.skip(atEnd), unless ? notFollowedBy(seq(unless, atEnd)).next(skipped) : skipped);
}

/**
 * Reads a list up to `recovery.until`, and recovers from each bad item. An empty list gives `[]` and no finding,
 * whereas `recover(…).sepBy(…)` takes it for one missing item.
 */
export function recoverList<T>(
  item: Parser<T>,
  separator: Parser<unknown>,
  recovery: Recovery,
): Parser<(T | undefined)[]> {
  const { until } = recovery;
  const items = recover(item, { ...recovery, until: alt(separator, until) }).sepBy1(separator);
  const isEmpty = seq(notFollowedBy(alt(item, separator)), lookahead(alt(until, eof)));
  return alt(
    isEmpty.map(() => []),
    items,
  );
}
