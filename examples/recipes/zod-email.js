// A Zod field for an address: a string goes in, and the string to store comes out.
import { strictValidator } from "dotatom";
import { stringSchema } from "dotatom/policy/schema";
import { z } from "zod";

const { validate, jsonSchema } = stringSchema(strictValidator(), { tidy: true, normalize: true })[
  "~standard"
];

export const email = z
  .string()
  .superRefine((text, context) => {
    for (const { code, message } of validate(text).issues ?? []) {
      context.addIssue({ code: "custom", message, params: { code } });
    }
  })
  .overwrite((text) => {
    const result = validate(text);
    return result.issues ? text : result.value;
  })
  .meta(jsonSchema.output({ target: "draft-2020-12" }));
