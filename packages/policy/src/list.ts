// A subpath of its own, because decoding names loads the charset tables in Node.
import type { AddressListOptions, InvalidAddress, Mailbox } from "@dotatom/grammar";
import { parseAddressList } from "@dotatom/grammar";
import type { MailboxParts, Span } from "@dotatom/grammar/internal";
import { byStart, invalidSpans, listedMailbox, readAddress } from "@dotatom/grammar/internal";
import { expectArgument } from "./arguments/expect.js";
import { Email } from "./email/email.js";
import { allMessages } from "./issues/all-messages.js";
import type { Issue, IssueCode } from "./issues/issue.js";
import { isError } from "./issues/issue.js";
import { issuesOf } from "./policies/policy.js";
import { settingsOf, strictValidator } from "./validator/builder.js";
import type { Validator } from "./validator/builder-types.js";
import type { Settings } from "./validator/judge-text.js";
import { applyRules, withOwnMessages } from "./validator/judge-text.js";

/** A mailbox of a list that passed, with its address as an `Email`. */
export interface AcceptedMailbox extends Mailbox {
  readonly email: Email;
}

/** An item of a list that could not be read, or that the policy or a rule rejected. */
export interface RejectedItem<Code extends string = IssueCode> {
  readonly source: string;
  readonly start: number;
  readonly end: number;
  readonly issues: readonly Issue<Code>[];
}

/** The verdict on a list. Spans point into the list. */
export interface ListResult<Code extends string = IssueCode> {
  /** Whether no issue is an error. */
  readonly ok: boolean;
  readonly mailboxes: readonly AcceptedMailbox[];
  readonly rejected: readonly RejectedItem<Code>[];
  /** The issues of the items and of the separators and groups around them, in the order of the text. */
  readonly issues: readonly Issue<Code>[];
}

// These can have an empty span at the edge of an item that is not to blame.
const BETWEEN_ITEMS = ["wrong-separator", "unclosed-group", "missing-group-name", "empty-list-member"];

const anyMailbox = listedMailbox(true);

function askRules(settings: Settings, source: string, mailbox: Mailbox): [Email, Issue<string>[]] {
  const reading = readAddress(source, anyMailbox);
  const email = new Email(source, reading.parts, reading.findings);
  const { issues } = applyRules(
    { email, spec: (reading.parts as MailboxParts).spec, issues: [] },
    settings.rules,
  );
  const shifted = issues.map((issue) => ({
    ...issue,
    start: mailbox.start + issue.start,
    end: mailbox.start + issue.end,
  }));
  return [email, withOwnMessages(settings, shifted)];
}

/**
 * Judges a From, To or Cc value: its syntax by the validator's policy, and each mailbox by its rules.
 * Display names are always allowed. The default validator is `strictValidator()`.
 */
export function validateAddressList<Code extends string = IssueCode>(
  text: string,
  validator?: Validator<Code>,
  options?: AddressListOptions,
): ListResult<Code> {
  const settings = settingsOf.get(validator ?? strictValidator());
  expectArgument(
    settings && !settings.asyncRules.length,
    "a validator without asynchronous rules",
    validator,
  );
  const { addresses, findings } = parseAddressList(text, options);
  const syntaxIssues = withOwnMessages(settings, issuesOf(settings.policy, findings, allMessages)).sort(
    byStart,
  );
  const items = addresses
    .flatMap<Mailbox | (InvalidAddress & Span)>((item) =>
      item.kind === "group"
        ? item.mailboxes
        : item.kind === "mailbox"
          ? item
          : { ...item, ...(invalidSpans.get(item) as Span) },
    )
    .sort(byStart);

  const issues = [...syntaxIssues];
  const mailboxes: AcceptedMailbox[] = [];
  const rejected: RejectedItem<string>[] = [];
  let next = 0;
  for (const item of items) {
    const { start, end } = item;
    const source = text.slice(start, end);
    const own: Issue<string>[] = [];
    for (let issue = syntaxIssues[next]; issue && issue.start <= end; issue = syntaxIssues[++next]) {
      if (issue.start >= start && issue.end <= end && !BETWEEN_ITEMS.includes(issue.code)) own.push(issue);
    }
    if (item.kind === "mailbox" && !own.some(isError)) {
      const [email, ruleIssues] = askRules(settings, source, item);
      own.push(...ruleIssues);
      issues.push(...ruleIssues);
      if (!own.some(isError)) {
        mailboxes.push({ ...item, email });
        continue;
      }
    }
    rejected.push({ source, start, end, issues: own });
  }
  const result: ListResult<string> = {
    ok: !issues.some(isError),
    mailboxes,
    rejected,
    issues: issues.sort(byStart),
  };
  return result as ListResult<Code>;
}
