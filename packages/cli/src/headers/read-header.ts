// Reads the start of a message, and leaves its body unread.

import { headOf, wideEncodingOf } from "../input/file-kind.js";
import type { Source } from "../input/source.js";
import { peek } from "../input/source.js";
import { wideDecoder } from "../input/text-codecs.js";
import { CommandError } from "../terminal/command.js";

/** Well past the library's limit, which it reports itself. */
const MOST_BYTES = 1 << 24;

/** The message as far as its first empty line, or a little further: text if it is UTF-16 or UTF-32, else bytes. */
export async function readHeader(source: Source): Promise<Buffer | string> {
  const [head, chunks] = await headOf(source);
  if (head.toString("hex", 0, 4) === "d0cf11e0") {
    throw new CommandError(
      `Cannot read ${source.name}: it is an Outlook .msg or another Office file. Save the message as .eml.`,
    );
  }
  const wide = wideEncodingOf(head);
  const decode = wide ? wideDecoder(wide) : (chunk: Buffer) => chunk.toString("latin1");
  let text = "";
  let tail = "\n";
  let length = 0;
  const [start] = await peek(chunks, (chunk) => {
    const piece = decode(chunk);
    const seam = tail + piece;
    tail = seam.slice(-2);
    if (wide) text += piece;
    return /\n\r?\n/.test(seam) || (length += chunk.length) > MOST_BYTES;
  });
  return wide ? text : Buffer.concat(start);
}
