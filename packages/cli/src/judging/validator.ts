// From the options of `check` and `clean` to a validator.
import { settingsOf } from "@dotatom/core/internal";
import type { Validator } from "@dotatom/policy";
import { strictValidator, validator } from "@dotatom/policy";
import type { Options } from "../options/parse-options.js";
import { policyNamed } from "../options/policy-option.js";
import { messageOf, UsageError } from "../terminal/command.js";
import type { AnyValidator } from "./config.js";
import { loadConfig } from "./config.js";
import { mailServerRule, typoRule } from "./domain-rules.js";
import { messagesIn } from "./locale.js";

/** Each of these calls the builder's method of the same name. */
const ruleOptions = {
  allow: "list",
  "allow-display-name": "flag",
  "allow-nonstandard-dots": "flag",
  "disallow-domains": "list",
  "disallow-ip-domain": "flag",
  "disallow-quoted-local-part": "flag",
  "disallow-reserved-domains": "flag",
  "require-ascii": "flag",
  "require-only-domains": "list",
  "require-only-top-level-domains": "list",
  "require-top-level-domain": "flag",
} as const;

/** The options that `validatorFor` reads. */
export const validatorOptions = {
  policy: "value",
  config: "value",
  locale: "value",
  subdomains: "flag",
  "disallow-confusables": "flag",
  "warn-of-typos": "flag",
  "require-mail-server": "flag",
  "dns-server": "list",
  ...ruleOptions,
} as const;

type Builder = Record<string, (...args: unknown[]) => AnyValidator>;

/** A module's own rule may know domains that the standard one would take for typos. */
const warnsOfTypos = (built: AnyValidator): boolean =>
  !!settingsOf(built)?.steps.some(({ action }) => action.codes.includes("possible-typo"));

/**
 * The validator of `--config` or `--policy`, or else `strictValidator()`, with the rules of the flags.
 * With `needsTypos`, it warns of typos in any case.
 */
export async function validatorFor(
  options: Options<typeof validatorOptions>,
  needsTypos = false,
): Promise<AnyValidator> {
  const { config, policy, subdomains } = options;
  if (config && policy)
    throw new UsageError("Give --config or --policy, not both: a validator has its policy.");
  if (subdomains && !options["disallow-domains"] && !options["require-only-domains"]) {
    throw new UsageError("--subdomains needs --disallow-domains or --require-only-domains.");
  }
  if (options["dns-server"] && !options["require-mail-server"]) {
    throw new UsageError("--dns-server needs --require-mail-server.");
  }
  let built = config ? await loadConfig(config) : undefined;
  built ??= (policy ? validator(policyNamed(policy)) : strictValidator()) as Validator<string>;

  for (const name of Object.keys(ruleOptions) as (keyof typeof ruleOptions)[]) {
    const given = options[name];
    // The default has these two rules already, and a second one would report each fault twice.
    const isBuiltIn =
      !config && !policy && (name === "disallow-ip-domain" || name === "require-top-level-domain");
    if (!given || isBuiltIn) continue;
    const method = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const listsDomains = name === "disallow-domains" || name === "require-only-domains";
    const args = given === true ? [] : listsDomains ? [given, { subdomains }] : given;
    try {
      built = ((built as unknown as Builder)[method] as Builder[string])(...args);
    } catch (error) {
      throw new UsageError(`--${name}: ${messageOf(error)}`);
    }
  }
  if (options["disallow-confusables"]) {
    const { disallowConfusables } = await import("@dotatom/policy/confusables");
    built = (built as Validator<string>).withRule(disallowConfusables());
  }
  if (needsTypos ? !warnsOfTypos(built) : options["warn-of-typos"])
    built = (built as Validator<string>).withRule(await typoRule());
  if (options["require-mail-server"])
    built = built.withAsyncRule(await mailServerRule(options["dns-server"]));
  return options.locale ? built.withMessages(await messagesIn(options.locale)) : built;
}
