import { tryParse } from "@dotatom/core";
import { referenceReader } from "@dotatom/core/testing/engines";
import { pick, samples, seeded } from "@dotatom/core/testing/generate";
import { expect, test } from "vitest";
import { parseHeaders } from "../index.js";
import { extentOf } from "./extent.js";
import { headerBlock } from "./lines.js";

const utf8 = (text) => new TextEncoder().encode(text);

const PIECES = ["A: b", "A :", " ", "\n", "\r", "\r\n", "\r\n", "é", "山".repeat(332), "x".repeat(997), "x"];

function* headers(count, pieces = PIECES) {
  const random = seeded(1);
  for (let made = 0; made < count; made++) {
    yield Array.from({ length: random(9) }, () => pick(random, pieces)).join("");
  }
}

test("a header ends at its first empty line, and a long line has more than 998 octets", () => {
  for (const text of headers(2000)) {
    const emptyLine = /(?<=^|\n)\r?\n/.exec(text);
    const end = emptyLine?.index ?? text.length;
    const longLines = [...text.slice(0, end).matchAll(/[^\n]+/g)]
      .map(({ 0: line, index: start }) => ({ start, end: start + line.replace(/\r$/, "").length }))
      .filter((line) => utf8(text.slice(line.start, line.end)).length > 998);
    const bodyStart = end + (emptyLine?.[0].length ?? 0);
    expect(extentOf(text, 0), JSON.stringify(text)).toEqual({ end, bodyStart, longLines });

    const inBytes = (position) => utf8(text.slice(0, position)).length;
    expect(extentOf(utf8(text), 0), JSON.stringify(text)).toEqual({
      end: inBytes(end),
      bodyStart: inBytes(bodyStart),
      longLines: longLines.map((line) => ({ start: inBytes(line.start), end: inBytes(line.end) })),
    });
  }
});

test("bytes that are all ASCII are read as they are beside a field that is not", () => {
  const partsOf = ({ fields, findings }) => [fields.map((field) => ({ ...field })), findings];
  for (const text of headers(500, ["A: b", "To: a\n", "A :", "\n ", "\r\nB:", "\0", "\x1b$B"])) {
    const read = (first) =>
      partsOf(parseHeaders(utf8(`X: ${first}\nY:${text}`), { fallbackCharset: "iso-2022-jp" }));
    const [[, ...fields], findings] = read("é");
    expect(read("ee"), JSON.stringify(text)).toEqual([[expect.anything(), ...fields], findings]);
  }
});

test("the lines are read as the reference engine reads them, in a short header and a long one", () => {
  const block = headerBlock("\ufeff");
  const reference = referenceReader(block);
  for (const text of [...samples(block, 1, 500), `A: b\r\n c\r\nD : ${"e".repeat(33_000)}\r\nF:\n`]) {
    expect(tryParse(block, text), JSON.stringify(text)).toEqual(reference(text).parsed);
  }
});
