import { openSource } from "../input/source.js";
import { knownCharset } from "../options/charset-option.js";
import { choose, readOptions } from "../options/parse-options.js";
import { policyNamed } from "../options/policy-option.js";
import { toJson } from "../records/json.js";
import type { Context } from "../terminal/command.js";
import { CommandError, UsageError } from "../terminal/command.js";
import { counted } from "../terminal/escape.js";
import type { Output } from "../terminal/output.js";
import type { Message } from "./message.js";
import { messageRecord, messageText, readMessage } from "./message.js";
import { readHeaders } from "./read-headers.js";

/** What `dotatom headers --help` prints. */
export const help = `Usage: dotatom headers [OPTIONS] [FILE]

Prints the header fields of a message (.eml), or of each message in an mbox,
decoded, and shows what is odd about them. Without FILE it reads standard input.

Options:
  --format FORMAT     text (the default) or json
  --commas-in-names   Read Outlook's Doe, Ann <ann@example.com> as one mailbox
  --charset NAME      The charset of raw 8-bit text that is not UTF-8;
                      windows-1252 by default
  --policy NAME       Findings that it rejects are errors, the rest warnings:
                      strict, smtp, modern, obsoleteTolerant, rfc5322 (the
                      default), lenient, html or jmail

Exit status: 0 if there is no error, 1 if there is, 2 for a wrong call or
unreadable input.
`;

/** Writes message after message, counted from 0, and then what ends the output. */
interface Format {
  readonly message: (message: Message, index: number) => string;
  readonly end: (count: number) => string;
}

const text = (out: Output): Format => ({
  message: (message, index) => (index ? "\n" : "") + messageText(message, out),
  end: () => "",
});

/** One object, written in parts: the record of the first message, with all the others in `moreMessages`. */
const json = (): Format => ({
  message(message, index) {
    const record = toJson(messageRecord(message), 2);
    if (!index) return record.slice(0, -"\n}".length);
    return `,${index === 1 ? '\n  "moreMessages": [' : ""}${`\n${record}`.replaceAll("\n", "\n    ")}`;
  },
  end: (count) => `${count > 1 ? "\n  ]" : ""}\n}\n`,
});

/** Runs `dotatom headers`. */
export async function run(args: string[], { host, out, err }: Context): Promise<boolean> {
  const { options, operands } = readOptions(args, {
    file: "value",
    format: "value",
    charset: "value",
    policy: "value",
    "commas-in-names": "flag",
  });
  const format = choose("--format", options.format ?? "text", { text, json })(out);
  const policy = policyNamed(options.policy ?? "rfc5322");
  const fallbackCharset = knownCharset("--charset", options.charset);
  if (operands.length > (options.file ? 0 : 1)) throw new UsageError("Name one file.");

  const source = await openSource(operands[0] ?? options.file, host);
  let count = 0;
  let ok = true;
  for await (const header of readHeaders(source)) {
    const message = readMessage(header, {
      policy,
      fallbackCharset,
      commasInNames: !!options["commas-in-names"],
    });
    if (!count && !message.fields.length) {
      const isTooLong = message.findings.some(({ code }) => code === "input-too-long");
      throw new CommandError(
        `Cannot read ${source.name}: ${isTooLong ? "its header is too long" : "it does not start with header fields"}.`,
      );
    }
    ok &&= message.ok;
    await out.write(format.message(message, count++));
    if (out.isClosed) return ok;
  }
  await out.write(format.end(count));
  if (count > 1) await err.write(`Read ${counted(count, "message")}.\n`);
  return ok;
}
