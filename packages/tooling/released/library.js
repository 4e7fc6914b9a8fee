// Compares what two builds of the library say of the same texts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const POLICIES = ["strict", "smtp", "modern", "obsoleteTolerant", "rfc5322", "lenient", "html", "jmail"];

/** Each released option of `normalized`, alone and with others. */
const NORMAL_FORMS = [
  { case: "lower" },
  { case: "upper", keepQuotes: true },
  { case: "preserve", unicodeForm: "NFC" },
  { case: { localPart: "lower", domain: "preserve" }, removeSubAddress: "-", unicodeForm: "NFD" },
  { removeDots: true, unicodeForm: "NFKD" },
  { asciiDomain: true },
  { case: "lower", removeDots: true, removeSubAddress: true, unicodeForm: "NFKC", asciiDomain: true },
];

/** The validators and key functions of the `dotatom` that is built in `checkout`, as Node imports them. */
export async function loadLibrary(checkout) {
  const { exports } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  const fileOf = (target) => (typeof target === "string" ? target : fileOf(target.node ?? target.default));
  const load = (subpath) => import(pathToFileURL(join(checkout, fileOf(exports[subpath]))));
  const main = await load(".");
  const { duplicateKey } = await load("./policy/duplicates");
  const { reference, redacted, munged } = await load("./policy/privacy");
  const keys = { normalized: (email) => email.normalized(), duplicateKey, reference, redacted, munged };
  for (const form of NORMAL_FORMS)
    keys[`normalized(${JSON.stringify(form)})`] = (email) => email.normalized(form);
  for (const [name, key] of Object.entries({ reference, redacted, munged })) {
    keys[`${name} with options`] = (email) => key(email, NORMAL_FORMS.at(-1));
  }
  const validators = Object.fromEntries(POLICIES.map((name) => [name, main.validator(main[name])]));
  return { validators: { default: main.strictValidator(), ...validators }, keys };
}

const ISSUE_FIELDS = ["code", "severity", "tier", "message", "start", "end", "detail"];
const EMAIL_FIELDS = [
  ...[
    "localPart",
    "domain",
    "localPartWithoutComments",
    "domainWithoutComments",
    "asciiDomain",
    "unicodeDomain",
  ],
  ...["domainParts", "topLevelDomain", "isIpAddress", "identifier", "comments", "explicitSourceRoutes"],
  ...["containsWhitespace", "isAscii"],
];

const pick = (object, fields) => Object.fromEntries(fields.map((field) => [field, object[field]]));

const outcomeOf = ({ ok, value, issues }) => ({
  ok,
  address: ok ? value.address : null,
  issues: issues.map((issue) => pick(issue, ISSUE_FIELDS)),
  email: ok ? pick(value, EMAIL_FIELDS) : undefined,
});

export const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/**
 * Yields each difference between the libraries `released` and `current`. Its `aspect` is "verdict", which a
 * correction may explain, the name of a key, which only a respelling can, or `isValid`, which nothing can.
 */
export function* libraryDifferences(released, current, texts) {
  for (const text of texts) {
    const keyed = new Set();
    for (const policy of Object.keys(released.validators)) {
      const [was, is] = [released, current].map(({ validators }) => validators[policy].validate(text));
      const [before, after] = [was, is].map(outcomeOf);
      if (!isSame(before, after)) yield { aspect: "verdict", text, policy, before, after };
      if (current.validators[policy].isValid(text) !== is.ok) {
        yield { aspect: "isValid, beside validate", text, policy, before: is.ok, after: !is.ok };
      }
      if (!was.ok || !is.ok) continue;
      // Keys take long to make, and most policies give the same `Email`.
      const emails = JSON.stringify([before.email, after.email]);
      if (keyed.has(emails)) continue;
      keyed.add(emails);
      for (const aspect of Object.keys(released.keys)) {
        const [before, after] = [released.keys[aspect](was.value), current.keys[aspect](is.value)];
        const releasedKeyOf = (other) =>
          released.keys[aspect](released.validators.lenient.enforceValid(other));
        if (before !== after) yield { aspect, text, policy, before, after, releasedKeyOf };
      }
    }
  }
}
