// RFC 2045 section 6.1.
import type { Parser } from "@dotatom/core";
import { alt, seq } from "@dotatom/core/internal";
import type { FieldFinding } from "../syntax/findings.js";
import { report } from "../syntax/findings.js";
import { emptyField, fieldValue, keyword, leftOver, optionalCfws } from "../syntax/lexical.js";
import type { ReadOptions } from "../syntax/read-field.js";
import { readField } from "../syntax/read-field.js";

/** What a Content-Transfer-Encoding field says. */
export interface ContentTransferEncoding {
  /** In lower case. An unreadable one is `7bit`, the default of RFC 2045 6.1. */
  readonly encoding: string;
  readonly findings: readonly FieldFinding[];
}

// mechanism := "7bit" / "8bit" / "binary" / "quoted-printable" / "base64" / ietf-token / x-token
const mechanism = keyword.node("mechanism").inspect((name, match) => {
  if (!/^(?:[78]bit|binary|quoted-printable|base64|x-.+)$/.test(name))
    report(match, "unknown-transfer-encoding");
  return name;
});

/** RFC 2045 6.1: the value of Content-Transfer-Encoding. Matches any text. */
export const contentTransferEncoding: Parser<string> = fieldValue(
  "content-transfer-encoding",
  optionalCfws.next(
    alt(
      mechanism.skip(seq(optionalCfws, leftOver("unexpected-text").fallback())),
      alt(emptyField, leftOver("invalid-transfer-encoding")).map(() => "7bit"),
    ),
  ),
);

/** Reads a Content-Transfer-Encoding value. An unreadable one gives `7bit` and a finding. */
export function parseContentTransferEncoding(
  input: string | Uint8Array,
  options?: ReadOptions,
): ContentTransferEncoding {
  const { value, findings } = readField(contentTransferEncoding, input, options);
  return { encoding: value, findings };
}
