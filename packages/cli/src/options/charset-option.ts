import { decodeText } from "@dotatom/codecs/charsets";
import { UsageError } from "../terminal/command.js";
import { quote } from "../terminal/escape.js";

/** Gives `label` back if it can be decoded. The decoders would fall back to a guess, which an option must not. */
export function knownCharset(option: string, label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  decodeText(Uint8Array.of(65, 65), label, {
    report({ code }) {
      if (code === "unknown-charset")
        throw new UsageError(`${option}: ${quote(label)} is not a known charset.`);
    },
  });
  return label;
}
