import type { Parser } from "../parser/parser.js";
import { alt } from "../parser/parser.js";
import { eof, lookahead, skipUntil } from "./basic.js";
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
}

/** Reads `parser` up to a delimiter; failing that, skips there, records a finding and gives `undefined`. */
export const recover = <T>(parser: Parser<T>, { until, code, tier, over }: Recovery): Parser<T | undefined> =>
  alt(
    parser.skip(lookahead(alt(until, eof))),
    skipUntil(until, over ? alt(over, any) : any)
      .flag(code, tier)
      .map(() => undefined),
  );
