import type { Finding } from "@dotatom/core/internal";

/** Characters in one address or field value. */
export const MAX_INPUT_LENGTH = 1_048_576;
export const MAX_COMMENT_DEPTH = 100;

/** RFC 5321 4.5.3.1.1, in octets. */
export const MAX_LOCAL_PART = 64;
/** RFC 5321 4.5.3.1.2, in octets. */
export const MAX_DOMAIN = 255;
/** RFC 5321 4.5.3.1.3: a path of 256 octets, less its angle brackets. */
export const MAX_ADDRESS = 254;
/** RFC 1035 2.3.4, in octets of the ASCII form. */
export const MAX_LABEL = 63;

/** The finding for a text past the limit, which a reader gives without reading it. */
export const inputTooLong = (text: string): Finding<"input-too-long", "invalid"> | undefined =>
  text.length > MAX_INPUT_LENGTH
    ? { code: "input-too-long", tier: "invalid", start: MAX_INPUT_LENGTH, end: text.length }
    : undefined;
