import type { Email } from "../email/email.js";
import type { listCodes, oddityMessages } from "../issues/address-messages.js";
import type { Issue, IssueCode, Result } from "../issues/issue.js";
import type { DomainOptions } from "../rules/built-in.js";
import type {
  AsyncOptions,
  AsyncPredicate,
  AsyncRule,
  Predicate,
  Rule,
  RuleOptions,
} from "../rules/rule-types.js";
import type { Message } from "./judge-text.js";

type Kind = "sync" | "async";
type Built<K extends Kind, Code extends string> = K extends "sync" ? Validator<Code> : AsyncValidator<Code>;
type AllowableCode = keyof typeof oddityMessages | (typeof listCodes)[number];

/** The methods that make a new validator. The one that they are called on stays as it is. */
interface Builder<K extends Kind, Code extends string> {
  /** Adds a rule: a predicate with what it reports, or a rule as a value. A promise from it is a `TypeError`. */
  withRule<Added extends string = never>(
    rule: Predicate | Rule<Added>,
    options?: RuleOptions<Added>,
  ): Built<K, Code | Added>;
  /** Adds several rules, one by one or in an array. */
  withRules<Added extends string = never>(
    ...rules: (Predicate | Rule<Added> | readonly (Predicate | Rule<Added>)[])[]
  ): Built<K, Code | Added>;
  /** Adds a rule that has to wait. The result has only the asynchronous methods, since a promise is truthy. */
  withAsyncRule<Added extends string = never>(
    rule: AsyncPredicate | AsyncRule<Added>,
    options?: RuleOptions<Added>,
  ): AsyncValidator<Code | Added>;
  /** Replaces or translates messages by code. Add a rule of your own before its message. */
  withMessages(messages: { readonly [C in Code]?: Message }): Built<K, Code>;

  /** Accepts findings that the policy would reject or warn of. */
  allow(code: AllowableCode, ...more: AllowableCode[]): Built<K, Code>;
  /** Accepts `Name <address>`. */
  allowDisplayName(): Built<K, Code>;
  /** Accepts a dot at the start or the end of the local part. */
  allowNonstandardDots(): Built<K, Code>;

  /** Rejects an IP address for a domain, in brackets or not, and any other domain literal: `ip-domain`. */
  disallowIpDomain(): Built<K, Code>;
  /** Rejects `kim@example.c`: `single-character-top-level-domain`. */
  disallowSingleCharacterTopLevelDomains(): Built<K, Code>;
  /** Rejects the domains of RFC 2606 and 6761, such as `example.com` and `localhost`: `reserved-domain`. */
  disallowReservedDomains(): Built<K, Code>;
  /** Rejects `@relay.example:kim@example.com`: `explicit-source-route`. */
  disallowExplicitSourceRouting(): Built<K, Code>;
  /** Rejects `Name <address>`: `quoted-identifier`. */
  disallowQuotedIdentifiers(): Built<K, Code>;
  /** Rejects a local part that has quotes or needs them: `quotes-not-allowed`. */
  disallowQuotedLocalPart(): Built<K, Code>;
  /** Rejects white space outside quotes and comments: `obsolete-whitespace`. */
  disallowObsoleteWhitespace(): Built<K, Code>;
  /** Rejects these domains, matched by whole labels: `blocked-domain`. */
  disallowDomains(domains: string | Iterable<string>, options?: DomainOptions): Built<K, Code>;
  disallowDomains(domain: string, ...more: string[]): Built<K, Code>;

  /** Rejects a host name of one label: `missing-top-level-domain`. */
  requireTopLevelDomain(): Built<K, Code>;
  /** Rejects all other top-level domains: `top-level-domain-not-allowed`. */
  requireOnlyTopLevelDomains(names: string | Iterable<string>): Built<K, Code>;
  requireOnlyTopLevelDomains(...names: string[]): Built<K, Code>;
  /** Rejects all other domains, matched by whole labels: `domain-not-allowed`. */
  requireOnlyDomains(domains: string | Iterable<string>, options?: DomainOptions): Built<K, Code>;
  requireOnlyDomains(domain: string, ...more: string[]): Built<K, Code>;
  /** Rejects an address that is not all ASCII as typed: `non-ascii`. */
  requireAscii(): Built<K, Code>;
}

export type StandardResult =
  { readonly value: Email; readonly issues?: undefined } | { readonly issues: readonly Issue<string>[] };

/** Version 1 of the Standard Schema interface. */
interface StandardSchema<Outcome> {
  readonly version: 1;
  readonly vendor: "dotatom";
  readonly validate: (value: unknown) => Outcome;
  readonly types?: { readonly input: string; readonly output: Email };
}

/** An immutable validator. Its functions need no `this`, so they can be passed to `filter` and `map`. */
export interface Validator<Code extends string = IssueCode> extends Builder<"sync", Code> {
  /** Whether `text` is acceptable. Anything that is no string is not. */
  readonly isValid: (text: unknown) => boolean;
  /** The opposite of `isValid`. */
  readonly isInvalid: (text: unknown) => boolean;
  /** The verdict, with what the policy objects to or else with every failed rule. */
  readonly validate: (text: unknown) => Result<Email, Code>;
  /** The address, if it is acceptable. */
  readonly tryParse: (text: unknown) => Email | undefined;
  /** The address, or else it throws an `InvalidEmailError`. */
  readonly enforceValid: (text: unknown) => Email;
  /** Lets any consumer of Standard Schema use the validator. The output is an `Email`. */
  readonly "~standard": StandardSchema<StandardResult>;
}

/** A validator with at least one asynchronous rule. */
export interface AsyncValidator<Code extends string = IssueCode> extends Builder<"async", Code> {
  /** Whether `text` is acceptable. */
  readonly isValidAsync: (text: unknown, options?: AsyncOptions) => Promise<boolean>;
  /** The opposite of `isValidAsync`. */
  readonly isInvalidAsync: (text: unknown, options?: AsyncOptions) => Promise<boolean>;
  /** The verdict, with what the policy objects to or else with every failed rule. */
  readonly validateAsync: (text: unknown, options?: AsyncOptions) => Promise<Result<Email, Code>>;
  /** The address, if it is acceptable. */
  readonly tryParseAsync: (text: unknown, options?: AsyncOptions) => Promise<Email | undefined>;
  /** The address, or else it rejects with an `InvalidEmailError`. */
  readonly enforceValidAsync: (text: unknown, options?: AsyncOptions) => Promise<Email>;
  /** Lets any consumer of Standard Schema use the validator. The output is an `Email`. */
  readonly "~standard": StandardSchema<Promise<StandardResult>>;
}
