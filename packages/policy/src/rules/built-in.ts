// The built-in rules. Those about the domain judge its lower-case ASCII form, never the text as typed.
import { expectArgument, expectNoOptions } from "../arguments/expect.js";
import type { RuleCode } from "../issues/issue.js";
import { canonicalDomain, domainAndParents } from "./domain-names.js";
import type { Predicate, Rule, Violation } from "./rule-types.js";

type BuiltIn = Rule<RuleCode>;

export const builtInRule = (
  code: RuleCode,
  message: string,
  passes: Predicate,
  part?: Violation<string>["part"],
  passesPlain?: boolean,
): BuiltIn => ({
  codes: [code],
  check: (email) => (passes(email) ? undefined : { code, message, part }),
  passesPlain,
});

const domainRule = (code: RuleCode, complaint: string, passes: Predicate, passesPlain?: boolean): BuiltIn =>
  builtInRule(code, `The part after the @ ${complaint}.`, passes, "domain", passesPlain);

/** A rule about something that no address of the fast lane has. */
const formRule = (code: RuleCode, forbidden: string, passes: Predicate): BuiltIn =>
  builtInRule(code, `The address cannot contain ${forbidden}.`, passes, undefined, true);

// Resolvers also read 192.0.2.7, 0x7f.1 and 2130706433 as IP addresses.
export const noIpDomain: BuiltIn = domainRule(
  "ip-domain",
  "cannot be an IP address",
  ({ asciiDomain }) => !/^\[|^((\d+|0x[\da-f]*)(\.|$)){1,4}$/.test(asciiDomain),
  true,
);

export const hasTopLevelDomain: BuiltIn = domainRule(
  "missing-top-level-domain",
  "needs a top-level domain, such as .com",
  (email) => email.isIpAddress || !!email.topLevelDomain,
  true,
);

export const noSingleCharacterTopLevelDomain: BuiltIn = domainRule(
  "single-character-top-level-domain",
  "ends with a single character",
  ({ unicodeDomain }) => !/\.[^.\]]$/u.test(unicodeDomain),
);

// RFC 2606 2 and 3, RFC 6761 6.1 to 6.5
const RESERVED =
  /(^|\.)(test|invalid|localhost|example(\.(com|net|org))?|(10|168\.192|(1[6-9]|2\d|3[01])\.172)\.in-addr\.arpa)$/;

export const noReservedDomain: BuiltIn = domainRule(
  "reserved-domain",
  "is a reserved domain",
  ({ asciiDomain }) => !RESERVED.test(asciiDomain),
);

export const onlyAscii: BuiltIn = formRule("non-ascii", "non-ASCII characters", (email) => email.isAscii);

export const noSourceRoute: BuiltIn = formRule(
  "explicit-source-route",
  "a source route",
  (email) => !email.explicitSourceRoutes.length,
);

export const noIdentifier: BuiltIn = formRule(
  "quoted-identifier",
  "a name",
  (email) => email.identifier === undefined,
);

export const noQuotes: BuiltIn = formRule(
  "quotes-not-allowed",
  "quotes",
  (email) => !(email.localPartWithoutComments + email.address[0]).includes('"'),
);

export const noWhitespace: BuiltIn = formRule(
  "obsolete-whitespace",
  "a space",
  (email) => !email.containsWhitespace,
);

/** Settings for `requireOnlyDomains` and `disallowDomains`. */
export interface DomainOptions {
  /** Whether `mail.example.com` counts as `example.com`. The default is `false`. */
  readonly subdomains?: boolean;
}

/** Names one by one or in one collection, with options last. */
export type Names<Options = never> = string[] | [names: Iterable<string>, options?: Options];

function namesOf(args: Names<DomainOptions>, mayBeEmpty?: boolean): [names: unknown[], subdomains?: boolean] {
  const isCollection = (value: unknown): value is Iterable<unknown> =>
    typeof value === "object" && Symbol.iterator in Object(value);
  const last = args.at(-1) ?? {};
  const hasOptions = args.length > 1 && typeof last === "object" && !isCollection(last);
  const { subdomains, ...others } = ((hasOptions && args.pop()) || {}) as DomainOptions;
  expectNoOptions(others);
  const names = args.flatMap<unknown>((each) => (isCollection(each) ? [...each] : [each]));
  expectArgument((mayBeEmpty ? args : names).length, "a domain name", undefined);
  return [names, subdomains];
}

export function onlyTopLevelDomains(args: Names): BuiltIn {
  const allowed = namesOf(args)[0].map((name) => {
    const label = canonicalDomain(typeof name === "string" ? name.replace(/^\./, "") : name);
    expectArgument(!label.includes("."), "a top-level domain", name);
    return `.${label}`;
  });
  return domainRule(
    "top-level-domain-not-allowed",
    "ends with a top-level domain that is not allowed",
    ({ asciiDomain }) => allowed.some((ending) => asciiDomain.endsWith(ending)),
  );
}

export function listedDomains(args: Names<DomainOptions>, blocks: boolean): BuiltIn {
  const [names, subdomains] = namesOf(args, blocks);
  const listed = new Set(names.map(canonicalDomain));
  return domainRule(
    blocks ? "blocked-domain" : "domain-not-allowed",
    "is a domain that is not allowed",
    ({ asciiDomain }) =>
      (subdomains ? domainAndParents(asciiDomain) : [asciiDomain]).some((name) => listed.has(name)) !==
      blocks,
  );
}

export const ruleCodes: readonly string[] = [
  ...[
    noIpDomain,
    hasTopLevelDomain,
    noSingleCharacterTopLevelDomain,
    noReservedDomain,
    onlyAscii,
    noSourceRoute,
    noIdentifier,
    noQuotes,
    noWhitespace,
  ].flatMap((rule) => rule.codes),
  "top-level-domain-not-allowed",
  "blocked-domain",
  "domain-not-allowed",
  "symbol-in-local-part",
  "custom-rule",
];
