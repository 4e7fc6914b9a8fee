import { expect, test, vi } from "vitest";
import { parseHeaders } from "../index.js";

const message = "X-Count: 1\r\nDate: soon\r\nx-COUNT:\r\n 2\r\nSubject: hi\r\nconstructor: a\r\n";

test("a reader reads the fields of its name, in any case, and no others", () => {
  const headers = parseHeaders(message, { readers: { "X-count": Number, date: (raw) => raw } });
  expect(headers.getAll("x-count")).toEqual([1, 2]);
  expect(headers.fields.map(({ kind, value }) => [kind, value])).toEqual([
    ["x-count", 1],
    ["date", "soon"],
    ["x-count", 2],
    ["unstructured", { text: "hi", findings: [] }],
    ["unstructured", { text: "a", findings: [] }],
  ]);
  expect(parseHeaders(message).get("x-count")).toEqual({ text: "1", findings: [] });
});

test("a reader runs once, on first use, with the decoded raw value alone", () => {
  const reader = vi.fn(() => undefined);
  const headers = parseHeaders(new TextEncoder().encode("A: é\n b\n"), { readers: { a: reader } });
  expect(reader).not.toHaveBeenCalled();
  expect([headers.get("a"), headers.getAll("a"), headers.has("a")]).toEqual([undefined, [undefined], true]);
  expect(reader.mock.calls).toEqual([["é\n b"]]);
});

test("the later of two spellings counts", () => {
  expect(parseHeaders("a: 1", { readers: { a: String, A: Number } }).get("a")).toBe(1);
});

test.each([
  [null, "plain object"],
  [new Map([["a", Number]]), "plain object"],
  [[Number], "plain object"],
  [{ a: "b" }, 'a function for the reader of "a"'],
  [{ "X-A:": Number }, "not a field name"],
])("the readers %j are an error", (readers, error) => {
  expect(() => parseHeaders("", { readers })).toThrow(error);
});

test.each(["From", "Bcc", "Sender"])("commasInNames reaches %s", (name) => {
  const names = (options) => {
    const { mailbox, mailboxes = [mailbox] } = parseHeaders(`${name}: Doe, Ann <a@example.com>`, options).get(
      name,
    );
    return mailboxes.map((each) => each?.name);
  };
  expect(names({ commasInNames: true })).toEqual(["Doe, Ann"]);
  expect(names()).not.toEqual(["Doe, Ann"]);
});
