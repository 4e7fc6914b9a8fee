import { expect, test } from "vitest";
import { validator } from "../index.js";

const usual = validator().disallowReservedDomains();
const wider = validator().disallowReservedDomains({ specialUse: true });

test.each([
  ["printer.LOCAL", true, false],
  ["abc.onion", true, false],
  ["a.b.alt", true, false],
  ["nas.home.arpa", true, false],
  ["ipv4only.arpa", true, false],
  ["example.com", false, false],
  ["local.org", true, true],
  ["a.salt", true, true],
])("reserved domains: %s passes %s, and with specialUse %s", (domain, ...verdicts) => {
  expect([usual, wider].map(({ isValid }) => isValid(`kim@${domain}`))).toEqual(verdicts);
});

test("disallowReservedDomains refuses a misspelt option", () => {
  expect(() => validator().disallowReservedDomains({ specialuse: true })).toThrow(TypeError);
});
