import { tableOf } from "@dotatom/core/testing/engines";
import { expect, test } from "vitest";
import { plainAddress } from "./plain-address.js";
import { bareShape, dotlessShape } from "./quick-verdicts.js";

test("the grammars behind the regular expressions never need to backtrack", () => {
  expect([plainAddress, bareShape, dotlessShape].map((parser) => tableOf(parser).exact)).toEqual([
    true,
    true,
    true,
  ]);
});
