// From the options of `check` to a validator.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { AsyncValidator, Validator } from "@dotatom/policy";
import { strictValidator, validator } from "@dotatom/policy";
import type { Options } from "../options/parse-options.js";
import { policyNamed } from "../options/policy-option.js";
import { CommandError, messageOf, UsageError } from "../terminal/command.js";

/** A validator, with asynchronous rules or without. */
export type AnyValidator = Validator<string> | AsyncValidator<string>;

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
  subdomains: "flag",
  "warn-of-typos": "flag",
  ...ruleOptions,
} as const;

type Builder = Record<string, (...args: unknown[]) => AnyValidator>;

const isValidator = (value: unknown): value is AnyValidator =>
  typeof value === "object" &&
  !!value &&
  "withRule" in value &&
  ("validate" in value || "validateAsync" in value);

async function loadConfig(path: string): Promise<AnyValidator> {
  if (!existsSync(path)) throw new CommandError(`Cannot load ${path}: there is no such file.`);
  const exported: Record<string, unknown> = await import(pathToFileURL(path).href).catch((error) => {
    throw new CommandError(`Cannot load ${path}: ${messageOf(error).split("\n", 1)[0]}`);
  });
  if (isValidator(exported.default)) return exported.default;
  const [only, ...others] = new Set(Object.values(exported).filter(isValidator));
  if (only && !others.length) return only;
  throw new CommandError(
    `${path} exports ${only ? "several validators" : "no validator"}. Make one the default: export default strictValidator();`,
  );
}

/** The validator of `--config` or `--policy`, or else `strictValidator()`, with the rules of the flags. */
export async function validatorFor(options: Options<typeof validatorOptions>): Promise<AnyValidator> {
  const { config, policy, subdomains } = options;
  if (config && policy)
    throw new UsageError("Give --config or --policy, not both: a validator has its policy.");
  if (subdomains && !options["disallow-domains"] && !options["require-only-domains"]) {
    throw new UsageError("--subdomains needs --disallow-domains or --require-only-domains.");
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
  if (!options["warn-of-typos"]) return built;
  const { warnOfTypos } = await import("@dotatom/policy/typos");
  return (built as Validator<string>).withRule(warnOfTypos());
}
