// Follows every way through a parser at once, to learn that none can match a text. It ignores the order of
// choices and what callbacks refuse, so it may see a way where there is none, but never misses one.
import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";
import { BEYOND_ASCII, columnAt, mayMatchNothing, prospects } from "./prospects.js";

type Part = Parser<unknown>;

/** What is left to read: `parser` from its `index`th part, character or round on, and then `rest`. */
export interface Thread {
  readonly id: number;
  readonly parser: Part;
  readonly index: number;
  readonly rest: Thread | Ending;
}

type Ending = "match" | "look-ahead";

/** A shared part has a thread for each path to it. */
const MAX_THREADS = 10_000;

export interface Threads {
  readonly startOf: (parser: Part) => Thread;
  /** The threads after a character of `column`. Gives `undefined` once the parser may match or throw, or is best left to try. */
  readonly advance: (from: readonly Thread[], column: number) => Thread[] | undefined;
}

export function newThreads(): Threads {
  const known = new Map<Part, Map<string, Thread>>();
  let count = 0;

  function at(parser: Part, index: number, rest: Thread | Ending): Thread {
    const threads = known.get(parser) ?? new Map<string, Thread>();
    const key = `${index} ${typeof rest === "string" ? rest : rest.id}`;
    const thread = threads.get(key) ?? { id: count++, parser, index, rest };
    known.set(parser, threads.set(key, thread));
    return thread;
  }

  function advance(from: readonly Thread[], column: number): Thread[] | undefined {
    const pending = new Set<Thread | Ending>(from);
    const reached = new Set<Thread>();
    for (const thread of pending) {
      if (thread === "match" || count > MAX_THREADS) return;
      if (thread === "look-ahead") continue;
      const { parser, index, rest } = thread;
      const it = parser.description;
      if (!index && !prospects(parser, column)) continue;
      switch (it.kind) {
        case Kind.CLASS:
          // It may stand for a code point, which can be two units.
          if (!index && column === BEYOND_ASCII && !it.uniform) return;
          if (index) pending.add(rest);
          else reached.add(at(parser, 1, rest));
          break;
        case Kind.LITERAL:
          if (index === it.text.length) pending.add(rest);
          else if (columnAt(it.text, index) === column) reached.add(at(parser, index + 1, rest));
          break;
        case Kind.SEQ: {
          const part = it.parts[index];
          pending.add(part ? at(part, 0, at(parser, index + 1, rest)) : rest);
          break;
        }
        case Kind.ALT:
          for (const part of it.parts) pending.add(at(part, 0, rest));
          break;
        case Kind.REPEAT:
          if (mayMatchNothing(it.inner, column)) return;
          pending.add(at(it.inner, 0, at(parser, 1, rest)));
          if (index || !it.min) pending.add(rest);
          break;
        case Kind.LOOK:
          pending.add(rest).add(at(it.inner, 0, "look-ahead"));
          break;
        case Kind.LAZY:
        case Kind.CHAIN:
        case Kind.COMMIT:
        case Kind.PROBE:
        // Its own expression is quicker than reading ahead for it.
        case Kind.FUSE:
          return;
        default:
          if (!it.inner) return;
          pending.add(at(it.inner, 0, rest));
      }
    }
    return [...reached].sort((one, other) => one.id - other.id);
  }

  return { startOf: (parser) => at(parser, 0, "match"), advance };
}
