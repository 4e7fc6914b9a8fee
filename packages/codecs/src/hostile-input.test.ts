import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addCodec,
  createCharsetRegistry,
  decodeBase64,
  decodeHeader,
  decodeQuotedPrintable,
  decodeText,
  decodeWords,
  encodeBase64,
  encodeQuotedPrintable,
  encodeText,
  encodeWords,
  Header,
} from "./index.js";
import { holds, listener, madeOf } from "./testing/helpers.js";

const readers = [decodeWords, decodeHeader, decodeQuotedPrintable, decodeBase64];
const limit = 1_048_576;

test.each([null, undefined, 5, {}, ["a"], new Uint16Array(1)].map((value) => [value]))(
  "%j is a TypeError",
  (value) => {
    for (const convert of [
      ...readers,
      decodeText,
      encodeText,
      encodeWords,
      encodeBase64,
      encodeQuotedPrintable,
      (input) => new Header().append(input),
    ]) {
      expect(() => convert(value)).toThrow(TypeError);
      expect(() => convert(value)).toThrow(/^Expected a /);
    }
  },
);

test("no reader throws, and every span lies in the input", () => {
  const labels = [
    "utf-8",
    "utf-7",
    "utf-16",
    "iso-2022-jp",
    "gb18030",
    "ascii",
    "__proto__",
    "constructor",
    "replacement",
    "*",
  ];
  const texts = madeOf(
    [
      ...labels.flatMap((label) => [`=?${label}?q?`, `=?${label}?b?`]),
      "?=",
      "?=",
      "?= ",
      "?",
      "=",
      "=1B",
      "=FF",
      "+",
      "/w",
      "\0",
      "\r\n ",
      "\ud800",
      "é",
    ],
    15,
  );
  holds(
    fc.property(texts, fc.uint8Array(), fc.constantFrom(...labels), (text, bytes, label) => {
      const { report, heard } = listener();
      for (const read of readers) for (const input of [text, bytes]) read(input, { report });
      decodeText(bytes, label, { report });
      const length = Math.max(new TextEncoder().encode(text).length, bytes.length);
      expect(heard.filter(({ start, end }) => !(start >= 0 && start <= end && end <= length))).toEqual([]);
    }),
  );
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("a field past the limit is reported and left as it is", () => {
  const text = "=?utf-8?q?a?=".padEnd(limit + 1, "x");
  const { report, heard } = listener();
  expect(decodeWords(text, { report }) === text).toBe(true);
  expect(decodeHeader(text, { report }).map(({ bytes }) => bytes.length)).toEqual([limit + 1]);
  expect(heard).toEqual(Array(2).fill({ code: "input-too-long", start: 0, end: limit + 1 }));
  expect(decodeWords(text.slice(0, limit))[0]).toBe("a");
});

// A reader that scanned these again from each position would not finish.
test.each([
  ["", "=?"],
  ["", "=?a?q?"],
  ["=?a?q?", "?x"],
  ["=?", "a*"],
  ["", "\r\n "],
  ["=", " "],
])("%j and then a megabyte of %j holds no word", (start, unit) => {
  const text = start + unit.repeat((limit - 8) / unit.length);
  expect(decodeWords(text) === text.replaceAll("\r\n", "")).toBe(true);
  expect(decodeQuotedPrintable(`${text}x`).at(-1)).toBe(120);
  expect(decodeBase64(text).length).toBeLessThan(limit);
});

test("the bytes that a codec sees grow in step with the text", () => {
  let seen = 0;
  const count = (value) => {
    seen += value.length;
    return value;
  };
  const registry = createCharsetRegistry();
  addCodec(
    "counted",
    { decode: (bytes) => decodeText(count(bytes)), encode: (text) => encodeText(count(text)) },
    registry,
  );
  const work = (length) => {
    seen = 0;
    const text = "é".repeat(length);
    expect(decodeWords(new Header(text, "counted", { registry }).encode(), { registry })).toBe(text);
    expect(decodeWords(encodeWords(text, { charset: "counted", registry }), { registry })).toBe(text);
    return seen;
  };
  expect(work(20_000)).toBeLessThan(work(2000) * 10.5);
});

test("finding where a word ends takes fewer tries than the six of a binary search, however the widths vary", () => {
  let calls = 0;
  const registry = createCharsetRegistry();
  const encode = (text) => {
    calls++;
    return encodeText(text, "iso-2022-jp");
  };
  addCodec("counted", { decode: (bytes) => decodeText(bytes, "iso-2022-jp"), encode }, registry);
  const text = Array.from(
    { length: 300 },
    (_, index) => "a山".repeat(index % 7) + "山a"[index % 2].repeat(index % 40),
  ).join("");
  const words = encodeWords(text, { charset: "counted", registry }).split(" ");
  expect(decodeWords(words.join(" "), { registry })).toBe(text);
  expect(calls / words.length).toBeLessThan(6);
});
