import { Ajv } from "ajv";
import { smtp, strictValidator, validator } from "dotatom";
import { stringSchema } from "dotatom/policy/schema";
import { expect, test } from "vitest";

// JSON Schema defines the two formats by RFC 5321 and RFC 6531.
const ajv = new Ajv()
  .addFormat("email", validator(smtp).requireAscii().isValid)
  .addFormat("idn-email", validator(smtp).isValid);

test.each([
  ["kim@example.com", true, true],
  ['"kim lee"@example.com', true, true],
  ["kim@[IPv6:2001:db8::1]", true, true],
  ["zoë@café.example", false, true],
  ["kim..lee@example.com", false, false],
  ["kim@[192.0.2.256]", false, false],
  ["Kim <kim@example.com>", false, false],
])("%s: email %s, idn-email %s", (text, email, idnEmail) => {
  expect(ajv.validate({ type: "string", format: "email" }, text)).toBe(email);
  expect(ajv.validate({ type: "string", format: "idn-email" }, text)).toBe(idnEmail);
});

test("the JSON Schema of a string schema holds for its output", () => {
  const { validate, jsonSchema } = stringSchema(strictValidator(), { tidy: true })["~standard"];
  const isDescribed = ajv.compile(jsonSchema.output({ target: "draft-07" }));
  expect([validate("<zoë@café.example>").value, "zoë", 7].map((each) => isDescribed(each))).toEqual([
    true,
    false,
    false,
  ]);
});
