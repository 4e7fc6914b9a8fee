// The rules that cost time and judge only the domain. A list has few domains, so each is asked about once.
import type { AsyncRule, Email, Rule } from "@dotatom/policy";
import { UsageError } from "../terminal/command.js";
import { quote } from "../terminal/escape.js";

const MOST_TYPO_DOMAINS = 500_000;

/** Remembers what `check` says of each domain. Past `most` domains, it starts afresh. */
function oncePerDomain<Answer>(check: (email: Email) => Answer, most = Infinity): (email: Email) => Answer {
  const answers = new Map<string, Answer>();
  return (email) => {
    const domain = email.asciiDomain;
    if (answers.has(domain)) return answers.get(domain) as Answer;
    if (answers.size >= most) answers.clear();
    const answer = check(email);
    // The key is copied, or it would keep a whole chunk of the file in memory.
    answers.set(Buffer.from(domain).toString(), answer);
    return answer;
  };
}

/** The rule of `--warn-of-typos`. */
export async function typoRule(): Promise<Rule<string>> {
  const rule = (await import("@dotatom/policy/typos")).warnOfTypos();
  return { ...rule, check: oncePerDomain(rule.check, MOST_TYPO_DOMAINS) };
}

/** The rule of `--require-mail-server`. A domain that gave no answer is not asked about again either. */
export async function mailServerRule(servers: string[] | undefined): Promise<AsyncRule<string>> {
  const { requireMailServer } = await import("@dotatom/policy/dns");
  const { isIP } = await import("node:net");
  for (const server of servers ?? []) {
    const [, host = server, port = "53"] =
      /^\[(.*)\](?::(\d+))?$/.exec(server) ?? /^([^:]*):(\d+)$/.exec(server) ?? [];
    if (isIP(host) && +port > 0 && +port < 65_536) continue;
    throw new UsageError(
      `--dns-server: ${quote(server)} is no IP address. Write it as 192.0.2.53 or 192.0.2.53:5353.`,
    );
  }
  const rule = requireMailServer({ cacheSize: 0, ...(servers && { servers }) });
  return { ...rule, checkAsync: oncePerDomain((email) => rule.checkAsync(email, {})) };
}
