// What `encode` and `decode` share: the call, and the way from the input to the output.
import { Readable } from "node:stream";
import type { Source } from "../input/source.js";
import { openSource } from "../input/source.js";
import type { OptionKind, Options } from "../options/parse-options.js";
import { choose, readOptions } from "../options/parse-options.js";
import type { Host } from "../terminal/command.js";
import { UsageError } from "../terminal/command.js";

/** A codec's name, as the first argument gives it. */
export type CodecName = "qp" | "base64" | "words";

const inputOptions = { file: "value", text: "value" } as const;

/** Reads `CODEC [FILE]` and the options, each of which must be one that `accepted` lists for the codec. */
export function readCall<Spec extends Record<string, OptionKind>>(
  args: string[],
  spec: Spec,
  accepted: Record<CodecName, readonly (keyof Spec)[]>,
): { codec: CodecName; options: Options<Spec>; open: (host: Host) => Promise<Source> } {
  const { options, operands } = readOptions(args, { ...spec, ...inputOptions });
  const { file, text } = options as Options<typeof inputOptions>;
  const [name, ...paths] = operands;
  if (name === undefined) throw new UsageError("Name a codec: qp, base64 or words.");
  const codec = choose<CodecName>("The codec", name, {
    qp: "qp",
    "quoted-printable": "qp",
    base64: "base64",
    words: "words",
  });
  const misplaced = Object.keys(options).find(
    (option) => option in spec && !accepted[codec].includes(option),
  );
  if (misplaced) throw new UsageError(`--${misplaced} does not apply to ${codec}.`);
  if ([...paths, file, text].filter((input) => input !== undefined).length > 1) {
    throw new UsageError("Give one input: a file, or --text.");
  }

  async function open(host: Host): Promise<Source> {
    if (text !== undefined) return openSource("-", { ...host, stdin: Readable.from([Buffer.from(text)]) });
    return openSource(
      paths[0] ?? file,
      host,
      paths.length ? " To convert the argument itself, put --text before it." : "",
    );
  }
  return { codec, options: options as Options<Spec>, open };
}

/** The line end that `--eol` names. */
export const eolNamed = (name: string): string => choose("--eol", name, { crlf: "\r\n", lf: "\n" });

/** What `stream` makes of the source. */
export function through(
  source: Source,
  stream: TransformStream<Uint8Array | string, Uint8Array>,
): AsyncIterable<Uint8Array> {
  const chunks = source.chunks[Symbol.asyncIterator]();
  return new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void chunks.return?.(),
  }).pipeThrough(stream);
}
