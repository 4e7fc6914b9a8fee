import { matches, parse, seq, string } from "@dotatom/core";
import { expect, test } from "vitest";
import * as grammar from "../index.js";

const kim = expect.objectContaining({ kind: "mailbox", address: "kim@example.com" });

test.each([
  ["quotedPair", '\\"', '"', "a"],
  ["fws", " \r\n\t", " ", "\r\n"],
  ["comment", "(a (b) \\) c)", "a (b) ) c", "(a (b)"],
  ["cfws", " (a)(b) ", " ", ""],
  ["atom", " (a) b-c ", "b-c", "a.b"],
  ["dotAtom", "a.b (c)", "a.b", "a..b"],
  ["quotedString", ' "a \\" b"', 'a " b', '"a'],
  ["word", '"a b"', "a b", "a b"],
  ["phrase", ' Ann  "B." =?utf-8?q?=C3=A9?= ', "Ann B. é", "Ann <"],
  ["mailbox", " Kim <kim@example.com> ", kim, "Kim"],
  ["nameAddr", "Kim <kim@example.com>", kim, "kim@example.com"],
  ["angleAddr", " <kim@example.com>", kim, "Kim <kim@example.com>"],
  ["group", "A: kim@example.com;", { kind: "group", name: "A", mailboxes: [kim] }, "A: kim;"],
  ["address", "A:;", { kind: "group", name: "A", mailboxes: [] }, "a@b, c@d"],
  ["mailboxList", "kim@example.com, kim@example.com", [kim, kim], "A:;"],
  [
    "addrSpec",
    '"kim"@example.com',
    { address: "kim@example.com", localPart: "kim", domain: "example.com" },
    "kim\ud83d@x",
  ],
  ["localPart", '"a b" . c', "a b.c", "a b"],
  ["domain", "example (a) . com", "example.com", "example..com"],
  ["domainLiteral", " [192.0.2.7] ", "[192.0.2.7]", "[192.0.2.7"],
])("%s reads %j", (name, text, value, mismatch) => {
  expect(parse(grammar[name], text).value).toEqual(value);
  expect(parse(grammar[name], mismatch).message).toMatch(/^expected .* at \d+:\d+$/);
});

test("a failure names the production", () => {
  expect(parse(grammar.addrSpec, "kim@").message).toBe("expected an address at 1:5");
});

test("productions are parts for other grammars", () => {
  const command = seq(string("RCPT TO:"), grammar.angleAddr);
  expect(parse(command, "RCPT TO:<kim@example.com>").value[1]).toEqual(kim);
  expect(matches(command, "RCPT TO:kim@example.com")).toBe(false);
});
