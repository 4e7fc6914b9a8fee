import { describe, expect, test, vi } from "vitest";
import { disallowDisposableDomains, disallowDisposableDomainsAsync } from "./disposable.js";
import { lenient, validator } from "./index.js";

const base = validator(lenient);
const has = (domain) => domain === "trash.example" || domain === "xn--mll-hoa.example";
const list = ["Trash.Example", "müll.example"];
const file =
  "\uFEFF# not trash.example.com\r\n\r\n  Trash.Example\r\n\t# nottrash.example\nmüll.example # new\n";

describe.each([
  ["a list", base.withRule(disallowDisposableDomains(list)).validate],
  ["a set", base.withRule(disallowDisposableDomains(new Set(list))).validate],
  ["an iterator", base.withRule(disallowDisposableDomains(list.values())).validate],
  ["a file's lines", base.withRule(disallowDisposableDomains(file.split("\n"))).validate],
  ["a function", base.withRule(disallowDisposableDomains(has)).validate],
  ["a look-up", base.withAsyncRule(disallowDisposableDomainsAsync(async (name) => has(name))).validateAsync],
])("from %s", (_, validate) => {
  test.each([
    "trash.example",
    "a.b.TRASH.example",
    "ｔｒａｓｈ。example",
    "tra\u00adsh.example",
    "(x)trash. example",
    "trash.example.",
    "trash.example。",
    "MÜLL.example",
    "xn--mll-hoa.example",
  ])("%s is disposable", async (domain) => {
    expect(await validate(`kim@${domain}`)).toMatchObject({
      ok: false,
      issues: [{ code: "disposable-domain", start: 4, end: 4 + domain.length }],
    });
  });

  test.each(["nottrash.example", "trash.example.com", "example", "[192.0.2.1]", "__proto__"])(
    "%s is not",
    async (domain) => {
      expect((await validate(`trash.example@${domain}`)).ok).toBe(true);
    },
  );

  test("padding neither hides a domain nor makes one", async () => {
    expect((await validate(`kim@${"a.".repeat(5000)}trash.example`)).ok).toBe(false);
    expect((await validate(`kim@${"a".repeat(5000)}trash.example`)).ok).toBe(true);
  });
});

test("a list can name a whole top-level domain", () => {
  expect(base.withRule(disallowDisposableDomains(["example"])).isValid("kim@a.example")).toBe(false);
});

test("a look-up gets each parent but the top-level domain, and the signal", async () => {
  const lookUp = vi.fn(async () => false);
  const { signal } = new AbortController();
  await base
    .withAsyncRule(disallowDisposableDomainsAsync(lookUp))
    .isValidAsync("kim@A.b.example", { signal });
  expect(lookUp.mock.calls.map(([name]) => name)).toEqual(["a.b.example", "b.example"]);
  expect(lookUp.mock.calls[0][1].signal).toBe(signal);
});

test("an abort stops the look-ups, and a failed one fails the validation", async () => {
  const controller = new AbortController();
  const lookUp = vi.fn(async () => controller.abort());
  const check = base.withAsyncRule(disallowDisposableDomainsAsync(lookUp));
  await expect(check.isValidAsync("kim@a.b.example", controller)).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(lookUp).toHaveBeenCalledOnce();
  lookUp.mockRejectedValue(new Error("down"));
  await expect(check.isValidAsync("kim@a.example")).rejects.toThrow("down");
});

test("a promise is not taken for a verdict", () => {
  const { isValid } = base.withRule(disallowDisposableDomains(async () => false));
  expect(() => isValid("kim@a.example")).toThrow("use disallowDisposableDomainsAsync");
});

test.each([
  ["trash.example"],
  [undefined],
  [["a@b.example"]],
  [["a b.example"]],
  [[undefined]],
  [Promise.resolve([])],
])("%j is refused as a source", (source) => {
  expect(() => disallowDisposableDomains(source)).toThrow(/^Expected a (list|domain)/);
  expect(() => disallowDisposableDomainsAsync(source)).toThrow("Expected a function");
});
