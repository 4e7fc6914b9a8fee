// From the bytes of a file to its lines of text.
import { isUtf8 } from "node:buffer";
import { decodeText } from "@dotatom/codecs/charsets";
import { MAX_INPUT_LENGTH } from "@dotatom/grammar/internal";
import { knownCharset } from "../options/charset-option.js";
import type { WideEncoding } from "./file-kind.js";
import { headOf, wideEncodingOf, wideEncodings } from "./file-kind.js";
import type { Source } from "./source.js";

/** A longer line is cut just past this length, which is how later stages know it. */
export const MAX_LINE_LENGTH: number = MAX_INPUT_LENGTH;

/** How to read lines. */
export interface LineOptions {
  /** The charset of a file whose first bytes do not give it away. */
  readonly charset?: string | undefined;
  /** Hears of the first line that is not UTF-8, and is read as windows-1252 for want of a charset. */
  readonly onGuess: (line: number) => void;
  /** Sees the first bytes, and may throw. */
  readonly inspect?: (head: Buffer, name: string) => void;
}

/** What to tell the user from `onGuess`. */
export const guessNote = (line: number): string =>
  `Line ${line} is not UTF-8. Such lines are read as windows-1252, unless --charset names another charset.`;

/** Decodes chunk after chunk, and is called without one at the end. */
export type Decode = (chunk?: Buffer) => string;

function utf32Decoder(isLittleEndian: boolean): Decode {
  let rest = Buffer.alloc(0);
  return (chunk) => {
    if (!chunk) return rest.length ? "\ufffd" : "";
    const bytes = Buffer.concat([rest, chunk]);
    rest = bytes.subarray(bytes.length & ~3);
    return Array.from({ length: bytes.length >> 2 }, (_, index) => {
      const point = isLittleEndian ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
      return point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point);
    }).join("");
  };
}

/** A decoder for UTF-16 or UTF-32. */
export function wideDecoder(encoding: WideEncoding): Decode {
  if (encoding.startsWith("utf-32")) return utf32Decoder(encoding.endsWith("le"));
  const decoder = new TextDecoder(encoding);
  return (chunk) => decoder.decode(chunk, { stream: !!chunk });
}

/** Splits at CRLF, CR and LF, in any mixture. */
async function* splitLines(chunks: AsyncIterable<Buffer>, decode: Decode): AsyncGenerator<string[]> {
  let open = "";
  let afterReturn = false;
  for await (const chunk of chunks) {
    const text = decode(chunk);
    if (!text) continue;
    const lines = text
      .slice(afterReturn && text[0] === "\n" ? 1 : 0)
      .split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    afterReturn = text.endsWith("\r");
    lines[0] = open.length > MAX_LINE_LENGTH ? open : open + lines[0];
    open = lines.pop() as string;
    if (lines.length) yield lines;
  }
  // DOS programs end a file with Ctrl-Z.
  const last = (open + decode()).replace(/\x1a$/, "");
  if (last) yield [last];
}

/** Each line is decoded alone, so one late line in windows-1252 neither waits for nor spoils the others. */
function lineDecoder(
  charset: string | undefined,
  onGuess: LineOptions["onGuess"],
): (bytes: string, line: number) => string {
  let hasGuessed = false;
  return (raw, line) => {
    if (raw.length > MAX_LINE_LENGTH || (!charset && !/[\x80-\xff]/.test(raw))) return raw;
    const bytes = Buffer.from(raw, "latin1");
    if (charset) return decodeText(bytes, charset);
    if (isUtf8(bytes)) return bytes.toString();
    if (!hasGuessed) onGuess(line);
    hasGuessed = true;
    return decodeText(bytes, "windows-1252");
  };
}

/** The lines of `source` in batches, without line ends or a byte order mark. */
export async function* readLines(
  source: Source,
  { charset, onGuess, inspect }: LineOptions,
): AsyncGenerator<string[]> {
  const label = charset?.toLowerCase().replace(/^utf[-_]?(16|32)[-_]?/, "utf-$1");
  const named = wideEncodings.find((name) => name === label || name === `${label}le`);
  if (!named) knownCharset("--charset", charset);
  const [head, chunks] = await headOf(source);
  inspect?.(head, source.name);

  const wide = wideEncodingOf(head) ?? named;
  const hasUtf8Mark = head.toString("hex", 0, 3) === "efbbbf";
  const decodeLine = wide ? (text: string) => text : lineDecoder(hasUtf8Mark ? undefined : charset, onGuess);
  const decode: Decode = wide ? wideDecoder(wide) : (chunk) => chunk?.toString("latin1") ?? "";
  let line = 0;
  for await (const lines of splitLines(chunks, decode)) {
    yield lines.map((raw) => {
      // Files that were joined have a mark at the start of each part.
      const unmarked = raw[0] === "\xef" && !wide ? raw.replace(/^(\xef\xbb\xbf)+/, "") : raw;
      const text = decodeLine(unmarked, ++line);
      return text[0] === "\ufeff" ? text.slice(1) : text;
    });
  }
}
