import { describe, expect, test } from "vitest";
import { parseAddressList, parseMailbox } from "../index.js";

const brief = (item) =>
  item.kind === "mailbox"
    ? `${item.name}|${item.address}`
    : item.kind === "group"
      ? [item.name, ...item.mailboxes.map(brief)]
      : `?${item.source}`;
const read = (text, options) => parseAddressList(text, options).addresses.map(brief);
const oddities = (text, options) =>
  parseAddressList(text, options)
    .findings.filter(({ code }) => code !== "comment")
    .map(({ tier, code }) => `${tier} ${code}`);

test("a mailbox has all its parts", () => {
  expect(parseAddressList(' x@y.example, Ann (HR) <@r.example:"a b"@Example.COM> ').mailboxes[1]).toEqual({
    kind: "mailbox",
    name: "Ann",
    address: '"a b"@Example.COM',
    localPart: "a b",
    domain: "Example.COM",
    comments: ["HR"],
    route: ["r.example"],
    start: 14,
    end: 53,
  });
});

test.each([
  ["bob @example.com", "|bob@example.com"],
  ['"bob" @ example.com', "|bob@example.com"],
  ["bob (comment) (other comment) @example.com (personal name)", "personal name|bob@example.com"],
  [
    '"<bob \\" (here) " < (hi there) "bob(the man)smith" (hi) @ (there) example.com (hello) > (again)',
    '<bob " (here)|"bob(the man)smith"@example.com',
  ],
  ["ann@example.com (Ann (HR) Doe)", "Ann (HR) Doe|ann@example.com"],
  ["<ann@example.com> (Ann)", "|ann@example.com"],
  ['"ann@one.example"@example.com', '|"ann@one.example"@example.com'],
  ["=?utf-8?q?Ren?= =?utf-8?q?=C3=A9e?= <r@example.com>", "Renée|r@example.com"],
  ["=?utf-8?q?Ann?= (x) =?utf-8?q?Doe?= <a@example.com>", "Ann Doe|a@example.com"],
  ["=?utf-8?q?Doe=2C_=3Ca=40b=3E?= <a@example.com>", "Doe, <a@b>|a@example.com"],
  ["Ann(x)Doe <a@example.com>", "Ann Doe|a@example.com"],
  ['"Ann\n Doe"\n\t<a@example.com>', "Ann Doe|a@example.com"],
  ["Zoë 山川 <zoë@straße.example>", "Zoë 山川|zoë@straße.example"],
  ["=?utf-8?q?kim=40evil.example?=@example.com", "|=?utf-8?q?kim=40evil.example?=@example.com"],
  ["kim@[IPv6:::1]", "|kim@[IPv6:::1]"],
  ["kim@[a,<b@c>]", "|kim@[a,<b@c>]"],
])("%j is one mailbox", (text, expected) => {
  expect(read(text)).toEqual([expected]);
  expect(brief(parseMailbox(text).mailbox)).toBe(expected);
});

test("quotes hide an @ from the split", () => {
  const { mailbox } = parseMailbox('"ann@one.example"@example.com');
  expect(mailbox).toMatchObject({ localPart: "ann@one.example", domain: "example.com" });
});

test.each([
  ["Kim J. Lee <kim@example.com>", ["Kim J. Lee|kim@example.com"], ["obsolete dot-in-name"]],
  [
    "kim@example.com, lee@example.org,",
    ["|kim@example.com", "|lee@example.org"],
    ["obsolete empty-list-member"],
  ],
  ["Doe, Ann <ann@example.com>", ["?Doe", "Ann|ann@example.com"], ["invalid missing-at"]],
  [
    "ann@example.com <bob@example.org>",
    ["ann@example.com|bob@example.org"],
    ["malformed at-in-name", "obsolete dot-in-name"],
  ],
  ["ann@example.com(<bob@example.org>", ["?ann@example.com(<bob@example.org>"], ["invalid unclosed-comment"]],
  ["ann@one.example@two.example", ["?ann@one.example@two.example"], ["invalid multiple-at"]],
  ["Hidden:;", [["Hidden"]], []],
  [
    "ann@example.com; bob@example.com",
    ["|ann@example.com", "|bob@example.com"],
    ["malformed wrong-separator"],
  ],
  [
    "=?utf-8?q?Ann_=3Cann=40example=2Ecom=3E?=",
    ["?=?utf-8?q?Ann_=3Cann=40example=2Ecom=3E?="],
    ["invalid missing-at"],
  ],
  ['"=?utf-8?q?Ren=C3=A9e?=" <r@example.com>', ["Renée|r@example.com"], ["malformed encoded-word-in-quotes"]],
  ["=?no-such?q?a?= <r@example.com>", ["a|r@example.com"], ["malformed damaged-encoded-word"]],
  ["(note): ann@example.com;", [["", "|ann@example.com"]], ["malformed missing-group-name"]],
  ["Team: a@x, b@y", [["Team", "|a@x", "|b@y"]], ["malformed unclosed-group"]],
  ["Team: a@x; b@y", [["Team", "|a@x"], "|b@y"], ["malformed wrong-separator"]],
  ["Team: a@x, oops, b@y;, c@z", [["Team", "|a@x", "|b@y"], "?oops", "|c@z"], ["invalid missing-at"]],
  ["a@x\nb@y", ["|a@x", "|b@y"], ["malformed wrong-separator"]],
  ["a@x,\r\n\r\nb@y", ["|a@x", "|b@y"], ["malformed wrong-separator"]],
  ["a@x\r b@y", ["|a@x", "|b@y"], ["malformed wrong-separator"]],
  ["a@x,\r\n\tb@y", ["|a@x", "|b@y"], []],
  [".Ann <a@x>", [".Ann|a@x"], ["obsolete dot-in-name", "malformed dot-in-name"]],
  ["[list] Ann <a@x>", ["[list] Ann|a@x"], ["malformed special-in-name"]],
  ["", [], ["invalid empty"]],
])("%j is read with its findings", (text, items, findings) => {
  expect(read(text)).toEqual(items);
  expect(oddities(text)).toEqual(findings);
});

test.each([
  ["<@example.net:fran@example.com>", ["|fran@example.com"]],
  ["<<<user2@example.org>>>", ["|user2@example.org"]],
  ["<another@example.net", ["|another@example.net"]],
  ["second@example.org>", ["|second@example.org"]],
  ["(Testing <fran@example.com>", ["Testing|fran@example.com"]],
  ["Testing) <sam@example.com>", ["Testing)|sam@example.com"]],
  ["<third@example.net, fourth@example.net>", ["|third@example.net", "|fourth@example.net"]],
  ['"Joe <joe@example.com>', ["Joe|joe@example.com"]],
  ["Joe", ["?Joe"]],
])("RFC 7103 7.1: %s", (text, items) => {
  expect(read(text)).toEqual(items);
  expect(oddities(text)).not.toEqual([]);
});

test.each([
  "a@x b@y",
  "<a@x> <b@y>",
  "<a@x>b@y",
  "Ann Lee a@x",
  "<kim,lee@example.com>",
  "Ann <ann@example.co,uk>",
  "<g:;b@y>",
  '"a,b@y" c',
  "kim@exam(x)ple.com",
  '"unclosed@x',
  "unclosed@x (note",
  "unclosed@[1.2",
  "half\ud83d@x",
])("%j is no guess, and its neighbours are still read", (item) => {
  const text = `first@example.com, ${item} , last@example.com (Last)`;
  expect(read(text)).toEqual(["|first@example.com", `?${item}`, "Last|last@example.com"]);
  const fatal = parseAddressList(text).findings.find(({ tier }) => tier === "invalid");
  expect(fatal.start).toBeGreaterThanOrEqual(19);
  expect(fatal.end).toBeLessThanOrEqual(19 + item.length);
});

test("commasInNames reads Outlook's names, and joins no addresses", () => {
  const options = { commasInNames: true };
  expect(read("Doe, Ann <a@x>; Lee, Kim, PhD <k@x>", options)).toEqual(["Doe, Ann|a@x", "Lee, Kim, PhD|k@x"]);
  expect(oddities("Doe, Ann <a@x>", options)).toEqual(["malformed comma-in-name"]);
  expect(read("b@y, Ann <a@x>, root, c@z, Doe, <d@z>", options)).toEqual([
    "|b@y",
    "Ann|a@x",
    "?root",
    "|c@z",
    "?Doe",
    "|d@z",
  ]);
  expect(parseMailbox("Doe, Ann <a@x>", options).mailbox.name).toBe("Doe, Ann");
});

test.each([
  ["a@x, b@y", "multiple-addresses"],
  ["Team: a@x;", "bad-character-in-local-part"],
  ["", "empty"],
])("parseMailbox finds no mailbox in %j", (text, code) => {
  expect(parseMailbox(text)).toMatchObject({ mailbox: undefined, findings: [{ code, tier: "invalid" }] });
});

describe("the RFCs' examples", () => {
  test.each([
    ["John Doe", "jdoe@machine.example"],
    ["John Doe", "jdoe@node.example"],
    ["Mary Smith", "mary@example.net"],
    ["Michael Jones", "mjones@machine.example"],
    ["Pete", "pete@silly.example"],
    ["Jane Brown", "j-brown@other.example"],
    ['"Joe Q. Public"', "john.q.public@example.com"],
    ['"Mary Smith: Personal Account"', "smith@home.example"],
    ["Dave Crocker", "dcrocker@mordor.stanford.edu"],
  ])("%s <%s>", (name, address) => {
    expect(read(`${name} <${address}>`)).toEqual([`${name.replaceAll('"', "")}|${address}`]);
    expect(oddities(`${name} <${address}>`)).toEqual([]);
  });

  test.each([
    [
      "Mary Smith <mary@x.test>, jdoe@example.org, Who? <one@y.test>",
      ["Mary Smith|mary@x.test", "|jdoe@example.org", "Who?|one@y.test"],
    ],
    [
      '<boss@nil.test>, "Giant; \\"Big\\" Box" <sysservices@example.net>',
      ["|boss@nil.test", 'Giant; "Big" Box|sysservices@example.net'],
    ],
    [
      "A Group:Ed Jones <c@a.test>,joe@where.test,John <jdoe@one.test>;",
      [["A Group", "Ed Jones|c@a.test", "|joe@where.test", "John|jdoe@one.test"]],
    ],
    ["Undisclosed recipients:;", [["Undisclosed recipients"]]],
    ["Pete(A nice \\) chap) <pete(his account)@silly.test(his host)>", ["Pete|pete@silly.test"]],
    [
      "A Group(Some people)\r\n     :Chris Jones <c@(Chris's host.)public.example>,\r\n         joe@example.org,\r\n  John <jdoe@one.test> (my dear friend); (the end of the group)",
      [["A Group", "Chris Jones|c@public.example", "|joe@example.org", "John|jdoe@one.test"]],
    ],
    ["(Empty list)(start)Hidden recipients  :(nobody(that I know))  ;", [["Hidden recipients"]]],
    ["Joe Q. Public <john.q.public@example.com>", ["Joe Q. Public|john.q.public@example.com"]],
    [
      "Mary Smith <@node.test:mary@example.net>, , jdoe@test  . example",
      ["Mary Smith|mary@example.net", "|jdoe@test.example"],
    ],
    ["John Doe <jdoe@machine(comment).  example>", ["John Doe|jdoe@machine.example"]],
    ["Mary Smith\r\n  \r\n          <mary@example.net>", ["Mary Smith|mary@example.net"]],
    ["=?US-ASCII?Q?Keith_Moore?= <moore@cs.utk.edu>", ["Keith Moore|moore@cs.utk.edu"]],
    ["=?ISO-8859-1?Q?Keld_J=F8rn_Simonsen?= <keld@dkuug.dk>", ["Keld Jørn Simonsen|keld@dkuug.dk"]],
    ["=?ISO-8859-1?Q?Andr=E9?= Pirard <PIRARD@vm1.ulg.ac.be>", ["André Pirard|PIRARD@vm1.ulg.ac.be"]],
    ["=?ISO-8859-1?Q?Olle_J=E4rnefors?= <ojarnef@admin.kth.se>", ["Olle Järnefors|ojarnef@admin.kth.se"]],
    [
      "ietf-822@dimacs.rutgers.edu, ojarnef@admin.kth.se",
      ["|ietf-822@dimacs.rutgers.edu", "|ojarnef@admin.kth.se"],
    ],
    ["ietf-822@dimacs.rutgers.edu, paf@comsol.se", ["|ietf-822@dimacs.rutgers.edu", "|paf@comsol.se"]],
    ["=?ISO-8859-1?Q?Patrik_F=E4ltstr=F6m?= <paf@nada.kth.se>", ["Patrik Fältström|paf@nada.kth.se"]],
    [
      "Nathaniel Borenstein <nsb@thumper.bellcore.com>\r\n      (=?iso-8859-8?b?7eXs+SDv4SDp7Oj08A==?=)",
      ["Nathaniel Borenstein|nsb@thumper.bellcore.com"],
    ],
    [
      "Greg Vaudreuil <gvaudre@NRI.Reston.VA.US>, Ned Freed\r\n   <ned@innosoft.com>, Keith Moore <moore@cs.utk.edu>",
      [
        "Greg Vaudreuil|gvaudre@NRI.Reston.VA.US",
        "Ned Freed|ned@innosoft.com",
        "Keith Moore|moore@cs.utk.edu",
      ],
    ],
  ])("%j", (text, items) => {
    expect(read(text)).toEqual(items);
    expect(oddities(text).filter((finding) => !finding.startsWith("obsolete"))).toEqual([]);
  });

  test.each([
    ["=?ISO-8859-1?Q?a?=", "a"],
    ["=?ISO-8859-1?Q?a?= b", "a b"],
    ["=?ISO-8859-1?Q?a?= =?ISO-8859-1?Q?b?=", "ab"],
    ["=?ISO-8859-1?Q?a?=\r\n    =?ISO-8859-1?Q?b?=", "ab"],
    ["=?ISO-8859-1?Q?a_b?=", "a b"],
    ["=?ISO-8859-1?Q?a?= =?ISO-8859-2?Q?_b?=", "a b"],
    ["=?iso-8859-8?b?7eXs+SDv4SDp7Oj08A==?=", "םולש ןב ילטפנ"],
  ])("the comment (%j)", (comment, text) => {
    expect(parseMailbox(`<a@x> (${comment})`).mailbox.comments).toEqual([text]);
  });
});
