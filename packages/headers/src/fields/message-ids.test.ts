import { expect, test } from "vitest";
import { parseHeaders, parseMessageIds } from "../index.js";
import { codesOf } from "../testing/codes.js";

test.each([
  ["<a.b@example.com>", ["<a.b@example.com>"], ""],
  [" (c) <a@b>\r\n\t<c@[d:e]><é@f> (<g@h>)", ["<a@b>", "<c@[d:e]>", "<é@f>"], ""],
  ["<=?utf-8?q?a?=@b>", ["<=?utf-8?q?a?=@b>"], ""],
  ['<"a.b"@c>', ["<a.b@c>"], "obsolete-message-id"],
  ['<"a>b"@c>', ['<"a>b"@c>'], "obsolete-message-id"],
  ["< a . b @ (c) d >", ["<a.b@d>"], "obsolete-message-id"],
  ['Your note of "Mon <x@y>." <a@b>', ["<a@b>"], "words-beside-message-id"],
  ["<a@b>, <c@d>", ["<a@b>", "<c@d>"], "text-beside-message-id"],
  ["kim@example.com <a@b>", ["<a@b>"], "words-beside-message-id text-beside-message-id"],
  ["<a> <b@c@d>", ["<a>", "<b@c@d>"], "malformed-message-id malformed-message-id"],
  ["<a\r\n b@c>", ["<ab@c>"], "malformed-message-id"],
  ["<a@b <c@d", ["<a@b>", "<c@d>"], "missing-angle-bracket missing-angle-bracket"],
  ["1:2@b", ["<1:2@b>"], "missing-angle-bracket"],
  ["<> <a@b>", ["<a@b>"], "invalid-message-id"],
  ["", [], "no-message-id"],
])("%j", (text, ids, codes) => {
  const parsed = parseMessageIds(text);
  expect([parsed.ids, codesOf(parsed)]).toEqual([ids, codes]);
});

test.each([
  ["<a@b> (c)", ""],
  ["<a@b> <c@d>", "multiple-message-ids"],
  ["<a@b>c", "text-beside-message-id"],
  ["c", "text-beside-message-id invalid-message-id"],
  ["", "empty-field"],
])("Message-ID is one id and nothing else: %j", (text, codes) => {
  expect(codesOf(parseHeaders(`Message-ID: ${text}`).get("message-id"))).toBe(codes);
});
