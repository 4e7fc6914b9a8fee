import { inspect } from "node:util";
import { alt, any, charClass, defineFindings, string } from "@dotatom/core";
import { expect, test } from "vitest";
import { lenient, strictValidator, validator } from "../index.js";
import { validateAddressList } from "../list.js";

const ticket = string("ticket+").next(charClass("0-9").atLeast(1).text().map(Number));
const tenant = charClass("a-z").atLeast(1).text().skip(string(".help.example"));
const support = strictValidator()
  .withLocalPart(ticket, { code: "not-a-ticket", message: "No." })
  .withDomain(tenant);

const brief = ({ issues }) => issues.map(({ code, start, end }) => `${code} ${start}-${end}`);

test("the parts are read into parsed, which is frozen", () => {
  const email = support.enforceValid("ticket+42@ACME.help.example");
  expect(email.parsed).toStrictEqual({ localPart: 42, domain: "acme" });
  expect([email, email.parsed].every(Object.isFrozen)).toBe(true);
  expect(email.toJSON()).toMatchObject({ parsed: email.parsed, asciiDomain: "acme.help.example" });
  expect(support["~standard"].validate("ticket+1@a.help.example").value.parsed.localPart).toBe(1);
});

test("an Email from any other validator has no such property", () => {
  const email = strictValidator().enforceValid("kim@example.com");
  expect("parsed" in email).toBe(false);
  expect(inspect(email) + JSON.stringify(email)).not.toContain("parsed");
});

test("the parsers see the unquoted local part and the ASCII domain", () => {
  const all = any.many().text();
  const { enforceValid } = validator(lenient).withLocalPart(all).withDomain(all);
  expect(enforceValid('Kim <(a)"k\\ m".lee@Café (b).example>').parsed).toEqual({
    localPart: "k m.lee",
    domain: "xn--caf-dma.example",
  });
});

test("each part that fails is reported, and isValid agrees", () => {
  expect(brief(support.validate("kim@example.com"))).toEqual(["not-a-ticket 0-3", "unexpected-domain 4-15"]);
  expect(support.isValid("kim@example.com")).toBe(false);
  expect(strictValidator().withLocalPart(string("kim").flag("odd", "style")).isValid("kim@b.de")).toBe(false);
});

test("later rules see parsed, and are not asked without it", async () => {
  const built = support
    .withRule(({ parsed }) => parsed.localPart > 9, { code: "old" })
    .withAsyncRule(async ({ parsed }) => parsed.domain !== "gone", { code: "gone" });
  const codes = async (text) => (await built.validateAsync(text)).issues.map(({ code }) => code);
  expect(await codes("ticket+1@gone.help.example")).toEqual(["old", "gone"]);
  expect(await codes("ticket+1@localhost")).toEqual(["missing-top-level-domain", "unexpected-domain"]);
  expect((await built.enforceValidAsync("ticket+10@a.help.example")).parsed.localPart).toBe(10);
});

test("a list is judged by them too", () => {
  const list = validateAddressList("Desk <ticket+7@a.help.example>, kim@b.help.example", support);
  expect(list.mailboxes.map(({ email }) => email.parsed)).toEqual([{ localPart: 7, domain: "a" }]);
  expect(brief(list)).toEqual(["not-a-ticket 32-35"]);
});

const own = defineFindings({ "trailing-dot": { tier: "style", message: "Mine." } });
const warning = own.policy({ warn: ["style"] });
const marking = (text) => own.validator(alt(own.flag(string(text), "trailing-dot"), any).many(), warning);

// The text between « and » is the span.
test.each([
  ["withLocalPart", "x", "a«x»b@example.com"],
  ["withLocalPart", "x,y", 'Kim <"a\\ «x\\,y»"@example.com>'],
  ["withLocalPart", "x", '(x)a (x) ."b\r\n «\\x»"(x) @example.com'],
  ["withDomain", "x", "a@(x)b (x).«X».org"],
  ["withDomain", "org", "a@café.«ORG»"],
  ["withDomain", "b", "a@«b».café.org"],
  ["withDomain", "dma", "a@b.«café».org"],
  ["withDomain", "org", "a@b.«ｏｒｇ»"],
])("%s with a validator puts the issue about %j at %j", (method, text, marked) => {
  const { ok, issues } = validator(lenient)[method](marking(text)).validate(marked.replace(/[«»]/g, ""));
  const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  expect({ ok, issues }).toEqual({
    ok: true,
    issues: [{ code: "trailing-dot", tier: "style", severity: "warning", message: "Mine.", ...span }],
  });
});

test("a validator's own rules, codes and failures come through", () => {
  const inner = own.validator(ticket).withRule((number) => number > 9, { code: "old" });
  const built = validator(lenient).withLocalPart(inner).withMessages({ old: "Too old." });
  expect(built.validate(" ticket+1@b").issues).toMatchObject([{ message: "Too old.", start: 1, end: 9 }]);
  expect(["ticket+1x@b", "ticket+@b", '""@b'].flatMap((text) => brief(built.validate(text)))).toEqual([
    "syntax 8-9",
    "syntax 7-7",
    "syntax 0-0",
  ]);
});

test.each([
  [/kim/],
  [undefined],
  [ticket, { severity: "warning" }],
  [ticket, { code: "" }],
  [own.validator(ticket), { code: "mine" }],
  [own.validator(ticket).withAsyncRule(async () => true)],
])("withLocalPart refuses its arguments %#", (...args) => {
  expect(() => validator().withLocalPart(...args)).toThrow(/^Expected /);
});
