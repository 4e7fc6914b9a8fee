import { readFile } from "node:fs/promises";
import type { Command, Context, Host } from "./terminal/command.js";
import { CommandError, messageOf, UsageError } from "./terminal/command.js";
import { quote } from "./terminal/escape.js";
import { Output } from "./terminal/output.js";

const commands = new Map<string, () => Promise<Command>>([
  ["clean", () => import("./clean/command.js")],
  ["check", () => import("./check/command.js")],
  ["parse", () => import("./parse/command.js")],
  ["headers", () => import("./headers/command.js")],
  ["encode", () => import("./convert/encode.js")],
  ["decode", () => import("./convert/decode.js")],
]);

const help = `Usage: dotatom COMMAND [OPTIONS]

Commands:
  clean     Give a list or CSV file back without its bad and repeated addresses
  check     Validate addresses, given as arguments or in a list or CSV file
  parse     Read a From, To or Cc value into names and addresses
  headers   Print the header fields of a message, decoded
  encode    Encode as quoted-printable, base64 or encoded words
  decode    Decode quoted-printable, base64 or encoded words

Options:
  -h, --help      Show this help; after a command, show its options
  -v, --version   Show the version

Exit status: 0 if all is valid, 1 if something is not, 2 for a wrong call or
unreadable input.

Examples:
  dotatom clean members.csv --output cleaned.csv --report dropped.csv
  dotatom check kim@example.com 'kim..lee@example.com'
`;

/** The manifest is one folder up in `@dotatom/cli`, and two in `dotatom`. */
async function version(): Promise<string> {
  const read = (path: string): Promise<string> => readFile(new URL(path, import.meta.url), "utf8");
  return JSON.parse(await read("../package.json").catch(() => read("../../package.json"))).version;
}

async function dispatch([name, ...args]: string[], context: Context): Promise<boolean> {
  const show = (text: string): Promise<boolean> => context.out.write(text).then(() => true);
  if (name === undefined) throw new UsageError(`Name a command: ${[...commands.keys()].join(", ")}.`);
  if (name === "--version" || name === "-v") return show(`${await version()}\n`);
  if (name === "--help" || name === "-h") return show(help);
  if (name === "help") return dispatch([...args.slice(0, 1), "--help"], context);

  const load = commands.get(name);
  if (!load) {
    const hint = name.includes("@") ? ' To validate an address, put "check" before it.' : "";
    throw new UsageError(`Unknown ${name.startsWith("-") ? "option" : "command"} ${quote(name)}.${hint}`);
  }
  const command = await load();
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (flags.includes("--help") || flags.includes("-h")) return show(command.help);
  if (flags.includes("--version")) return dispatch(["--version"], context);
  return command.run(args, context);
}

/** Runs the command and gives its exit status. */
export async function main(args: string[], host: Host): Promise<number> {
  const out = new Output(host.stdout, host.env);
  const err = new Output(host.stderr, host.env);
  try {
    const isValid = await dispatch(args, { host, out, err });
    if (out.failure) throw new CommandError(`Cannot write the output: ${out.failure.message}`);
    return isValid ? 0 : 1;
  } catch (error) {
    await err.note(error instanceof CommandError ? error.message : `Unexpected error: ${messageOf(error)}`);
    if (error instanceof UsageError) {
      await err.write(`See "dotatom ${commands.has(args[0] ?? "") ? `${args[0]} ` : ""}--help".\n`);
    }
    return 2;
  }
}
