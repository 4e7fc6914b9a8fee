import { expect, test } from "vitest";
import { formatHeader, parseHeaders } from "../index.js";

const readBack = (written) => parseHeaders(written).fields[0].value;

test.each([
  "<abc123>",
  "<a@b@example.com>",
  "<a..b@.>",
  "<a:b,c@d>",
  '<"a b"@c>',
  "<a b@c>",
  "<@example.com>",
])("a reply copies the id %s exactly, which no new message may have", (id) => {
  expect(formatHeader("In-Reply-To", { ids: [id] })).toBe(`In-Reply-To: ${id}`);
  expect(formatHeader("References", { ids: ["<x@y>", id] })).toBe(`References: <x@y> ${id}`);
  expect(() => formatHeader("Message-ID", { ids: [id] })).toThrow("not a message id");
});

test.each([
  "abc123",
  "<abc123>",
  "PM200011:12:45 AM",
  "<a$b@ .>",
  '<"a\r\n b"@c>',
  "=?utf-8?q?=3Ca=3E?=",
  "<a@b> c",
])("a reply to the Message-ID %j reads back the same", (raw) => {
  const parent = readBack(`Message-ID: ${raw}`);
  expect(parent.ids).toHaveLength(1);
  expect(readBack(formatHeader("In-Reply-To", parent)).ids).toEqual(parent.ids);
});

test.each([
  "<a\r\nBcc: b>",
  "<a\r\n b>",
  "<a\nb@c>",
  "<a\0>",
  "<a\x1b>",
  "<a> <b>",
  "<a> (b>",
  "<a>b>",
  "<a",
  "<>",
  "",
])("%j is no id to copy", (id) =>
  expect(() => formatHeader("References", { ids: [id] })).toThrow(RangeError),
);

test.each(["In-Reply-To", "References", "Message-ID"])(
  "the first id of %s stays on the first line",
  (name) => {
    for (let length = 55; length < 85; length++) {
      const id = `<${"a".repeat(length)}@b>`;
      for (const value of [id, { ids: [id] }]) expect(formatHeader(name, value)).toBe(`${name}: ${id}`);
    }
  },
);

test.each(["\x85", "\u2028", "\u2029"])(
  "%j, which ends a line for some programs, is never written",
  (separator) => {
    const fields = [
      ["References", { ids: [`<a${separator}Bcc@b>`] }],
      ["List-Id", { id: `a${separator}Bcc.b` }],
      ["List-Help", { urls: [`a:b${separator}Bcc:c@d`] }],
      ["Received", `a${separator}Bcc: c@d`],
    ];
    for (const [name, value] of fields)
      expect(() => formatHeader(name, value, { utf8: true })).toThrow("line separator");
    expect(formatHeader("Keywords", { keywords: [separator] }, { utf8: true })).not.toContain(separator);
  },
);
