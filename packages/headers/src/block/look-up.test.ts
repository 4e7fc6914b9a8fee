import { expect, test } from "vitest";
import { parseHeaders } from "../index.js";
import { MAX_UNINDEXED } from "./look-up.js";

test.each([0, 1, 5, MAX_UNINDEXED, MAX_UNINDEXED + 1, MAX_UNINDEXED * 3])(
  "a look-up among %i fields gives those of that name, in order",
  (length) => {
    const names = Array.from({ length }, (_, place) => ["k", "K", "X-A", "kk", "__proto__"][place % 5]);
    const block = parseHeaders(names.map((name, place) => `${name}: ${place}\n`).join(""));
    for (const name of ["K", "x-a", "KK", "__proto__", "x", ""]) {
      const places = [...names.keys()].filter((place) => names[place].toLowerCase() === name.toLowerCase());
      expect(block.getAll(name).map(({ text }) => Number(text))).toEqual(places);
      expect([block.has(name), block.get(name)?.text]).toEqual([places.length > 0, places[0]?.toString()]);
    }
    // The Kelvin sign, whose lower case is "k".
    expect(block.has("\u212a")).toBe(false);
  },
);
