import { decodeWords } from "@dotatom/codecs/words";
import { parseAddressList } from "@dotatom/grammar";
import { describe, expect, test } from "vitest";
import { formatAddressList, formatHeader, formatMailbox, parseHeaders } from "../index.js";
import { checked, layoutOf } from "./fold.js";

const address = "kim@example.com";
const readBack = (written) => parseHeaders(written).fields[0].value;
const linesOf = (...parameters) => formatHeader(...parameters).split("\r\n");
const attachment = (filename, options) =>
  linesOf("Content-Disposition", { value: "attachment", parameters: { filename } }, options);

describe("free text", () => {
  test.each([
    ["", "Subject:"],
    ['a, "b"  (c)', 'Subject: a, "b"  (c)'],
    ["the café menu", "Subject: the =?utf-8?b?Y2Fmw6k=?= menu"],
    [" a b", "Subject: =?utf-8?q?_a?= b"],
  ])("%j", (text, written) => expect(formatHeader("Subject", text)).toBe(written));

  test.each([
    `${"x".repeat(50)} é é`,
    "=?utf-8?q?x?=",
    "hi\r\nBcc: x@example.com",
    "x".repeat(2000),
    `a${" ".repeat(2000)}b`,
  ])("%j reads back as the only field", (text) => {
    for (const name of ["Subject", "X-Note"]) {
      expect(parseHeaders(formatHeader(name, text)).fields.map(({ value }) => value)).toEqual([
        { text, findings: [] },
      ]);
    }
  });

  test("every encoded word decodes alone", () => {
    const text = `abc${"\u{1d400}".repeat(12)}`;
    const words = formatHeader("Subject", text).match(/=\?\S+/g);
    expect(words.length).toBeGreaterThan(1);
    expect(words.map((word) => decodeWords(word)).join("")).toBe(text);
  });

  test("the options set the width, the line end and UTF-8", () => {
    const text = "café ".repeat(20).trim();
    expect(formatHeader("Subject", text, { utf8: true, maxLineLength: 60, eol: "\n" })).toBe(
      `Subject:${" café".repeat(10)}\n${" café".repeat(10)}`,
    );
    for (const maxLineLength of [0, Infinity]) {
      expect(formatHeader("Subject", text, { utf8: true, maxLineLength })).toBe(`Subject: ${text}`);
      expect(() => formatHeader("Subject", "é ".repeat(400), { utf8: true, maxLineLength })).toThrow("998");
    }
    expect(linesOf("Subject", "é ".repeat(400).trim(), { utf8: true, maxLineLength: 5000 })).toHaveLength(2);
  });

  test("a URL stays as it is, on one line", () => {
    const url = `<https://example.com/?a=?${"x".repeat(75)}>`;
    expect(formatHeader("List-Unsubscribe", url)).toBe(`List-Unsubscribe: ${url}`);
    expect(formatHeader("X-Link", "x".repeat(100))).toBe(`X-Link: ${"x".repeat(100)}`);
    expect(() => formatHeader("List-Unsubscribe", `<https://${"x".repeat(998)}>`)).toThrow("998");
  });
});

describe("addresses", () => {
  test.each([
    [undefined, address],
    ["Kim O'Lee", `Kim O'Lee <${address}>`],
    ["Kim J. Lee", `"Kim J. Lee" <${address}>`],
    ['a  "b" \\', `"a  \\"b\\" \\\\" <${address}>`],
    ["Renée Lee", `=?utf-8?b?UmVuw6ll?= Lee <${address}>`],
    ["Ré\\Dumas", `=?utf-8?b?UsOpXER1bWFz?= <${address}>`],
    ["Ré\\D", `=?utf-8?b?UsOpXEQ=?= <${address}>`],
    ["Ré\\Dumas-Lavoisier", `=?utf-8?q?R=C3=A9=5CDumas-Lavoisier?= <${address}>`],
  ])("the name %j", (name, written) => expect(formatMailbox({ name, address })).toBe(written));

  test.each([
    ['"kim"@Example.com', "kim@Example.com"],
    ['"a b"@[192.0.2.1]', '"a b"@[192.0.2.1]'],
    ['"a".b @example.com', "a.b@example.com"],
    ["kim@café.example", "kim@xn--caf-dma.example"],
  ])("the address %j", (given, written) => expect(formatMailbox({ address: given })).toBe(written));

  test("a non-ASCII local part needs utf8", () => {
    const mailbox = { name: "Zoë", address: "zoë@café.example" };
    expect(() => formatMailbox(mailbox)).toThrow("needs the option utf8");
    expect(formatMailbox(mailbox, { utf8: true })).toBe("Zoë <zoë@café.example>");
  });

  test.each([
    ...["", "kim", "a@b, c@d", "Kim <a@b>", "<a@b>", "a@b>", "a@b (c)", " a@b", "@x:a@b", "a..b@c"],
    ...["a@b\r\nBcc: c@d", '"a\r\n b"@c', '"a\\\0"@b', "a@[\\]]", "a@b\uff0cc", "a@[é]"],
  ])("%j is refused", (given) => expect(() => formatMailbox({ address: given })).toThrow(RangeError));

  test("a long name is still quoted after folding", () => {
    const name = `Doe, ${"Ann ".repeat(19)}Z`;
    const written = formatHeader("To", [{ name, address }]);
    expect(written).toBe(`To: "Doe,${" Ann".repeat(17)}\r\n Ann Ann Z" <${address}>`);
    expect(readBack(written).mailboxes).toMatchObject([{ name, address }]);
  });

  test("a comma stays bare, and a list folds between its mailboxes", () => {
    const long = `${"a".repeat(62)}@example.com`;
    expect(linesOf("To", [{ address: long }, { name: "Zoë", address: "z@example.com" }])).toEqual([
      "To:",
      ` ${long},`,
      " =?utf-8?q?Zo=C3=AB?= <z@example.com>",
    ]);
    expect(linesOf("To", new Array(3).fill({ name: "Kim Lee", address }))).toEqual([
      `To: Kim Lee <${address}>, Kim Lee <${address}>,`,
      ` Kim Lee <${address}>`,
    ]);
  });

  test("groups", () => {
    const groups = [
      { name: "Hidden", mailboxes: [] },
      { name: "Zoë", mailboxes: [{ address }, { address }] },
    ];
    expect(formatAddressList(groups)).toBe(`Hidden:;, =?utf-8?q?Zo=C3=AB?= : ${address}, ${address};`);
    expect([formatAddressList([]), formatHeader("Bcc", []), formatHeader("Bcc", "")]).toEqual([
      "",
      "Bcc:",
      "Bcc:",
    ]);
  });

  test("50,000 mailboxes are written and read back", () => {
    const list = Array.from({ length: 50_000 }, (_, index) => ({ address: `${index}@a.example` }));
    expect(readBack(formatHeader("To", list)).mailboxes).toHaveLength(50_000);
  });
});

describe("parameters", () => {
  test("are quoted only where needed", () => {
    const parameters = { a: "b.c", d: 'e "f"', g: "", h: 1, i: undefined };
    const written = 'Content-Type: a/b; a=b.c; d="e \\"f\\""; g=""; h=1';
    expect(formatHeader("Content-Type", { value: "a/b", parameters })).toBe(written);
    expect(
      formatHeader("Content-Type", { value: "a/b", parameters: new Map(Object.entries(parameters)) }),
    ).toBe(written);
  });

  test("go out by RFC 2231 when long or not ASCII", () => {
    expect(attachment("\u{1f4ce}.txt")).toEqual([
      "Content-Disposition: attachment; filename*=utf-8''%F0%9F%93%8E.txt",
    ]);
    expect(attachment("x".repeat(80)).slice(1)).toEqual([
      ` filename*0="${"x".repeat(63)}";`,
      ` filename*1="${"x".repeat(17)}"`,
    ]);
    expect(attachment("é".repeat(12)).slice(1)).toEqual([
      ` filename*0*=utf-8''${"%C3%A9".repeat(9)};`,
      ` filename*1*=${"%C3%A9".repeat(3)}`,
    ]);
  });

  test("go out as encoded words or UTF-8 on request", () => {
    expect(attachment("é.txt", { parameterEncoding: "encoded-words" })).toEqual([
      'Content-Disposition: attachment; filename="=?utf-8?b?w6kudHh0?="',
    ]);
    expect(attachment("é.txt", { utf8: true })).toEqual([
      'Content-Disposition: attachment; filename="é.txt"',
    ]);
  });

  test("a boundary stays whole", () => {
    const boundary = `=?${"x".repeat(68)}`;
    expect(linesOf("Content-Type", { value: "multipart/mixed", parameters: { boundary } })[1]).toBe(
      ` boundary="${boundary}"`,
    );
  });
});

test.each([
  ["Date", new Date(0), "Thu, 01 Jan 1970 00:00:00 +0000"],
  ["Date", { date: new Date(0), offset: -210 }, "Wed, 31 Dec 1969 20:30:00 -0330"],
  ["Date", "1 Jan 99 00:00 EST", "Fri, 01 Jan 1999 00:00:00 -0500"],
  ["Date", "1 Jan 99 00:00 Q", "Fri, 01 Jan 1999 00:00:00 -0000"],
  ["References", { ids: ["<a@b>", "c@d"] }, "<a@b> <c@d>"],
  ["Message-ID", "a@b", "<a@b>"],
  ["Message-ID", `<${"a".repeat(90)}@b>`, `<${"a".repeat(90)}@b>`],
  ["Content-ID", "<logo>", "<logo>"],
  ["MIME-Version", "1.0 (made here)", "1.0 (made here)"],
  ["Sender", { address }, address],
  ["To", "Kim J. Lee <@route:a@b>,,", '"Kim J. Lee" <a@b>'],
  ["To", "Zoë <a@b>", "=?utf-8?q?Zo=C3=AB?= <a@b>"],
  ["Content-Type", "a/b; n=plan(2).txt;", 'a/b; n="plan(2).txt"'],
  ["Received", "from a\r\n\tby b", "from a\tby b"],
])("%s: %j", (name, value, written) => expect(formatHeader(name, value)).toBe(`${name}: ${written}`));

test.each([
  ["", "a", "is not a field name"],
  ["A b", "a", "is not a field name"],
  ["A:", "a", "is not a field name"],
  ["A\r\nB", "a", '"A<U+000D><U+000A>B" is not a field name'],
  ["Subject", "\ud83d", "lone surrogate"],
  ["Subject", undefined, "Expected a string, an array or an object"],
  ["Date", [{ address }], 'suits the field "Date"'],
  ["Date", new Date(Number.NaN), "valid one"],
  ["Date", { date: new Date(0), offset: 0.5 }, "whole number"],
  ["Date", "soon", "invalid-date"],
  ["To", [], "needs an address"],
  ["To", [address], "Expected a mailbox"],
  ["To", "a@b\r\nBcc: c@d", "line break"],
  ["To", "a@b; c@d", "wrong-separator"],
  ["To", parseAddressList("Doe, Ann <a@b>").addresses, '"Doe" is not an address'],
  ["Sender", [{ address }, { address }], "exactly one mailbox"],
  ["Message-ID", { ids: ["a@b", "c@d"] }, "exactly one message id"],
  ["Message-ID", '<"a b"@c>', "not a message id"],
  ["Message-ID", "<é@c>", "utf8"],
  ["References", "see <a@b>", "words-beside-message-id"],
  ["Received", "a\r\nBcc: b", "line break must be followed"],
  ["Received", "a\nb", "control character"],
  ["Content-Type", { value: "text" }, "type/subtype"],
  ["Content-Type", { value: "a/b", parameters: { "n*": "x" } }, "not a parameter name"],
  ["Content-Type", { value: "a/b", parameters: { n: "x", N: "y" } }, "twice"],
  ["Content-Type", { value: "a/b", parameters: { n: null } }, "Expected a string"],
  ["Content-Type", readBack("Content-Type: a/b; n=x; n=y"), "conflicting-parameter"],
  ["Content-Transfer-Encoding", { encoding: "a b" }, "unexpected-text"],
])("%j with %j is an error", (name, value, message) =>
  expect(() => formatHeader(name, value)).toThrow(message),
);

test.each([
  { maxLineLength: 19 },
  { maxLineLength: "78" },
  { eol: "\r" },
  { utf8: 1 },
  { parameterEncoding: "q" },
])("the option %j is an error", (options) =>
  expect(() => formatHeader("A", "b", options)).toThrow(Object.keys(options)[0]),
);

test.each([
  "A: b\r\n",
  "A: b\r\n \r\n c",
  "A: b\r\nc",
  "A: b\n c",
  "A: b\r c",
  "A: \0",
  "A: é",
  "x".repeat(999),
])("the last check refuses %j", (output) => expect(() => checked(output, layoutOf({}))).toThrow(RangeError));
