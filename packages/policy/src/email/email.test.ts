import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { lenient, validator } from "../index.js";

const email = validator(lenient).enforceValid;

test("has JMail's accessors, and prints them", () => {
  const parsed = email("test(hello)@(world)example.one.com");
  expect(JSON.parse(JSON.stringify(parsed))).toEqual({
    address: "test@example.one.com",
    localPart: "test(hello)",
    localPartWithoutComments: "test",
    domain: "(world)example.one.com",
    domainWithoutComments: "example.one.com",
    asciiDomain: "example.one.com",
    unicodeDomain: "example.one.com",
    domainParts: ["example", "one", "com"],
    topLevelDomain: "com",
    comments: ["hello", "world"],
    explicitSourceRoutes: [],
    isIpAddress: false,
    containsWhitespace: false,
    isAscii: true,
  });
  expect(inspect(parsed)).toContain("topLevelDomain: 'com'");
  expect(`${parsed}`).toBe("test@example.one.com");
});

test.each([
  ["zoë@example.com", { isAscii: false }],
  ["kim@xn--caf-dma.example", { unicodeDomain: "café.example", isAscii: true }],
  ["kim@straße.example", { asciiDomain: "xn--strae-oqa.example" }],
  ["Kim@Example.COM", { address: "Kim@Example.COM", asciiDomain: "example.com", topLevelDomain: "com" }],
  ["kim@example .com", { address: "kim@example.com", containsWhitespace: true }],
  ['"kim"@example.com', { address: "kim@example.com", localPart: '"kim"' }],
  ['"k\\"m".lee@example.com', { address: '"k\\"m.lee"@example.com' }],
  ["=?utf-8?q?a=40b?=@example.com", { address: "=?utf-8?q?a=40b?=@example.com" }],
  ["kim@mail.ｒｕ", { topLevelDomain: "ru" }],
  ["kim@mail.xn--p1ai", { topLevelDomain: "рф" }],
  ["kim@localhost", { topLevelDomain: undefined, domainParts: ["localhost"] }],
  ["kim@[192.0.2.7]", { isIpAddress: true, topLevelDomain: undefined, domainParts: ["[192.0.2.7]"] }],
  ["kim@[home]", { isIpAddress: false }],
  [
    '"Lee, Kim" <@a.example,@b.example:kim@c>',
    {
      identifier: "Lee, Kim",
      explicitSourceRoutes: ["a.example", "b.example"],
      localPart: "kim",
      domain: "c",
    },
  ],
])("%s", (text, properties) => {
  expect(email(text)).toMatchObject(properties);
});

test("is read-only", () => {
  const parsed = email("kim@example.com");
  for (const key of ["address", "domain", "asciiDomain"])
    expect(() => (parsed[key] = "x")).toThrow(TypeError);
});

test("equals compares mailboxes", () => {
  const kim = email("kim@café.example");
  const others = ['Kim <"kim"(x)@XN--CAF-DMA.example>', "Kim@café.example", "kim@cafe.example"];
  expect(others.map((text) => kim.equals(email(text)))).toEqual([true, false, false]);
  expect(kim.equals(undefined)).toBe(false);
});

// Users store these outputs. A change to one of them is a breaking change.
describe("normalized", () => {
  test.each([
    ["Sample.Name+shop@GMail.com", {}, "Sample.Name+shop@gmail.com"],
    ['Kim <"Kim"(a)@(b)Example . COM>', {}, "Kim@example.com"],
    ['"Kim Lee"@Example.com', {}, '"Kim Lee"@example.com'],
    ["kim@[IPv6:2001:DB8::1]", {}, "kim@[IPv6:2001:DB8::1]"],
    ["kim@ｇｍａｉｌ。com", {}, "kim@gmail.com"],
    ["kim@cafe\u0301.example", {}, "kim@café.example"],
    ["kim@XN--CAF-DMA.example", {}, "kim@xn--caf-dma.example"],
    ["kim.@example.com", {}, '"kim."@example.com'],
    ["kim@CAFÉ.example", {}, "kim@café.example"],
    ["kim@example.ΟΔΟΣ", {}, "kim@example.οδοσ"],
    ["Kim@Example.com", { case: "lower" }, "kim@example.com"],
    ["Kim@Example.com", { case: "preserve" }, "Kim@Example.com"],
    ["Kim@Example.com", { case: { localPart: "upper" } }, "KIM@example.com"],
    ["Kim@straße.example", { case: "upper" }, "KIM@straße.example"],
    ["k.i.m@a.example", { removeDots: true }, "kim@a.example"],
    ["kim+a+b@example.com", { removeSubAddress: true }, "kim@example.com"],
    ["kim+a--b@example.com", { removeSubAddress: "--" }, "kim+a@example.com"],
    ["+news@gmail.com", { removeSubAddress: true }, "+news@gmail.com"],
    ["kim.+news@gmail.com", { removeSubAddress: true }, "kim.+news@gmail.com"],
    ["kim.+news@gmail.com", { removeSubAddress: true, removeDots: true }, "kim@gmail.com"],
    ["zoe\u0308@example.com", { unicodeForm: "NFC" }, "zoë@example.com"],
    ["a\uff20b@example.com", { unicodeForm: "NFKC" }, "a\uff20b@example.com"],
    ["zoë@Straße.example", { asciiDomain: true }, "zoë@xn--strae-oqa.example"],
    ['"Kim"@Example.com', { keepQuotes: true }, '"Kim"@example.com'],
    ["Kim@Example.com", { keepQuotes: true }, "Kim@example.com"],
    ["kim@XN--CAF-DMA.example", { unicodeDomain: true }, "kim@café.example"],
    ["kim@CAFÉ.example", { unicodeDomain: true }, "kim@café.example"],
    ["kim@xn--10cl1a0b660p.lk", { unicodeDomain: true }, "kim@ශ්\u200dරී.lk"],
    ["kim@xn--a.example", { unicodeDomain: true }, "kim@xn--a.example"],
    ["kim@STRAẞE.de", {}, "kim@straße.de"],
    // These follow neither `address` nor what the grammar finds in the result.
    ["kim@example。com", { case: "preserve" }, "kim@example。com"],
    ["kim\u00a0lee@example.com", {}, "kim\u00a0lee@example.com"],
    ["a=.?b@example.com", { removeDots: true }, "a=?b@example.com"],
    ["=?a?.=@example.com", { removeDots: true }, "=?a?.=@example.com"],
    ["kim@é.xn--10cl1a0b660p.lk", {}, "kim@é.xn--10cl1a0b660p.lk"],
    ["kim@a_b.é.0x1", { asciiDomain: true }, "kim@a_b.xn--9ca.0x1"],
    ["kim@example.com™", {}, "kim@example.comtm"],
  ])("%s with %j", (text, options, expected) => {
    expect(email(text).normalized(options)).toBe(expected);
  });

  test.each([
    { case: "title" },
    { unicodeForm: "NFX" },
    { removedots: true },
    { case: { local: "lower" } },
    { removeSubAddress: 5 },
    { asciiDomain: true, unicodeDomain: true },
  ])("refuses %j", (options) => {
    expect(() => email("kim@example.com").normalized(options)).toThrow();
  });
});
