import type { AddressList, ParsedMailbox } from "@dotatom/grammar";
import { expectTypeOf, test } from "vitest";
import type { ContentType, DateTime, FieldValue, Unstructured } from "../index.js";
import { formatHeader, parseHeaders } from "../index.js";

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
