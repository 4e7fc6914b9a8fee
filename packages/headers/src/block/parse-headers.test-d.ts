import type { Parsed } from "@dotatom/core";
import { tryParse } from "@dotatom/core";
import type { AddressList, ParsedMailbox } from "@dotatom/grammar";
import { expectTypeOf, test } from "vitest";
import type { ContentType, DateTime, FieldValue, HeaderBlock, Unstructured } from "../index.js";
import { fieldFindings, formatHeader, parseHeaders, readField, token } from "../index.js";

const block = parseHeaders("");

test("a field's name tells the type of its value", () => {
  expectTypeOf(block.get("Content-Type")).toEqualTypeOf<ContentType | undefined>();
  expectTypeOf(block.get("sender")).toEqualTypeOf<ParsedMailbox | undefined>();
  expectTypeOf(block.get("X-Anything")).toEqualTypeOf<Unstructured | undefined>();
  expectTypeOf(block.getAll("RESENT-TO")).toEqualTypeOf<AddressList[]>();
  expectTypeOf(block.get("to" as string)).toEqualTypeOf<FieldValue | undefined>();
  expectTypeOf(block.get("to" as "to" | "subject")).toEqualTypeOf<AddressList | Unstructured | undefined>();
});

test("a field's kind narrows its value, and any value can be written", () => {
  for (const field of block.fields) {
    if (field.kind === "date") expectTypeOf(field.value).toEqualTypeOf<DateTime>();
    expectTypeOf(formatHeader(field.name, field.value)).toBeString();
  }
});

test("readers tell the types of their fields, in any case", () => {
  const own = parseHeaders("", {
    readers: { "X-Count": (raw) => raw.length, subject: (raw) => tryParse(token, raw) },
    commasInNames: true,
  });
  expectTypeOf(own.get("x-COUNT")).toEqualTypeOf<number | undefined>();
  expectTypeOf(own.getAll("Subject")).toEqualTypeOf<(Parsed<string> | undefined)[]>();
  expectTypeOf(own.get("Date")).toEqualTypeOf<DateTime | undefined>();
  expectTypeOf(own.get("X-Other")).toEqualTypeOf<Unstructured | undefined>();
  expectTypeOf(own.get("" as string)).toEqualTypeOf<FieldValue | number | Parsed<string> | undefined>();
  for (const field of own.fields) {
    if (field.kind === "x-count") expectTypeOf(field.value).toBeNumber();
    if (field.kind === "date") expectTypeOf(field.value).toEqualTypeOf<DateTime>();
  }
  // @ts-expect-error The reader took the place of the built-in one.
  own.get("subject")?.text;
  // @ts-expect-error A reader is given a string.
  parseHeaders("", { readers: { a: (raw: number) => raw } });
  // @ts-expect-error A parser is no reader.
  parseHeaders("", { readers: { a: token } });
});

test("a reader that may be missing leaves the built-in type possible", () => {
  const readers: Record<string, (raw: string) => number> = {};
  expectTypeOf(parseHeaders("", { readers }).get("date")).toEqualTypeOf<DateTime | number | undefined>();
});

test("without readers, the types are the plain ones", () => {
  expectTypeOf<ReturnType<typeof parseHeaders>>().toEqualTypeOf<HeaderBlock>();
  const get = <Name extends string>(name: Name): FieldValue<Name> | undefined => block.get(name);
  expectTypeOf(get("date")).toEqualTypeOf<DateTime | undefined>();
});

test("a field's own codes are checked", () => {
  const own = fieldFindings.extend({ "odd-ticket": { tier: "obsolete", message: "Odd." } });
  expectTypeOf(readField(own.flag(token, "odd-ticket"), "").value).toEqualTypeOf<string | undefined>();
  own.flag(token, "empty-parameter");
  // @ts-expect-error The code is misspelt.
  own.flag(token, "odd-tiket");
  // @ts-expect-error The code belongs to the extension alone.
  fieldFindings.flag(token, "odd-ticket");
});
