import fc from "fast-check";
import { expect, test } from "vitest";
import {
  base64Length,
  createBase64Decoder,
  createBase64Encoder,
  decodeBase64,
  encodeBase64,
} from "../base64.js";
import {
  bytesOf,
  charactersOf,
  chunkSizes,
  holds,
  listener,
  madeOf,
  throughStream,
} from "../testing/helpers.js";

const bodies = fc.uint8Array({ maxLength: 200, size: "max" });
const layouts = fc.record(
  {
    lineLength: fc.oneof(fc.integer({ min: 4, max: 76 }), fc.constant(Infinity)),
    eol: fc.constantFrom("\n", "\r\n"),
  },
  { requiredKeys: [] },
);

test("writes lines of 76 characters with no line end after the last", () => {
  expect(encodeBase64("")).toBe("");
  expect(encodeBase64("é")).toBe("w6k=");
  expect(encodeBase64(new Uint8Array(57))).toBe("A".repeat(76));
  expect(encodeBase64(new Uint8Array(58))).toBe(`${"A".repeat(76)}\r\nAA==`);
  expect(encodeBase64("abcdef", { lineLength: 7, eol: "\n" })).toBe("YWJj\nZGVm");
});

test.each([{ lineLength: 3 }, { lineLength: 80 }, { eol: " " }])("refuses %j", (options) =>
  expect(() => encodeBase64("", options)).toThrow(RangeError),
);

test.each([
  ["b25l\r\n Lg=\r\n=\r\n", "one.", []],
  ["b25lLg==\r\ndHdv", "one.two", [["data-after-padding", 10, 11]]],
  ["b25lLg", "one.", [["invalid-padding", 6, 6]]],
  ["b25lLg=", "one.", [["invalid-padding", 7, 7]]],
  ["b25lL", "one", [["invalid-padding", 5, 5]]],
  ["b25l=", "one", [["invalid-padding", 4, 5]]],
  ["b2!5l", "one", [["invalid-character", 2, 3]]],
  ["Lh==", ".", []],
])("decodes %j", (encoded, decoded, damage) => {
  const { report, heard } = listener();
  expect(decodeBase64(encoded, { report })).toEqual(bytesOf(decoded));
  expect(heard.map(({ code, start, end }) => [code, start, end])).toEqual(damage);
});

test("round-trips, within the line length and at the promised length", () =>
  holds(
    fc.property(bodies, layouts, (bytes, layout) => {
      const encoded = encodeBase64(bytes, layout);
      const { report, heard } = listener();
      expect(encoded.replace(/\s/g, "")).toBe(btoa(charactersOf(bytes)));
      expect(decodeBase64(encoded, { report })).toEqual(bytes);
      expect(heard).toEqual([]);
      expect(base64Length(bytes, layout)).toBe(encoded.length);
      for (const line of encoded.split(/\r?\n/))
        expect(line.length).toBeLessThanOrEqual(layout.lineLength ?? 76);
    }),
  ));

test("any chunking encodes as one call does", () =>
  holds(
    fc.asyncProperty(bodies, layouts, chunkSizes, async (bytes, layout, sizes) => {
      expect(await throughStream(createBase64Encoder(layout), bytes, sizes)).toBe(
        encodeBase64(bytes, layout),
      );
    }),
    300,
  ));

test("any chunking decodes and reports as one call does", () =>
  holds(
    fc.asyncProperty(
      madeOf(["Q", "b25l", "/", "=", "==", "\r\n", " ", "!", "\x80", "\xa0"], 25).map(bytesOf),
      chunkSizes,
      async (bytes, sizes) => {
        const [whole, chunked] = [listener(), listener()];
        expect(await throughStream(createBase64Decoder(chunked), bytes, sizes)).toBe(
          charactersOf(decodeBase64(bytes, whole)),
        );
        expect(chunked.heard).toEqual(whole.heard);
      },
    ),
    500,
  ));
