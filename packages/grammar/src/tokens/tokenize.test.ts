import { expect, test } from "vitest";
import { addressList, addrSpec, formatTokens, mailbox, quotedString, tokenize } from "../index.js";

const all = (token) => [token, ...token.children.flatMap(all)];
const ofType = (root, type) => all(root).filter((token) => token.type === type);

test("a token has its source, meaning, comments and findings", () => {
  const root = tokenize(mailbox, '"Doe,\r\n \\"A\\""  (one (two)) =?utf-8?q?=C3=A9?= <a..b@x> (three)');
  expect(root).toMatchObject({ type: "mailbox", start: 0, comments: ["one (two)", "three"], findings: [] });
  expect(root.meaning).toBe('Doe, "A" é <a..b@x> ');
  expect(root.allFindings.map(({ code }) => code)).toEqual(["comment", "consecutive-dots", "comment"]);
  expect(ofType(root, "quoted-string")).toMatchObject([
    { source: '"Doe,\r\n \\"A\\""', meaning: 'Doe, "A"' },
  ]);
  expect(ofType(root, "cfws")[0]).toMatchObject({ source: "  (one (two)) ", meaning: " " });
  expect(ofType(root, "local-part")[0].findings).toMatchObject([{ code: "consecutive-dots" }]);
});

test("what a production cannot read is kept, with a finding", () => {
  expect(tokenize(quotedString, '"a"b').children).toMatchObject([
    { type: "quoted-string" },
    { type: "unparsed", source: "b", findings: [{ code: "unexpected-text" }] },
  ]);
  expect(tokenize(addrSpec, "")).toMatchObject({ source: "", findings: [{ code: "unexpected-text" }] });
});

test("the tree is drawn with its text escaped", () => {
  expect(formatTokens(tokenize(addressList, "a\u202e@b,\x1b"))).toBe(
    [
      "address-list 0-6",
      "  mailbox 0-4",
      "    addr-spec 0-4",
      "      local-part 0-2",
      '        atom 0-2 "a<U+202E>" !invisible-character',
      '      special 2-3 "@"',
      "      domain 3-4",
      '        atom 3-4 "b"',
      '  special 4-5 ","',
      '  invalid-address 5-6 "\\u001b" !missing-at',
    ].join("\n"),
  );
});
