// The messages of the subpaths' rules. They stand here so that a locale can know them without loading a rule.
import { escapeInvisible } from "@dotatom/core/internal";

export const DISPOSABLE_MESSAGE =
  "The address is from a disposable mail service. Give one that you will keep.";

/** The end of a domain, short enough for a message. */
export const shownDomain = (domain: string): string =>
  escapeInvisible(domain.length > 60 ? `…${domain.slice(-60)}` : domain);

export const typoMessage = (domain: string): string => `Did you mean ${shownDomain(domain)}?`;
