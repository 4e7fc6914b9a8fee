// One attempt to find where a domain's mail goes (RFC 5321 5.1, RFC 7505).
import { leadsNowhere } from "./names.js";

/** The part of `node:dns/promises` that a look-up needs. Errors carry Node's codes, such as `ENODATA`. */
export interface MailResolver {
  resolveMx(domain: string): Promise<readonly { readonly exchange: string; readonly priority: number }[]>;
  resolve4(domain: string): Promise<readonly unknown[]>;
  resolve6(domain: string): Promise<readonly unknown[]>;
}

/** Why mail cannot, or may not, reach a domain. Each is also an issue code. */
export type MailServerCode = "null-mx" | "no-such-domain" | "no-mail-server" | "missing-mx" | "no-dns-answer";

/** What DNS says about a domain's mail. */
export interface MailServers {
  /** Mail can be sent for `mx`, and for `implicit-mx`: an A or AAAA record and no MX. */
  readonly status: "mx" | "implicit-mx" | MailServerCode;
  /** The hosts to send to, the most preferred first. */
  readonly hosts: readonly string[];
}

/** Frozen, because callers share what is cached. */
export const answer = (status: MailServers["status"], hosts: string[] = []): MailServers =>
  Object.freeze({ status, hosts: Object.freeze(hosts) });

/** The records, or else why there are none. Only these codes are a verdict; any other error is an outage. */
async function recordsOf<T>(
  query: () => Promise<readonly T[]>,
): Promise<readonly T[] | "no-such-domain" | "no-dns-answer"> {
  try {
    return await query();
  } catch (error) {
    const code = (error as { code?: unknown } | undefined)?.code;
    if (code === "ENODATA") return [];
    return code === "ENOTFOUND" || code === "EBADNAME" ? "no-such-domain" : "no-dns-answer";
  }
}

/** The first address settles it, since some servers never answer a query for AAAA. */
function findImplicitMx(resolver: MailResolver, domain: string): Promise<MailServers> {
  const queries = [recordsOf(() => resolver.resolve4(domain)), recordsOf(() => resolver.resolve6(domain))];
  return new Promise((resolve, reject) => {
    const checked = queries.map(async (query) => {
      const records = await query;
      if (typeof records !== "string" && records.length) resolve(answer("implicit-mx", [domain]));
      return records;
    });
    Promise.all(checked).then(
      (both) => resolve(answer(both.includes("no-dns-answer") ? "no-dns-answer" : "no-mail-server")),
      reject,
    );
  });
}

/** Node gives the root as "", other resolvers as ".". */
const isRoot = (host: string): boolean => host === "" || host === ".";

export async function askResolver(
  resolver: MailResolver,
  domain: string,
  requireMx: boolean,
): Promise<MailServers> {
  const records = await recordsOf(() => resolver.resolveMx(domain));
  if (typeof records === "string") return answer(records);
  if (!records.length) return requireMx ? answer("missing-mx") : findImplicitMx(resolver, domain);
  const hosts = records
    .filter(({ exchange }) => !isRoot(exchange) && !leadsNowhere(exchange))
    .sort((one, other) => one.priority - other.priority)
    .map(({ exchange }) => exchange);
  if (hosts.length) return answer("mx", hosts);
  // Where MX records exist and none is usable, the domain's own addresses do not count (RFC 5321 5.1).
  return answer(records.some(({ exchange }) => isRoot(exchange)) ? "null-mx" : "no-mail-server");
}
