// `withLocalPart` and `withDomain`: a parser or a validator of the user's own reads one part of the address.
import type { Issue, Parser, Refinement, Result, Violation } from "@dotatom/core/internal";
import {
  codesOf,
  expectArgument,
  expectNoOptions,
  hasAsyncRule,
  isParser,
  settingsOf,
  tryParse,
  validate,
  violationOf,
} from "@dotatom/core/internal";
import { unquote } from "@dotatom/grammar/internal";
import { Email } from "../email/email.js";
import { locatorOf } from "../email/locate.js";
import type { Part } from "../rules/rule-types.js";

/** What a part that the parser cannot read reports. */
export type PartOptions<Code extends string> = Partial<Pick<Violation<Code>, "code" | "message">>;

/** Gives the value of one part of `email`, whose meaning is `text`, or issues with their spans in the address. */
type PartReader = (text: string, email: Email) => Result<unknown>;

export const unexpectedPartMessage = (part: Part): string =>
  `The part ${part === "domain" ? "after" : "before"} the @ does not have the expected form.`;

function byParser(
  part: Part,
  parser: Parser<unknown>,
  options: PartOptions<string> = {},
): [string[], PartReader] {
  expectArgument(isParser(parser), "a parser or a validator", parser);
  const defaults = {
    code: `unexpected-${part}`,
    message: unexpectedPartMessage(part),
    parts: [],
  };
  const { code, message } = violationOf(defaults, options);
  const { code: _code, message: _message, ...others } = options;
  expectNoOptions(others);
  const read: PartReader = (text, email) => {
    const parsed = tryParse(parser, text);
    // A parser alone has no policy that could accept its findings.
    if (parsed && !parsed.findings.length) return { ok: true, value: parsed.value, issues: [] };
    return {
      ok: false,
      issues: [{ code, tier: "rule", ...Email.spanOf(email, part), severity: "error", message }],
    };
  };
  return [[code], read];
}

function byValidator(part: Part, validator: unknown, options: unknown): [string[], PartReader] | undefined {
  const settings = settingsOf(validator);
  if (!settings) return;
  expectArgument(!hasAsyncRule(settings), "a validator without asynchronous rules", validator);
  expectArgument(!options, "options with a parser only", options);
  const read: PartReader = (text, email) => {
    const result = validate(settings, text);
    if (!result.issues.length) return result;
    const locate = locatorOf(email, part);
    return { ...result, issues: result.issues.map((issue): Issue => ({ ...issue, ...locate(issue) })) };
  };
  return [codesOf(settings), read];
}

export function typedPart(part: Part, reader: unknown, options?: PartOptions<string>): Refinement<Email> {
  const [codes, read] =
    byValidator(part, reader, options) ?? byParser(part, reader as Parser<unknown>, options);
  const isDomain = part === "domain";
  return {
    codes,
    refine(email) {
      const result = read(isDomain ? email.asciiDomain : unquote(email.localPartWithoutComments), email);
      if (!result.ok) return result;
      return {
        ...result,
        value: Email.withParsed(email, { [isDomain ? "domain" : "localPart"]: result.value }),
      };
    },
  };
}
