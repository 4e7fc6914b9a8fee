import { concatBytes } from "./arguments.js";
import type { Bytes } from "./types.js";

/** A Web stream that takes bytes or text and gives bytes. */
export type CodecStream<Output extends Uint8Array = Uint8Array> = TransformStream<
  Uint8Array | string,
  Output
>;

/** Converts as much of `bytes` as it can without seeing more, and says how much that was. */
export type Step = (bytes: Uint8Array, isLast: boolean) => { output: Bytes; used: number };

/** Runs `step` over a stream's chunks, giving back to it what it did not use. */
export function byteStream(
  toBytes: (chunk: string | Uint8Array) => Uint8Array,
  step: Step,
): CodecStream<Bytes> {
  let held: Uint8Array[] = [];
  let unused = 0;
  let added = 0;
  let highSurrogate = "";

  function feed(
    bytes: Uint8Array,
    isLast: boolean,
    controller: TransformStreamDefaultController<Bytes>,
  ): void {
    added += bytes.length;
    // A long remainder waits until it has doubled, or small chunks would make scanning it quadratic.
    if (!isLast && unused > 128 && added < unused) {
      held.push(new Uint8Array(bytes));
      return;
    }
    const all = unused ? concatBytes([...held, bytes]) : bytes;
    const { output, used } = step(all, isLast);
    // Copied, since the writer may reuse its chunk.
    held = [new Uint8Array(all.subarray(used))];
    unused = all.length - used;
    added = 0;
    if (output.length) controller.enqueue(output);
  }

  return new TransformStream({
    transform(chunk, controller) {
      if (typeof chunk !== "string") {
        const bytes = toBytes(chunk);
        feed(highSurrogate ? concatBytes([toBytes(highSurrogate), bytes]) : bytes, false, controller);
        highSurrogate = "";
        return;
      }
      const text = highSurrogate + chunk;
      highSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      feed(toBytes(highSurrogate ? text.slice(0, -1) : text), false, controller);
    },
    flush: (controller) => feed(toBytes(highSurrogate), true, controller),
  });
}
