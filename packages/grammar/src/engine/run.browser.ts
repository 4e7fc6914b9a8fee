// What a browser bundle has in place of run.ts. A page reads a few addresses and not a mail store, so it gets
// the same results from the closures alone, and is spared the kilobytes of the optimiser and of `fuse`.
import type { Parser } from "@dotatom/core/internal";

export { plainMatches as matches, plainTryParse as tryParse } from "@dotatom/core/internal";

export const fuse = <T>(parser: Parser<T>): Parser<T> => parser;
