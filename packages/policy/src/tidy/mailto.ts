// RFC 6068 2

// Many links have the slashes of a web address. One that belongs to a local part is written as %2F.
const SCHEME = /^mailto:(\/\/)?/i;

const RECIPIENT_FIELD = /(^|&(amp;)?)(to|cc|bcc)=[^&]/i;

/** A link ends at white space, so an @ after that belongs to another address. */
const hasMoreRecipients = (query: string): boolean =>
  RECIPIENT_FIELD.test(query) || /\s/.test(query.slice(0, query.lastIndexOf("@") + 1));

export const isMailto = (text: string): boolean => SCHEME.test(text);

/** What a `mailto:` link has before its query. There is none if the query adds recipients or an escape is broken. */
export function recipientOf(link: string): string | undefined {
  const [path = "", ...query] = link.replace(SCHEME, "").split("?");
  if (hasMoreRecipients(query.join("?"))) return;
  try {
    return decodeURIComponent(path);
  } catch {
    return;
  }
}
