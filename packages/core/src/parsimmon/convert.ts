import Parsimmon from "parsimmon";
import { requireText } from "../engine/run.js";
import * as Kind from "../parser/kind.js";
import type { Nesting } from "../parser/nesting.js";
import { TOO_DEEP } from "../parser/nesting.js";
import { Parser } from "../parser/parser.js";
import type { RunOptions } from "../parser/state.js";
import { newState } from "../parser/state.js";
import { locate } from "../text/locate.js";
import { applyAt, reference } from "./reference.js";

/** Uses a Parsimmon parser inside one of ours. */
export function fromParsimmon<T>(foreign: Parsimmon.Parser<T>): Parser<T> {
  return new Parser({
    kind: Kind.OPAQUE,
    origin: foreign,
    step(input, position, state) {
      const reply = applyAt(foreign, input, position);
      if (!reply.status) return -1;
      state.value = reply.value;
      return reply.index;
    },
  });
}

/** The reference engine's parser for `parser`. Each call of it is a run of its own. */
export function referenceRunner(parser: Parser<unknown>, options?: RunOptions): ReturnType<typeof reference> {
  let nesting: Nesting = newState(options);
  const translated = reference(parser, () => nesting);
  return Parsimmon((input, position) => {
    const outer = nesting;
    nesting = newState(options);
    try {
      return applyAt(translated, input, position);
    } catch (error) {
      if (error !== TOO_DEEP) throw error;
      const lastEntry = nesting.frames?.[2 * nesting.depth - 3];
      const limit = nesting.depth > nesting.maxDepth ? `at most ${nesting.maxDepth}` : "fewer";
      return Parsimmon.makeFailure(Number(lastEntry ?? position), `${limit} levels of nesting`);
    } finally {
      nesting = outer;
    }
  });
}

/** Uses one of our parsers inside a Parsimmon grammar. Its findings stay behind. */
export function toParsimmon<T>(parser: Parser<T>, options?: RunOptions): Parsimmon.Parser<T> {
  const converted = referenceRunner(parser, options).map(({ value }) => value as T);
  // Parsimmon's own `parse` writes to Object.prototype when it fails on the text "__proto__".
  converted.parse = (text) => {
    requireText(text);
    const reply = applyAt(converted.skip(Parsimmon.eof), text, 0);
    return reply.status
      ? { status: true, value: reply.value }
      : { status: false, index: locate(text, reply.furthest), expected: reply.expected };
  };
  return converted;
}
