import type { Address, Token } from "@dotatom/grammar";
import { addressList, formatTokens, parseAddressList, tokenize } from "@dotatom/grammar";
import { MAX_INPUT_LENGTH } from "@dotatom/grammar/internal";
import { openSource } from "../input/source.js";
import { guessNote, readLines } from "../input/text-lines.js";
import { choose, readOptions } from "../options/parse-options.js";
import { policyNamed } from "../options/policy-option.js";
import {
  addressRecord,
  hiddenName,
  mailboxRecord,
  mailboxText,
  nameText,
} from "../records/address-records.js";
import { areAcceptable, explain } from "../records/finding-records.js";
import { issueRecord, toJson } from "../records/json.js";
import { drawIssues } from "../terminal/carets.js";
import type { Context } from "../terminal/command.js";
import { CommandError, UsageError } from "../terminal/command.js";
import { grouped, shorten, visible } from "../terminal/escape.js";
import type { Output } from "../terminal/output.js";

/** What `dotatom parse --help` prints. */
export const help = `Usage: dotatom parse [OPTIONS] TEXT
       dotatom parse [OPTIONS] < PATH

Reads a From, To or Cc value into mailboxes and groups, and shows what is odd
about it.

Options:
  --tree              Print the token tree
  --format FORMAT     text (the default) or json
  --commas-in-names   Read Outlook's Doe, Ann <ann@example.com> as one mailbox
  --charset NAME      The charset of standard input
  --policy NAME       Findings that it rejects are errors, the rest warnings:
                      strict, smtp, modern, obsoleteTolerant, rfc5322 (the
                      default), lenient, html or jmail

Exit status: 0 if there is no error, 1 if there is, 2 for a wrong call or
unreadable input.

Example:
  dotatom parse 'Ann Doe <ann@example.com>, Team: bob@example.com;'
`;

async function standardInput({ host, err }: Context, charset: string | undefined): Promise<string> {
  const onGuess = (line: number): void => void err.note(guessNote(line));
  let text = "";
  for await (const lines of readLines(await openSource("-", host), { charset, onGuess })) {
    text += `${lines.join("\n")}\n`;
    if (text.length > MAX_INPUT_LENGTH + 1) {
      throw new CommandError(`Standard input is longer than ${grouped(MAX_INPUT_LENGTH)} characters.`);
    }
  }
  return text.slice(0, -1);
}

function itemLines(item: Address, out: Output): string {
  if (item.kind === "mailbox") return `${out.paint("green", "mailbox")}  ${visible(mailboxText(item))}\n`;
  if (item.kind === "invalid") {
    const name = hiddenName(item);
    const text = shorten(item.source, 320) + (name ? `  name: ${shorten(name, 320)}` : "");
    return `${out.paint("red", "invalid")}  ${visible(text)}\n`;
  }
  const members = item.mailboxes.map((member) => `  ${itemLines(member, out)}`);
  return `${out.paint("bold", "group")}    ${visible(nameText(item.name))}\n${members.join("")}`;
}

const tokenRecord = ({ type, start, end, source, meaning, findings, children }: Token): object => ({
  type,
  start,
  end,
  source,
  meaning,
  codes: findings.map(({ code }) => code),
  children: children.map(tokenRecord),
});

/** Runs `dotatom parse`. */
export async function run(args: string[], context: Context): Promise<boolean> {
  const { host, out } = context;
  const { options, operands } = readOptions(args, {
    tree: "flag",
    format: "value",
    policy: "value",
    charset: "value",
    "commas-in-names": "flag",
  });
  const isJson = choose("--format", options.format ?? "text", { text: false, json: true });
  const policy = policyNamed(options.policy ?? "rfc5322");
  const commasInNames = options["commas-in-names"];
  if (operands.length > 1) throw new UsageError("Give the list as one argument, in quotes.");
  if (!operands.length && host.stdin.isTTY) throw new UsageError("Give the text to parse, or pipe it in.");
  if (options.tree && commasInNames)
    throw new UsageError("--tree shows the RFC's grammar, which has no --commas-in-names.");

  const [operand = "-"] = operands;
  const text = operand === "-" ? await standardInput(context, options.charset) : operand;
  const { addresses, mailboxes, findings } = parseAddressList(text, { commasInNames });
  const issues = explain(findings, policy);
  const ok = areAcceptable(issues);
  const tree = options.tree && tokenize(addressList, text);
  if (isJson) {
    const record = {
      input: text,
      ok,
      addresses: addresses.map(addressRecord),
      mailboxes: mailboxes.map(mailboxRecord),
      findings: issues.map(issueRecord),
      tree: tree && tokenRecord(tree),
    };
    await out.write(`${toJson(record, 2)}\n`);
  } else {
    const reading = tree ? `${formatTokens(tree)}\n` : addresses.map((item) => itemLines(item, out)).join("");
    await out.write(reading + (issues.length ? `${reading && "\n"}${drawIssues(text, issues, 0, out)}` : ""));
  }
  return ok;
}
