// Makes texts from any parser's description, and damages them.

import * as Kind from "../parser/kind.js";
import type { Parser } from "../parser/parser.js";

/** Gives a whole number below `limit`. */
export type Random = (limit: number) => number;

/** A repeatable source of random numbers (a 32-bit xorshift). */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

export const pick = <T>(random: Random, items: ArrayLike<T>): T => items[random(items.length)] as T;

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const EVERYDAY = [..."abcxn019AZ"];
const BEYOND_ASCII = [
  ..."éßİｅ。\u0301\u037e\u00a0\u00ad\u200b\u200d\u212a\u05d0\u0085\uffff山",
  "\ud83d",
  "\udce7",
];
const SPLINTERS = [
  ..."()<>[]:;@\\,.\"=?*%'-_ \t\r\n\0\x7f",
  ...BEYOND_ASCII,
  ...[
    "\r\n ",
    "\n ",
    "\r\n",
    "..",
    "xn--",
    "=?utf-8?q?",
    "?=",
    "📧",
    "IPv6:",
    "::",
    "__proto__",
    "constructor",
  ],
];

/** A text that follows `parser`'s description. Look-ahead and callbacks are ignored, so it may not match. */
export function generate(parser: Parser<unknown>, random: Random, fuel: number = 6): string {
  const it = parser.description;
  switch (it.kind) {
    case Kind.CLASS: {
      const pool = pick(random, [EVERYDAY, EVERYDAY, EVERYDAY, EVERYDAY, ASCII, BEYOND_ASCII]);
      const unit = pick(random, pool);
      if (it.has(unit.charCodeAt(0))) return unit;
      const members = [...ASCII, ...BEYOND_ASCII].filter((each) => it.has(each.charCodeAt(0)));
      return pick(random, members) ?? "";
    }
    case Kind.LITERAL:
      return it.text;
    case Kind.LOOK:
      return "";
    case Kind.OPAQUE:
      return it.inner ? generate(it.inner, random, fuel) : "";
    case Kind.SEQ:
      return it.parts.map((part) => generate(part, random, fuel)).join("");
    case Kind.ALT: {
      // Grammars list the common form first and the faults last; an optional part is mostly left out.
      const last = it.parts.at(-1);
      const isOptional = last?.description.kind === Kind.LITERAL && !last.description.text;
      if (isOptional && random(3)) return "";
      const part = random(2) ? it.parts[0] : pick(random, it.parts);
      return part ? generate(part, random, fuel) : "";
    }
    case Kind.REPEAT: {
      const extra = fuel > 0 ? pick(random, [0, 0, 0, 1, 1, 2, fuel]) : 0;
      const length = Math.min(it.min + extra, it.max);
      return Array.from({ length }, () => generate(it.inner, random, fuel - 1)).join("");
    }
    case Kind.LAZY:
      return fuel > 0 ? generate(it.target(), random, fuel - 1) : "";
    case Kind.SHORTCUT:
      return generate(random(2) ? it.lane : it.inner, random, fuel);
    default:
      return generate(it.inner, random, fuel);
  }
}

/** `text` after one insertion, replacement, deletion, repetition or cut. */
export function mutate(text: string, random: Random): string {
  const start = random(text.length + 1);
  const end = Math.min(text.length, start + 1 + random(3));
  const [before, middle, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const splinter = pick(random, SPLINTERS);
  return pick(random, [
    before + splinter + middle + after,
    before + splinter + middle + after,
    before + splinter + after,
    before + after,
    before + middle.repeat(pick(random, [2, 3, 30, 64])) + after,
    random(2) ? before : after,
  ]);
}

/** `count` texts from `parser`'s description, about half of them damaged. */
export function* samples(parser: Parser<unknown>, seed: number, count: number): Generator<string> {
  const random = seeded(seed);
  for (let made = 0; made < count; made++) {
    let text = generate(parser, random, pick(random, [0, 1, 1, 2, 2, 3, 6]));
    while (random(2)) text = mutate(text, random);
    yield text;
  }
}
