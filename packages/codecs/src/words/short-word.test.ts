import fc from "fast-check";
import { expect, test } from "vitest";
import { holds } from "../testing/helpers.js";
import { utf8WordsOnOneLine } from "./short-word.js";
import { encodeUtf8Words } from "./word-writer.js";

const UNITS = [..."aaaa .=?_\0\x7f\x80é\u07ff\u0800山\ud7ff\ue000\uffff📧"];

function expectSame(text) {
  for (const phrase of [false, true]) {
    expect(utf8WordsOnOneLine(text, phrase)).toBe(encodeUtf8Words(text, { phrase }).join(" "));
  }
}

test("a short text is written as the general writer writes it", () => {
  holds(fc.property(fc.string({ unit: fc.constantFrom(...UNITS), maxLength: 40, size: "max" }), expectSame));
});

test("so is a text on either side of what one word holds", () => {
  for (const unit of new Set(UNITS)) {
    for (let count = 0; count < 70; count++) {
      expectSame(unit.repeat(count));
      expectSame("a".repeat(count) + unit);
    }
  }
});

test.each(["a\ud800", "\udfff"])("the lone surrogate in %j is refused", (text) => {
  expect(() => utf8WordsOnOneLine(text, false)).toThrow("Lone surrogate");
});
