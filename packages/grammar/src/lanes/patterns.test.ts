// Writes patterns.ts from the grammar, and fails while that file is out of date.
import { seq, toRegExp } from "@dotatom/core";
import { expect, test } from "vitest";
import { hostName } from "../domain/host-name.js";
import { at, dotAtomText } from "../lexical/lexical.js";
import { plainAddress, plainDomain } from "./plain-address.js";

const shapes = {
  PLAIN_ADDRESS: plainAddress,
  PLAIN_DOMAIN: plainDomain,
  BARE_ADDRESS: seq(dotAtomText, at, hostName),
};

const HEADING = `// Written from the grammar by \`npm run update:patterns\`, so that a yes or no needs no combinators in a bundle.
// patterns.test.ts names the productions. None of these expressions ever needs to backtrack.
`;

test("the patterns are those of the grammar", async () => {
  const constants = Object.entries(shapes).map(
    ([name, shape]) => `\nexport const ${name}: RegExp =\n  ${toRegExp(shape)};\n`,
  );
  await expect(HEADING + constants.join("")).toMatchFileSnapshot("patterns.ts");
});
