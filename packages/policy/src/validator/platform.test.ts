// Validating where a global is missing or does less, as under jsdom and React Native.
import { afterEach, describe, expect, test, vi } from "vitest";
import { enforceValid, html, isValid, setDomainMapping, validate, validator } from "../index.js";
import { mapByUts46, requireUts46 } from "../uts46.js";

afterEach(() => {
  vi.unstubAllGlobals();
  setDomainMapping(undefined);
});

test("needs no TextEncoder", () => {
  vi.stubGlobal("TextEncoder", undefined);
  expect(enforceValid("ZOË@CAFÉ.example").normalized({ case: "lower" })).toBe("zoë@café.example");
  expect(validate(`${"é".repeat(33)}@example.com`).issues).toMatchObject([{ detail: "2" }]);
});

class EchoingUrl {
  constructor(text) {
    this.hostname = text.slice("http://".length);
  }
}

describe.each([
  ["no URL", undefined],
  ["a URL that maps nothing", EchoingUrl],
])("with %s", (_, url) => {
  test.each([
    ["kim@café.example", "invalid-international-domain"],
    ["kim@xn--caf-dma.example", "invalid-punycode"],
  ])("%s is unchecked until a mapping is supplied", (text, code) => {
    vi.stubGlobal("URL", url);
    const message = expect.stringContaining("cannot be checked");
    expect(validate(text).issues).toMatchObject([{ code, detail: "unchecked", message }]);
    setDomainMapping(mapByUts46);
    expect(enforceValid(text)).toMatchObject({
      asciiDomain: "xn--caf-dma.example",
      unicodeDomain: "café.example",
    });
  });

  test("other domains need no mapping", () => {
    vi.stubGlobal("URL", url);
    expect([isValid("zoë@example.com"), validator(html).isValid("kim@xn--caf-dma.example")]).toEqual([
      true,
      true,
    ]);
  });
});

test("a mapping that throws, or gives no ASCII, maps nothing", () => {
  for (const mapping of [() => JSON.parse(""), () => null, () => "", (domain) => domain]) {
    setDomainMapping(mapping);
    expect(validate("kim@café.example").issues).toMatchObject([{ detail: "unchecked" }]);
  }
  expect(() => setDomainMapping({})).toThrow(TypeError);
});

test("mapByUts46 refuses what URL does", () => {
  expect(["a\uff0fb.example", "a\uff20b.example", "a\u200db.example"].map(mapByUts46)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("with requireUts46, rules never judge another name than tr46 maps to", () => {
  const text = "kim@\u{1ccda}vil.test";
  const check = validator()
    .allow("invalid-international-domain")
    .disallowDomains("evil.test")
    .withRule(requireUts46());
  expect(check.isValid(text)).toBe(false);
  setDomainMapping(mapByUts46);
  expect(check.validate(text).issues).toMatchObject([{ code: "blocked-domain" }]);
});
