// The keys of the addresses so far. A Map of strings would take gigabytes for a large list, and hold at most 2^24.
import { hash } from "node:crypto";

// A slot has 96 bits of a key's SHA-256, then its line. The first byte of the hash picks one of 256 tables,
// which grow one at a time. Among a billion keys, the odds that two agree in those 104 bits are below 1 in 10^13.
const SLOT = 4;
const LINE = 3;
const TABLES = 256;
const FIRST_SLOTS = 16;
const FULLEST = 0.75;

const wordAt = (digest: string, at: number): number =>
  digest.charCodeAt(at) |
  (digest.charCodeAt(at + 1) << 8) |
  (digest.charCodeAt(at + 2) << 16) |
  (digest.charCodeAt(at + 3) << 24);

/** Where a hash is in `table`, or else the free slot in which it belongs. */
function slotOf(table: Int32Array, first: number, second: number, third: number): number {
  const mask = table.length - 1;
  let at = (first * SLOT) & mask;
  while (table[at + LINE] && (table[at] !== first || table[at + 1] !== second || table[at + 2] !== third)) {
    at = (at + SLOT) & mask;
  }
  return at;
}

function doubled(table: Int32Array): Int32Array {
  const larger = new Int32Array(2 * table.length);
  for (let from = 0; from < table.length; from += SLOT) {
    if (!table[from + LINE]) continue;
    const to = slotOf(larger, table[from] as number, table[from + 1] as number, table[from + 2] as number);
    for (let word = 0; word < SLOT; word++) larger[to + word] = table[from + word] as number;
  }
  return larger;
}

/** Remembers on which line each key first stood, in 21 to 43 bytes a key whatever its length. */
export class SeenKeys {
  readonly #tables = Array.from({ length: TABLES }, (): Int32Array => new Int32Array(FIRST_SLOTS * SLOT));
  readonly #counts = new Uint32Array(TABLES);

  /** The line on which `key` was first added. A key that is new is added with `line`, and gives nothing. */
  firstLine(key: string, line: number): number | undefined {
    const digest = hash("sha256", key, "binary");
    const index = digest.charCodeAt(0);
    const table = this.#tables[index] as Int32Array;
    const words = [wordAt(digest, 1), wordAt(digest, 5), wordAt(digest, 9), line] as const;
    const at = slotOf(table, words[0], words[1], words[2]);
    const earlier = table[at + LINE] as number;
    if (earlier) return earlier >>> 0;
    table.set(words, at);
    const count = (this.#counts[index] as number) + 1;
    this.#counts[index] = count;
    if (count * SLOT > table.length * FULLEST) this.#tables[index] = doubled(table);
    return undefined;
  }
}
