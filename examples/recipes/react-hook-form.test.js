import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { zodResolver } from "@hookform/resolvers/zod";
import { createFormControl } from "react-hook-form";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { email } from "./zod-email.js";

const signUp = z.object({ email });

/** Types `text` into the form that `useForm` would make, and submits it. */
async function submit(resolver, text) {
  const form = createFormControl({ resolver, defaultValues: { email: "" } });
  await form.register("email").onChange({ type: "change", target: { name: "email", value: text } });
  const outcome = {};
  await form.handleSubmit(
    (values) => Object.assign(outcome, { body: JSON.stringify(values) }),
    (errors) => Object.assign(outcome, { message: errors.email.message }),
  )();
  return outcome;
}

describe.each([
  ["zodResolver", zodResolver(signUp)],
  ["standardSchemaResolver", standardSchemaResolver(signUp)],
])("with %s", (_, resolver) => {
  test("what the form sends, the server takes unchanged", async () => {
    const { body } = await submit(resolver, "mailto:Kim@Café.EXAMPLE ");
    expect(body).toBe('{"email":"Kim@café.example"}');
    expect(signUp.parse(JSON.parse(body))).toEqual({ email: "Kim@café.example" });
  });

  test("the form shows dotatom's message and sends nothing", async () => {
    expect(await submit(resolver, "kim")).toEqual({ message: "The address has no @." });
  });
});
