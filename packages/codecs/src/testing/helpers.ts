import fc from "fast-check";
import type { CodecStream } from "../bytes/byte-stream.js";
import type { Damage } from "../bytes/damage.js";

/** One byte for each character. */
export const bytesOf = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

/** One character for each byte. */
export const charactersOf = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

/** Strings made of the given pieces. */
export const madeOf = (pieces: readonly string[], maxLength = 60): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((chosen) => chosen.join(""));

/** Chunk sizes for `throughStream`. */
export const chunkSizes: fc.Arbitrary<number[]> = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1 });

/** Checks a property with a fixed seed. */
export const holds = <Values>(property: fc.IRawProperty<Values>, numRuns = 1000): Promise<void> | void =>
  fc.assert(property, { seed: 2045, numRuns });

/** A `report` callback and what it has heard. */
export function listener(): { report: (damage: Damage) => void; heard: Damage[]; codes: () => string[] } {
  const heard: Damage[] = [];
  return { report: (damage) => void heard.push(damage), heard, codes: () => heard.map(({ code }) => code) };
}

/** What `stream` makes of `input` when it comes in chunks of these sizes, repeated. */
export async function throughStream(
  stream: CodecStream,
  input: string | Uint8Array,
  sizes: readonly number[],
): Promise<string> {
  let start = 0;
  let turn = 0;
  const source = new ReadableStream<string | Uint8Array>({
    pull(controller) {
      if (start >= input.length) return controller.close();
      const end = start + (sizes[turn++ % sizes.length] as number);
      controller.enqueue(input.slice(start, end));
      start = end;
    },
  });
  let output = "";
  for await (const chunk of source.pipeThrough(stream)) output += charactersOf(chunk);
  return output;
}
