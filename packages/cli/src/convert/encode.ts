import type { Source } from "../input/source.js";
import type { Options } from "../options/parse-options.js";
import { choose } from "../options/parse-options.js";
import type { Context } from "../terminal/command.js";
import { CommandError, messageOf, UsageError } from "../terminal/command.js";
import { grouped } from "../terminal/escape.js";
import { eolNamed, readCall, through } from "./conversion.js";

/** What `dotatom encode --help` prints. */
export const help = `Usage: dotatom encode qp|base64|words [OPTIONS] [FILE]

Encodes a file or standard input as quoted-printable or base64, or each of its
lines as a header value with RFC 2047 encoded words.

Options:
  --text TEXT            Encode this in place of a file
  --eol crlf|lf          The line end: crlf by default, and lf for words

For qp and base64:
  --line-length NUMBER   From 4 to 76, the default; 0 writes base64 on one line

For qp:
  --binary               Line ends are data, and are encoded too
  --quote-tabs           Encode every space and tab
  --header               Write a space as _

For words:
  --charset NAME         The charset of the words; utf-8 by default
  --encoding q|b         By default, what is usual for the charset
  --phrase               Write a person's name: encode commas and quotes too

Example:
  dotatom encode words --text 'Grüße aus Köln'
`;

const spec = {
  eol: "value",
  "line-length": "value",
  binary: "flag",
  "quote-tabs": "flag",
  header: "flag",
  charset: "value",
  encoding: "value",
  phrase: "flag",
} as const;

function lineLengthOf(given: string | undefined, mayBeEndless: boolean): number | undefined {
  if (given === undefined) return undefined;
  if (given === "0" && mayBeEndless) return Infinity;
  if (/^\d+$/.test(given) && +given >= 4 && +given <= 76) return +given;
  throw new UsageError(`--line-length takes a number from 4 to 76${mayBeEndless ? ", or 0" : ""}.`);
}

async function* encodeLines(source: Source, options: Options<typeof spec>): AsyncGenerator<string> {
  const { encodeWords } = await import("@dotatom/codecs/words");
  const { MAX_LINE_LENGTH, readLines } = await import("../input/text-lines.js");
  const eol = eolNamed(options.eol ?? "lf");
  const encoding = options.encoding
    ? choose("--encoding", options.encoding, { q: "Q", b: "B" } as const)
    : undefined;
  const settings = { charset: options.charset, encoding, phrase: options.phrase };
  try {
    encodeWords("", settings);
  } catch (error) {
    throw new UsageError(`--charset: ${messageOf(error)}`);
  }
  let line = 0;
  const encode = (text: string): string => {
    line++;
    try {
      if (text.length > MAX_LINE_LENGTH)
        throw new Error(`It is longer than ${grouped(MAX_LINE_LENGTH)} characters.`);
      return encodeWords(text, settings) + eol;
    } catch (error) {
      throw new CommandError(`Cannot encode line ${line}: ${messageOf(error)}`);
    }
  };
  const refuse = (at: number): never => {
    throw new CommandError(`Line ${at} of ${source.name} is not UTF-8. Convert it to UTF-8 first.`);
  };
  for await (const lines of readLines(source, { onGuess: refuse })) yield lines.map(encode).join("");
}

/** Runs `dotatom encode`. */
export async function run(args: string[], { host, out }: Context): Promise<boolean> {
  const { codec, options, open } = readCall(args, spec, {
    qp: ["eol", "line-length", "binary", "quote-tabs", "header"],
    base64: ["eol", "line-length"],
    words: ["eol", "charset", "encoding", "phrase"],
  });
  const eol = eolNamed(options.eol ?? "crlf");
  const lineLength = lineLengthOf(options["line-length"], codec === "base64");
  if (codec === "words") {
    await out.writeAll(encodeLines(await open(host), options));
    return true;
  }
  const { binary, header, "quote-tabs": quoteTabs } = options;
  const encoder =
    codec === "base64"
      ? (await import("@dotatom/codecs/base64")).createBase64Encoder({ eol, lineLength })
      : (await import("@dotatom/codecs/quoted-printable")).createQuotedPrintableEncoder({
          eol,
          lineLength,
          binary,
          header,
          quoteTabs,
        });
  const endsOpen = await out.writeAll(through(await open(host), encoder));
  // In quoted-printable a last line end would be data, so only a terminal gets one.
  if (endsOpen && (codec === "base64" || out.isTerminal)) await out.write(eol);
  return true;
}
