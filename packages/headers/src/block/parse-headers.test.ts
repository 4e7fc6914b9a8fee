import { describe, expect, test } from "vitest";
import { parseHeaders } from "../index.js";
import { codesOf } from "../testing/codes.js";

const bytesOf = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const utf8 = (text) => new TextEncoder().encode(text);

describe.each([
  ["text", (text) => text],
  ["bytes", utf8],
])("as %s", (_, form) => {
  test.each([
    ["", [], ""],
    ["\r\nA: 1", [], ""],
    ["\ufeff\nA: 1", [], ""],
    ["A: 1\r\nb:2\nA:\r\n\r\nC: 3", ["A=1", "b=2", "A="], ""],
    ["A:\r\n \t1 \r\n \r\n\té ", ["A=1 \r\n \r\n\té "], ""],
    ["A: 1\rB: 2\n", ["A=1\rB: 2"], ""],
    ["\ufeffFrom kim Mon Jan  1 00:00:00 2001\nA: 1", ["A=1"], ""],
    ["From : a@b", ["From=a@b"], "space-before-colon"],
    ["A: 1\nno colon\n B: 2\nFrom x\nC: 3", ["A=1", "C=3"], "not-a-field"],
    [" A: 1\n: 2\né: 3\nB: 4", ["B=4"], "not-a-field"],
    ["Subject: 1\nSUBJECT: 2", ["Subject=1", "SUBJECT=2"], "repeated-field"],
    [`A: ${"x".repeat(995)}\r\n`, [`A=${"x".repeat(995)}`], ""],
    [`A: ${"é".repeat(498)}`, [`A=${"é".repeat(498)}`], "line-too-long"],
  ])("%j", (text, fields, codes) => {
    const block = parseHeaders(form(text));
    expect([block.fields.map(({ name, raw }) => `${name}=${raw}`), codesOf(block)]).toEqual([fields, codes]);
  });

  test("positions count in the input", () => {
    const input = form("From kim\r\nA: é\r\nB: 2\r\n\r\nbody");
    const { envelope, fields, bodyStart } = parseHeaders(input);
    expect(envelope).toBe("From kim");
    expect(input.slice(fields[1].start, fields[1].end)).toEqual(form("B: 2\r\n"));
    expect(input.slice(bodyStart)).toEqual(form("body"));
  });

  test("the empty line is found wherever it lies", () => {
    for (let length = 8184; length < 8194; length++) {
      expect(parseHeaders(form(`A:${"x".repeat(length)}\r\n\r\nB: 1`)).bodyStart).toBe(length + 6);
    }
  });

  test("the limit is on the header, not the body", () => {
    const header = (length) => `A:${"x".repeat(length - 4)}\r\n`;
    expect(parseHeaders(form(`${header(2_097_152)}\r\nbody`)).fields).toHaveLength(1);
    expect(codesOf(parseHeaders(form(`A: 1\n\n${header(3_000_000)}`)))).toBe("");
    for (const text of [header(2_097_153), `${header(2_097_153)}\r\n`, header(3_000_000)]) {
      const block = parseHeaders(form(text));
      expect([block.fields, codesOf(block)]).toEqual([[], "input-too-long"]);
    }
  });
});

test("look-up ignores case and gives the typed value", () => {
  const block = parseHeaders(
    [
      "subject: =?utf-8?q?caf=C3=A9?=",
      "Resent-To: a@example.com",
      "Resent-To: b@example.com",
      "Resent-Date: 1 Jan 2000 00:00 +0100",
      "Return-Path: <=?utf-8?q?a?=@example.com>",
      "__proto__: x",
    ].join("\n"),
  );
  expect(block.get("SUBJECT")).toEqual({ text: "café", findings: [] });
  expect(block.get("subject")).toBe(block.fields[0].value);
  expect(block.getAll("resent-to").map(({ mailboxes }) => mailboxes[0].localPart)).toEqual(["a", "b"]);
  expect(block.get("resent-date").offset).toBe(60);
  expect(block.get("return-path").text).toBe("<=?utf-8?q?a?=@example.com>");
  expect(block.get("__proto__").text).toBe("x");
  expect([block.get("constructor"), block.getAll("to"), block.has("to"), block.has("Subject")]).toEqual([
    undefined,
    [],
    false,
    true,
  ]);
  expect(block.findings).toEqual([]);
});

test.each([
  ["Bcc", "", ""],
  ["Resent-Bcc", " ", ""],
  ["To", "", "empty"],
  ["Sender", "Kim <a@example.com>", ""],
  ["Sender", "a@example.com, b@example.com", "multiple-addresses"],
])("%s: %j", (name, text, codes) => {
  expect(codesOf(parseHeaders(`${name}: ${text}\n`).get(name))).toBe(codes);
});

test("each field is UTF-8 if it can be, and else in the fallback charset", () => {
  const input = bytesOf("Subject: \xC4\xE3\xBA\xC3\nComments: caf\xC3\xA9\n");
  const block = parseHeaders(input, { fallbackCharset: "gbk" });
  expect([block.get("subject").text, block.get("comments").text]).toEqual(["你好", "café"]);
  expect(block.findings).toEqual([{ code: "not-utf8", tier: "malformed", start: 0, end: 14 }]);
  expect(parseHeaders(bytesOf("A: \x80\xE9")).get("a").text).toBe("€é");
  expect(() => parseHeaders(input, { fallbackCharset: "gkb" })).toThrow('Unknown fallbackCharset "gkb"');
});

test("raw iso-2022-jp is read if that is the fallback charset, though it has no 8-bit byte", () => {
  const input = bytesOf('Subject: \x1b$B;3\x1b(B\nTo: \x1b$B$"$,\x1b(B <a@example.com>\nA: caf\xC3\xA9\n');
  const block = parseHeaders(input, { fallbackCharset: "iso-2022-jp" });
  expect([block.get("subject").text, block.get("a").text]).toEqual(["山", "café"]);
  expect(block.get("to").mailboxes).toMatchObject([{ name: "あが", address: "a@example.com" }]);
  expect(block.findings.map(({ code }) => code)).toEqual(["not-utf8", "not-utf8"]);
  expect(parseHeaders(input).get("subject").text).toBe("\x1b$B;3\x1b(B");
});
