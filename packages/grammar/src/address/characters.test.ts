import fc from "fast-check";
import { expect, test } from "vitest";
import { unstableIn, utf8Length } from "./characters.js";

test("the unstable characters are those that NFC or lower-casing turns into ASCII", () => {
  const beyondAscii = Array.from({ length: 0x30000 }, (_, index) => String.fromCodePoint(0x80 + index));
  const turnsAscii = (each) => each.normalize("NFC") < "\x80" || /^[ -~]+$/.test(each.toLowerCase());
  expect(beyondAscii.filter(unstableIn)).toEqual(beyondAscii.filter(turnsAscii));
});

test("utf8Length counts as TextEncoder does", () => {
  const edges = fc.constantFrom(..."\0\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}");
  const agrees = (text) => utf8Length(text) === new TextEncoder().encode(text).length;
  fc.assert(fc.property(fc.string({ unit: edges }), agrees), { seed: 1 });
});
