import { decodeText } from "./decode-text.js";
import type { CharsetRegistry } from "./registry.js";

/** Reads bytes that are about to be written again, where a guess or a U+FFFD would lose something. */
export const decodeStrictly = (bytes: Uint8Array, charset: string, registry: CharsetRegistry): string =>
  decodeText(bytes, charset, {
    registry,
    report({ code }) {
      throw new RangeError(
        code === "unknown-charset"
          ? `The charset ${charset} is unknown`
          : `The bytes are not valid ${charset}`,
      );
    },
  });
