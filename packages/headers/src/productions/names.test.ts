import { fail, isParser, parse } from "@dotatom/core";
import { samples } from "@dotatom/core/testing/generate";
import * as grammar from "@dotatom/grammar";
import { expect, test } from "vitest";
import * as headers from "../index.js";

const productions = [grammar, headers].flatMap(Object.entries).filter(([, value]) => isParser(value));

test("an error after an address is in words", () => {
  expect(parse(grammar.addrSpec, "kim@example.com,").message).toBe("expected EOF at 1:16");
  expect(parse(grammar.addrSpec, "kim@example..com").message).toBe("expected an address at 1:13");
});

// A production that fails this needs `named` around it.
test.each(productions)("%s shows no character class in an error", (_, production) => {
  const followed = production.skip(fail("more"));
  const expected = new Set(
    ["", "\0", ...samples(production, 1, 40)].flatMap((text) =>
      [production, followed].flatMap((parser) => parse(parser, text).expected ?? []),
    ),
  );
  expect(expected).toContain("more");
  expect([...expected].filter((name) => !/^[a-z]+([ -][a-z]+)*$/i.test(name))).toEqual([]);
});
