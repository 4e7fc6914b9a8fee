import { matches } from "@dotatom/core/internal";
import fc from "fast-check";
import { test } from "vitest";
import { hostName } from "./host-name.js";
import { isHostName } from "./name-checks.js";

test("isHostName agrees with the production", () => {
  const names = fc.string({ unit: fc.constantFrom(..."aZ09é😀..--_ \n"), maxLength: 6 });
  const agrees = (name) => isHostName(name) === matches(hostName, name);
  fc.assert(fc.property(names, agrees), { seed: 1, numRuns: 3000 });
});
