// The corrected results of validators. One text can be of several kinds, so each kind names the texts that it is
// about and what may change for them, and a change is explained only if these kinds cover all of it between them.
import { isSame } from "./library.js";

/**
 * @typedef {object} Kind
 * @property {RegExp} text The texts that it is about.
 * @property {string[]} [gains] The codes of issues that may appear.
 * @property {string[]} [loses] The codes of issues that may go.
 * @property {string[]} [moves] The codes of issues whose span or detail may change.
 * @property {string[]} [fatal] The codes that may now be why there is no address, in place of all earlier issues.
 * @property {boolean} [refuses] Whether that may happen to a text that was an address.
 * @property {string[]} [leads] The codes that may have moved to the front.
 * @property {string[]} [rewords] The codes whose message may change.
 * @property {string[]} [fields] The properties of an `Email` that may change.
 * @property {(before: string, after: string, email?: object) => boolean} [address] Whether `address` may change so.
 */

const CHARACTER_CODES = ["bad-character", "bad-character-in-local-part", "bad-character-in-domain"];
const MAPPING_CODES = ["not-a-host-name", "invalid-international-domain", "invalid-punycode"];

/** @type {Kind[]} */
const KINDS = [
  {
    kind: "White space or an encoded word in a domain",
    examples: ["kim@other.test\ufeff.corp.test", "kim@other.test\u00a0.corp.test", "kim@=?utf-8?q?a.test?="],
    text: /@.*((?![\0- ])[\s\x85]|=\?)/s,
    fatal: ["space-in-domain", "invisible-character", "bad-character-in-domain"],
    refuses: true,
  },
  {
    kind: "A domain that a mailer would have to map",
    examples: ["kim@example。com"],
    text: /@.*[^\0-\x7f]/s,
    address: (before, after, { unicodeDomain } = {}) =>
      after.endsWith(`@${unicodeDomain}`) || (!unicodeDomain && /@[^@]*[^\0-\x7f]/.test(before)),
  },
  {
    kind: "A local part that a mailer would split or decode",
    examples: ["kim\u00a0lee@example.com", "=?utf-8?q?a=40b.test=2C?=c@example.com"],
    text: /((?![\0- ])[\s\x85]|=\?).*@/s,
    address: (_, after) => /^".*([\s\x85]|=\\\?).*"@/s.test(after),
  },
  {
    kind: "The capital sharp s in a domain",
    examples: ["kim@STRAẞE.de"],
    text: /@.*ẞ/s,
    fields: ["asciiDomain", "unicodeDomain", "topLevelDomain"],
    gains: ["label-too-long"],
    loses: ["label-too-long"],
    respell: (text) => text.replace(/@[^@]*$/, (domain) => domain.replaceAll("ẞ", "ß")),
  },
  {
    kind: "A character that turns into ASCII",
    examples: ["\u212aim@example.com", "kim\u1fef@example.com"],
    text: /[\u212a\u1fef]/,
    gains: ["unstable-character"],
    moves: ["unstable-character"],
  },
  {
    kind: "The start of an encoded word",
    examples: ["=?utf-8?q?a@x.com"],
    text: /=\?.*@/s,
    gains: ["encoded-word-in-address"],
  },
  {
    kind: "A hexadecimal ending",
    examples: ["kim@0x7f.0x1"],
    text: /@.*0x/is,
    gains: ["numeric-top-level-domain"],
  },
  {
    kind: "A symbol in the ending",
    examples: ["kim@example.com©", "kim@example.com😀", "kim@example.com™"],
    text: /@.*(?![\0-\x7f])[\p{S}\p{No}·・]/su,
    gains: ["symbol-in-top-level-domain"],
  },
  {
    kind: "A blank, lost or private character",
    examples: ["zo\ufffd@example.com", "zo\u2800@example.com"],
    text: /[\p{Co}\u2800\ufffc\ufffd\u{1d159}]/u,
    gains: ["invisible-character"],
    moves: ["invisible-character"],
  },
  {
    kind: "A joiner that a script needs",
    examples: ["kim@ශ්\u200dරී.lk"],
    text: /@.*[^\0-\x7f]\p{Join_C}/su,
    loses: ["invisible-character"],
    moves: ["invisible-character"],
  },
  {
    kind: "A name or comment that was not reported first",
    examples: ["Kim J. Lee <kim@example.com>", "Lee, Kim <kim@example.com>", "kim@example.com (work)"],
    text: /[<(]/,
    leads: ["display-name", "comment"],
    fatal: ["comma-in-name", "special-in-name"],
  },
  {
    kind: "A wrong cause for a text that is no address",
    examples: [
      "kim\\@example.com",
      "(kim@example.com)",
      'kim"example.com',
      "kim＠example.com",
      "@kim@example.com",
    ],
    text: /[\\("＠﹫]|mailto:|(^|<)\s*@.*@/is,
    fatal: [
      "missing-at",
      "multiple-at",
      "misplaced-comment",
      "misplaced-quote",
      "bad-character-in-local-part",
    ],
  },
  {
    kind: "A span that missed the character",
    examples: ["kim@example.com，", "kim@my\u2011firm.example", "mailto:kim@example.com"],
    text: /[^\0-\x7f]/,
    moves: [...MAPPING_CODES, ...CHARACTER_CODES, "non-ascii"],
  },
  {
    kind: "A message in technical words",
    text: /^/,
    rewords: [
      ...CHARACTER_CODES,
      ...MAPPING_CODES,
      ...["invisible-character", "unstable-character", "encoded-word-in-address", "special-in-name"],
      ...["gap-beside-at", "gap-beside-dot", "non-smtp-quoting", "numeric-top-level-domain"],
      ...["leading-hyphen", "trailing-hyphen", "label-too-long", "missing-top-level-domain"],
    ],
  },
];

const identityOf = ({ message, ...issue }) => JSON.stringify(issue);
const isFatal = ({ tier }) => tier === "invalid";
const askedRules = ({ issues }) => issues.every(({ tier }) => tier === "rule");
const lacking = (issues, others) =>
  issues.filter((issue) => !others.map(identityOf).includes(identityOf(issue)));

/** For each thing that changed, a test of whether a kind allows it. */
function changesOf({ before, after }) {
  const allows = (list, name) => (kind) => kind[list]?.includes(name);
  const cause = after.issues.find(isFatal);
  const formerCause = before.issues.find(isFatal);
  if (cause && identityOf(cause) !== identityOf(formerCause ?? {})) {
    const isReplaced = (kind) => (formerCause || kind.refuses) && kind.fatal?.includes(cause.code);
    return [
      (kind) => isReplaced(kind) || (formerCause?.code === cause.code && kind.moves?.includes(cause.code)),
    ];
  }

  // Rules are asked only when no finding is an error.
  const comparable = ({ issues }) =>
    askedRules(before) === askedRules(after) ? issues : issues.filter(({ tier }) => tier !== "rule");
  const [was, is] = [before, after].map(comparable);
  const [lost, gained] = [lacking(was, is), lacking(is, was)];
  const changeOf = (list, others) => (issue) =>
    allows(others.some(({ code }) => code === issue.code) ? "moves" : list, issue.code);
  const changes = [...lost.map(changeOf("loses", gained)), ...gained.map(changeOf("gains", lost))];

  const [keptBefore, keptAfter] = [lacking(was, lost), lacking(is, gained)];
  if (!isSame(keptBefore.map(identityOf), keptAfter.map(identityOf)))
    changes.push(allows("leads", is[0].code));
  for (const issue of keptAfter) {
    if (!keptBefore.some((each) => isSame(each, issue))) changes.push(allows("rewords", issue.code));
  }

  if (before.ok && after.ok) {
    if (before.address !== after.address)
      changes.push((kind) => kind.address?.(before.address, after.address, after.email));
    for (const field of Object.keys(before.email ?? {})) {
      if (!isSame(before.email[field], after.email[field])) changes.push(allows("fields", field));
    }
  }
  return changes;
}

/** @type {import("./corrections.js").Correction[]} */
export const addressCorrections = KINDS.map((own) => ({
  kind: own.kind,
  examples: own.examples,
  respell: own.respell,
  verdict(change) {
    // `html` gives a browser's verdicts, and none of those was wrong.
    if (!own.text.test(change.text) || (change.policy === "html" && change.before.ok !== change.after.ok))
      return false;
    const kinds = KINDS.filter(({ text }) => text.test(change.text));
    const changes = changesOf(change);
    return changes.some((allows) => allows(own)) && changes.every((allows) => kinds.some(allows));
  },
}));
