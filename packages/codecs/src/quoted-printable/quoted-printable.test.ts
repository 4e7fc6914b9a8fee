import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bodyLength,
  createQuotedPrintableDecoder,
  createQuotedPrintableEncoder,
  decodeQuotedPrintable,
  encodeQuotedPrintable,
  quotedPrintableLength,
} from "../quoted-printable.js";
import {
  bytesOf,
  charactersOf,
  chunkSizes,
  holds,
  listener,
  madeOf,
  throughStream,
} from "../testing/helpers.js";

const decode = (input, options) => charactersOf(decodeQuotedPrintable(input, options));
const bodies = fc.oneof(
  fc.uint8Array({ maxLength: 200, size: "max" }),
  madeOf([
    "a",
    "some words",
    "~<>",
    " ",
    "\t",
    "\r",
    "\n",
    "\r\n",
    "=",
    "_",
    "\x7f",
    "\xc3\xa9",
    "\xff",
    "\0",
  ]).map(bytesOf),
);
const damagedBodies = madeOf(
  ["a", "plain text", "4", "F", "=", "=C3", "=\r\n", " ", "\t", "\r", "\n", "_", "\xe9"],
  30,
).map(bytesOf);
const encoderOptions = fc.record(
  {
    binary: fc.boolean(),
    quoteTabs: fc.boolean(),
    header: fc.boolean(),
    lineLength: fc.integer({ min: 4, max: 76 }),
    eol: fc.constantFrom("\n", "\r\n"),
  },
  { requiredKeys: [] },
);
const decoderOptions = fc.record(
  { header: fc.boolean(), eol: fc.constantFrom("\n", "\r\n") },
  { requiredKeys: [] },
);

/** RFC 2045's rules with no shortcut. */
function plainEncode(bytes, { binary, quoteTabs, header, lineLength = 76, eol = "\r\n" }) {
  const text = charactersOf(bytes);
  const encodeLine = (line) => {
    const segments = [""];
    [...line].forEach((character, index) => {
      const isLast = index === line.length - 1;
      const isBare = /[ \t]/.test(character)
        ? !isLast && !quoteTabs
        : /[!-<>-~]/.test(character) && !(header && character === "_");
      const escaped = `=${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
      const token = isBare ? (header ? character.replace(" ", "_") : character) : escaped;
      if (segments.at(-1).length + token.length + (isLast ? 0 : 1) > lineLength) segments.push("");
      segments[segments.length - 1] += token;
    });
    return segments.join(`=${eol}`);
  };
  return (binary ? [text] : text.split(/\r?\n/)).map(encodeLine).join(eol);
}

function plainDecode(bytes, { header, eol }) {
  return charactersOf(bytes).replace(
    /=[ \t]*(?:\r?\n|$)|[ \t]+(?=\r?\n|$)|=([\dA-Fa-f]{2})|\r?\n|_/g,
    (token, hex) => {
      if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
      if (token === "_") return header ? " " : token;
      return /^[\r\n]/.test(token) ? (eol ?? token) : "";
    },
  );
}

describe("encodeQuotedPrintable", () => {
  test.each([
    ["", {}, ""],
    ["café = 1", {}, "caf=C3=A9 =3D 1"],
    ["a\nb\r\nc", {}, "a\r\nb\r\nc"],
    ["a\nb\r\nc", { binary: true }, "a=0Ab=0D=0Ac"],
    ["a\r\nb", { eol: "\n" }, "a\nb"],
    ["a\rb", {}, "a=0Db"],
    ["end  \nend\t", {}, "end =20\r\nend=09"],
    ["a b\tc", { quoteTabs: true }, "a=20b=09c"],
    ["a b_c ", { header: true }, "a_b=5Fc=20"],
    ["x".repeat(76), {}, "x".repeat(76)],
    ["x".repeat(77), {}, `${"x".repeat(75)}=\r\nxx`],
    [`${"x".repeat(73)}é`, {}, `${"x".repeat(73)}=\r\n=C3=A9`],
    ["wxyz \n", { lineLength: 6 }, "wxyz=\r\n=20\r\n"],
    ["\uFFFD", {}, "=EF=BF=BD"],
  ])("%j with %j", (text, options, encoded) => expect(encodeQuotedPrintable(text, options)).toBe(encoded));

  test("agrees with the plain rules, with its length function and with the decoder", () =>
    holds(
      fc.property(bodies, encoderOptions, (bytes, options) => {
        const encoded = encodeQuotedPrintable(bytes, options);
        expect(encoded).toBe(plainEncode(bytes, options));
        expect(quotedPrintableLength(bytes, options)).toBe(encoded.length);
        const { report, heard } = listener();
        const text = charactersOf(bytes);
        expect(decode(encoded, { header: options.header, report })).toBe(
          options.binary ? text : text.replace(/\r?\n/g, options.eol ?? "\r\n"),
        );
        expect(heard).toEqual([]);
      }),
      3000,
    ));

  test("reads only the given part of a larger buffer", () =>
    expect(encodeQuotedPrintable(bytesOf("=====middle part=====").subarray(5, 16))).toBe("middle part"));

  test.each([{ lineLength: 3 }, { lineLength: 77 }, { lineLength: Number.NaN }, { eol: "\r" }])(
    "refuses %j",
    (options) => expect(() => encodeQuotedPrintable("", options)).toThrow(RangeError),
  );

  test("refuses a lone surrogate", () => expect(() => encodeQuotedPrintable("a\ud800")).toThrow(/surrogate/));
  test("bodyLength counts escapes but no wrapping", () =>
    expect(bodyLength(`${"x".repeat(99)} =\n`)).toBe(106));
});

describe("decodeQuotedPrintable", () => {
  test.each([
    ["ab= \t\r\ncd", "abcd", []],
    ["ab=\ncd \t\r\n=e9  ", "abcd\r\n\xe9", []],
    ["k=a;z", "k=a;z", [{ code: "invalid-escape", start: 1, end: 2 }]],
    ["cut=4", "cut=4", [{ code: "invalid-escape", start: 3, end: 4 }]],
    ["cut =", "cut ", [{ code: "invalid-escape", start: 4, end: 5 }]],
    ["a\0", "a\0", [{ code: "invalid-character", start: 1, end: 2 }]],
  ])("%j", (encoded, decoded, damage) => {
    const { report, heard } = listener();
    expect(decode(encoded, { report })).toBe(decoded);
    expect(heard).toEqual(damage);
  });

  test("agrees with the plain rules on damaged input", () =>
    holds(
      fc.property(
        damagedBodies,
        decoderOptions,
        (bytes, options) => void expect(decode(bytes, options)).toBe(plainDecode(bytes, options)),
      ),
      3000,
    ));

  test("returns an array that fills its buffer", () =>
    expect(decodeQuotedPrintable("=41=42").buffer.byteLength).toBe(2));
});

describe("streams", () => {
  test("any chunking encodes as one call does", () =>
    holds(
      fc.asyncProperty(bodies, encoderOptions, chunkSizes, async (bytes, options, sizes) => {
        expect(await throughStream(createQuotedPrintableEncoder(options), bytes, sizes)).toBe(
          encodeQuotedPrintable(bytes, options),
        );
      }),
      400,
    ));

  test("any chunking decodes and reports as one call does", () =>
    holds(
      fc.asyncProperty(damagedBodies, decoderOptions, chunkSizes, async (bytes, options, sizes) => {
        const [whole, chunked] = [listener(), listener()];
        expect(
          await throughStream(
            createQuotedPrintableDecoder({ ...options, report: chunked.report }),
            bytes,
            sizes,
          ),
        ).toBe(decode(bytes, { ...options, report: whole.report }));
        expect(chunked.heard).toEqual(whole.heard);
      }),
    ));

  test("text may be cut inside a surrogate pair, but not end there", async () => {
    expect(await throughStream(createQuotedPrintableEncoder(), "a😀b", [1])).toBe("a=F0=9F=98=80b");
    await expect(throughStream(createQuotedPrintableEncoder(), "a\ud83d", [1])).rejects.toThrow(/surrogate/);
  });

  test("endless white space is not held back for ever", async () => {
    const { readable, writable } = createQuotedPrintableDecoder();
    const writer = writable.getWriter();
    for (let count = 0; count < 40; count++) writer.write(" ".repeat(65536));
    expect((await readable.getReader().read()).value[0]).toBe(32);
  });

  test("more white space than is held back still decodes as in one call", async () => {
    const text = `a=${" ".repeat(1_100_000)}\r\nb`;
    const decoded = await throughStream(createQuotedPrintableDecoder(), text, [5000]);
    expect(decoded).toHaveLength(text.length - 1_048_576);
    expect(decoded === decode(text)).toBe(true);
  });
});
