// The messages of the subpaths' rules. They stand here so that a locale can know them without loading a rule.
import { escapeInvisible } from "@dotatom/core/internal";

export const MAIL_SERVER_MESSAGES = {
  "null-mx": "The part after the @ is a domain that takes no mail.",
  "no-such-domain": "The part after the @ is a domain that does not exist.",
  "no-mail-server": "The part after the @ is a domain without a mail server.",
  "missing-mx": "The part after the @ is a domain that names no mail server.",
  "no-dns-answer": "The part after the @ could not be checked just now.",
};

export const OPT_IN_MESSAGES = {
  "disposable-domain": "The address is from a disposable mail service. Give one that you will keep.",
  "invalid-uts46-domain": "The part after the @ is not a valid international domain.",
  "unknown-top-level-domain": "The part after the @ does not end with a known top-level domain.",
  ...MAIL_SERVER_MESSAGES,
};

/** The end of a domain, short enough for a message. */
export const shownDomain = (domain: string): string =>
  escapeInvisible(domain.length > 60 ? `…${domain.slice(-60)}` : domain);

export const typoMessage = (domain: string): string => `Did you mean ${shownDomain(domain)}?`;
