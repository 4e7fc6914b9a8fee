// The format of a validator that is made from a parser alone.

import type { Parsed } from "../engine/run.js";
import { tryParse } from "../engine/run.js";
import type { ParseFailure } from "../errors/parse.js";
import { listed, parse } from "../errors/parse.js";
import type { Finding } from "../parser/finding.js";
import type { Parser } from "../parser/parser.js";
import type { RunOptions } from "../parser/state.js";
import { validateEmbedded } from "./embed.js";
import type { FindingTable } from "./finding-table.js";
import { INVALID } from "./finding-table.js";
import { ValidationError } from "./issue.js";
import type { Format, Reading, Settings } from "./settings.js";
import { hasAsyncRule } from "./settings.js";
import { validate } from "./verdict.js";

export const withGeneralFindings = (table: FindingTable): FindingTable => ({
  syntax: { tier: INVALID, message: ({ detail }) => `Expected ${detail} here.` },
  "not-a-string": { tier: INVALID, message: "The value is not text." },
  ...table,
});

/** Its span is what was found, and its detail what was expected. */
export const syntaxFinding = ({ start, end, expected }: ParseFailure): Finding => ({
  code: "syntax",
  tier: INVALID,
  start,
  end,
  detail: listed(
    expected.includes("EOF") ? [...expected.filter((name) => name !== "EOF"), "the end"] : expected,
  ),
});

/** The codes that `extend` has moved to another tier, each with that tier. */
export type MovedTiers = ReadonlyMap<string, string>;

/** A parser that was flagged before a code was moved still records the old tier. What is invalid stays so. */
export const withTiers = (moved: MovedTiers, findings: readonly Finding[]): Finding[] =>
  findings.map((finding) => {
    const tier = moved.get(finding.code) ?? finding.tier;
    return tier === finding.tier || finding.tier === INVALID ? finding : { ...finding, tier };
  });

const readingOf = <T>(moved: MovedTiers, { value, findings }: Parsed<T>): Reading<T> => ({
  ok: true,
  build: () => value,
  findings: withTiers(moved, findings),
});

/** The verdicts that give no issues, and so need not read a text again to explain why it failed. */
function verdictsWithoutIssues<T>(
  settings: Settings<T>,
  parser: Parser<T>,
  moved: MovedTiers,
  options?: RunOptions,
): object {
  function read(text: string): Reading<T> {
    const parsed = tryParse(parser, text, options);
    return parsed ? readingOf(moved, parsed) : { ok: false, findings: [] };
  }
  const quiet = { ...settings, format: { ...settings.format, read } };
  return {
    isValid: (text: unknown) => validate(quiet, text).ok,
    isInvalid: (text: unknown) => !validate(quiet, text).ok,
    tryParse(text: unknown) {
      const result = validate(quiet, text);
      return result.ok ? result.value : undefined;
    },
  };
}

/** `table` includes the general findings. */
export const formatOf = <T>(
  table: FindingTable,
  moved: MovedTiers,
  parser: Parser<T>,
  options?: RunOptions,
): Format<T> => ({
  table,
  read(text) {
    const result = parse(parser, text, options);
    return result.ok ? readingOf(moved, result) : { ok: false, findings: [syntaxFinding(result)] };
  },
  ruleDefaults: { code: "custom-rule", message: "The value is not allowed.", parts: [] },
  ruleCodes: ["custom-rule"],
  embed: validateEmbedded,
  Refusal: ValidationError,
  methods: (settings) =>
    hasAsyncRule(settings) ? {} : verdictsWithoutIssues(settings, parser, moved, options),
});
