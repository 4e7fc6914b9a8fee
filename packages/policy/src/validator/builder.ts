import { expectArgument } from "../arguments/expect.js";
import { addressMessages, listCodes, oddityMessages } from "../issues/address-messages.js";
import type { Policy } from "../policies/policy.js";
import { accepting, expectPolicy, strict } from "../policies/policy.js";
import type { DomainOptions, Names } from "../rules/built-in.js";
import * as builtIn from "../rules/built-in.js";
import type { AsyncPredicate, AsyncRule, Predicate, Rule, RuleOptions } from "../rules/rule-types.js";
import { toAsyncRule, toRule } from "../rules/rule-types.js";
import type { Validator } from "./builder-types.js";
import type { Message, Settings } from "./judge-text.js";
import { methodsOf } from "./verdict-methods.js";

type AnyRule = Rule<string> | Predicate;

/** The settings behind each validator, for judging lists by them. */
export const settingsOf: WeakMap<object, Settings> = new WeakMap();

const isCodeIn = (templates: object, code: string): boolean =>
  Object.hasOwn(templates, code) || (listCodes as readonly string[]).includes(code);

function build(settings: Settings): object {
  const { policy, rules, asyncRules, messages } = settings;
  const change = (changes: Partial<Settings>): object => build({ ...settings, ...changes });
  const add = (...added: Rule<string>[]): object => change({ rules: [...rules, ...added] });

  function allow(...codes: string[]): object {
    for (const code of codes.length ? codes : [""]) {
      expectArgument(isCodeIn(oddityMessages, code), "a code that a policy can accept", code);
    }
    return change({ policy: accepting(policy, ...codes) });
  }

  function withMessages(added: Record<string, Message>): object {
    expectArgument(typeof added === "object", "an object", added);
    const entries = Object.entries(added);
    const ruleCodes = [...builtIn.ruleCodes, ...[...rules, ...asyncRules].flatMap((rule) => rule.codes)];
    for (const [code, message] of entries) {
      expectArgument(isCodeIn(addressMessages, code) || ruleCodes.includes(code), "a known code", code);
      expectArgument(typeof message === "string" || typeof message === "function", "a message", message);
    }
    return change({ messages: new Map([...messages, ...entries]) });
  }

  const built = {
    ...methodsOf(settings),
    withRule: (rule: AnyRule, options?: RuleOptions<string>) => add(toRule(rule, options)),
    withRules: (...added: (AnyRule | AnyRule[])[]) => add(...added.flat().map((rule) => toRule(rule))),
    withAsyncRule: (rule: AsyncRule<string> | AsyncPredicate, options?: RuleOptions<string>) =>
      change({ asyncRules: [...asyncRules, toAsyncRule(rule, options)] }),
    withMessages,
    allow,
    allowDisplayName: () => allow("display-name"),
    allowNonstandardDots: () => allow("leading-dot", "trailing-dot"),
    disallowIpDomain: () => add(builtIn.noIpDomain),
    disallowSingleCharacterTopLevelDomains: () => add(builtIn.noSingleCharacterTopLevelDomain),
    disallowReservedDomains: () => add(builtIn.noReservedDomain),
    disallowExplicitSourceRouting: () => add(builtIn.noSourceRoute),
    disallowQuotedIdentifiers: () => add(builtIn.noIdentifier),
    disallowQuotedLocalPart: () => add(builtIn.noQuotes),
    disallowObsoleteWhitespace: () => add(builtIn.noWhitespace),
    disallowDomains: (...args: Names<DomainOptions>) => add(builtIn.listedDomains(args, true)),
    requireTopLevelDomain: () => add(builtIn.hasTopLevelDomain),
    requireOnlyTopLevelDomains: (...args: Names) => add(builtIn.onlyTopLevelDomains(args)),
    requireOnlyDomains: (...args: Names<DomainOptions>) => add(builtIn.listedDomains(args, false)),
    requireAscii: () => add(builtIn.onlyAscii),
  };
  settingsOf.set(built, settings);
  return Object.freeze(built);
}

/** A validator with a policy and no rules. The default policy is `strict`. */
export function validator(policy: Policy = strict): Validator {
  expectPolicy(policy);
  return build({ policy, rules: policy.rules ?? [], asyncRules: [], messages: new Map() }) as Validator;
}

/** The validator for a sign-up form: `validator().disallowIpDomain().requireTopLevelDomain()`. */
export const strictValidator = (): Validator => validator().disallowIpDomain().requireTopLevelDomain();
