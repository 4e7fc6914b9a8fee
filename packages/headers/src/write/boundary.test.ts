import { expect, test } from "vitest";
import { formatHeader, parseContentType } from "../index.js";

const forms = (boundary) => {
  const text = `multipart/mixed; boundary="${boundary}"`;
  return [{ value: "multipart/mixed", parameters: { Boundary: boundary } }, text, parseContentType(text)];
};

test.each(["", "é", "x".repeat(71), "a ", "a\tb"])("the boundary %j is an error in any form", (boundary) => {
  for (const value of forms(boundary)) {
    expect(() => formatHeader("Content-Type", value, { utf8: true })).toThrow(/^The boundary/);
  }
});

test.each(["x".repeat(70), "'()+_,-./:=? 0"])("the boundary %j is written", (boundary) => {
  for (const value of forms(boundary)) expect(formatHeader("Content-Type", value)).toContain(boundary);
});

test("another symbol is written only if the boundary was read", () => {
  const [object, text, read] = forms("a@b");
  for (const value of [object, text])
    expect(() => formatHeader("Content-Type", value)).toThrow("may hold only");
  expect(formatHeader("Content-Type", read)).toBe('Content-Type: multipart/mixed; boundary="a@b"');
});
