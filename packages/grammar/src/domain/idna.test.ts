import { domainToASCII } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { atext } from "../lexical/lexical.js";
import { toAsciiDomain, toUnicodeDomain } from "./idna.js";
import { decodePunycode } from "./punycode.js";

test("Punycode decodes to what the platform encoded", () => {
  const letters = fc.string({ unit: fc.constantFrom(..."ab1-éßжя山川한🚀"), maxLength: 12 });
  const roundTrip = (text) => {
    expect(decodePunycode(domainToASCII(`é${text}`).slice(4))).toBe(`é${text}`);
  };
  fc.assert(fc.property(letters, roundTrip), { seed: 1, numRuns: 2000 });
});

test.each(["xn--", "xn--a", "xn--abc-", "xn--99999999999999999999", "xn--a_b"])(
  "%s stays as it is",
  (label) => {
    expect(toUnicodeDomain(`${label}.xn--caf-dma`)).toBe(`${label}.café`);
  },
);

test.each([
  ["Straße.Example", "xn--strae-oqa.example"],
  ["ｅｘａｍｐｌｅ。com", "example.com"],
  ["０x7f.1", "0x7f.1"],
  ["%41.ｃom", "%41.com"],
  ["a/b.ｃom", "a/b.com"],
  [`ｅvil${"\u00ad".repeat(300)}.com`, "evil.com"],
])("the ASCII form of %s", (domain, ascii) => {
  expect(toAsciiDomain(domain)).toBe(ascii);
});

test("U+037E is the only character that NFC turns into a special", () => {
  const { has } = atext.description;
  const unstable = [];
  for (let code = 0x80; code <= 0x10ffff; code++) {
    const composed = String.fromCodePoint(code).normalize("NFC");
    if (!has(composed.charCodeAt(0))) unstable.push(code);
  }
  expect(unstable).toEqual([0x37e]);
});
