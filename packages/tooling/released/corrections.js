// The kinds of wrong result that have been corrected since the release. Any other difference fails the guard.
// A stored key (`normalized`, `duplicateKey`, `reference`, `redacted` or `munged`) is excused only by `respell`.
import { addressCorrections } from "./address-corrections.js";

/**
 * @typedef {object} Outcome What one build says of a text.
 * @property {boolean} ok
 * @property {string | null} address
 * @property {object[]} issues Each with `code`, `severity`, `tier`, `message`, `start`, `end` and maybe `detail`.
 * @property {object} [email] The released properties of an accepted `Email`. A record of the command has none.
 *
 * @typedef {object} Correction
 * @property {string} kind The first cell of its row in docs/upgrading.md.
 * @property {string[]} [examples] Texts of this kind, which join those that the builds are compared on.
 * @property {(change: { text: string, policy: string, before: Outcome, after: Outcome }) => boolean} [verdict]
 *   Whether a changed outcome is of this kind. Test both the text and what changed. `policy` is the name of a
 *   policy, or "default" for `strictValidator()`.
 * @property {(change: { text: string, before: object[], after: object[] }) => boolean} [rows]
 *   Whether it is of this kind that the command finds other addresses in the cell `text`. It gets the jsonl records.
 * @property {(text: string) => string} [respell] For keys that named the wrong domain on some runtimes. It gives a
 *   spelling that the release mapped rightly, and a changed key must be the released key of that spelling.
 * @property {string[]} [claims] The `// =>` lines of the released manual that it outdates, as "README.md:17".
 */

/** What may stand around the addresses of a list: a label, then separators, conjunctions and quotes. */
const SEPARATORS = /^(?:\s*\p{L}[\p{L} -]*:\s)?(?:[\s,;:|/，；、"&]|\b(?:and|or)\b)+$/u;

/** @type {Correction[]} */
export const corrections = [
  ...addressCorrections,
  // The command
  {
    kind: "Several addresses in a line or cell",
    examples: ["kim@example.com; lee@example.org", "kim@example.com ::: lee@@example.org"],
    // The new records are pieces of the cell, in order, and only separators lie between them.
    rows({ text, before, after }) {
      const rest = after.reduce((left, { input }) => left.replace(input, ""), text);
      return before.length === 1 && !before[0].ok && after.length > 1 && SEPARATORS.test(rest);
    },
  },
  {
    kind: "A lone recipient from Outlook",
    examples: ["Kim Lee <kim@example.com>;"],
    rows: ({ text, before, after }) =>
      !before[0].ok && after.length === 1 && />[\s;]+$/.test(text) && text.includes(after[0].input),
  },
];
