/** The codes that only some validators give. A translation of them can be added before their rule is. */
export const OPT_IN_CODES = [
  "syntax",
  "unexpected-local-part",
  "unexpected-domain",
  "confusable-character",
  "disposable-domain",
  "invalid-uts46-domain",
  "possible-typo",
  "unknown-top-level-domain",
  "no-such-domain",
  "no-mail-server",
  "null-mx",
  "missing-mx",
  "no-dns-answer",
] as const;
