import { TextDecoder } from "@exodus/bytes/encoding-browser.js";

/** Labels that mail uses and the WHATWG list lacks, matched without their punctuation. */
const spellings: readonly (readonly [RegExp, string])[] = [
  [/^(us|(us|cs)?ascii|(iso)?646(us|irv\d+)?|ansix34\d+)$/, "us-ascii"],
  [/^(cs)?(unicode\d+)?utf(7|16(.e)?)$/, "utf-$3"],
  [/^(cs)?unknown(8bit)?$/, "unknown-8bit"],
  [/^(cp|ms|win|windows)(\d+)$/, "windows-$2"],
  [/^(windows-932|shiftjis)$/, "sjis"],
  [/^(windows-936|euccn)$/, "gbk"],
  [/^windows-950$/, "big5"],
  [/^iso2022jp.*/, "iso-2022-jp"],
  [/^(euc|koi8|tis)/, "$1-"],
  [/^macroman$/, "mac"],
  [/^latin7$/, "iso-8859-13"],
  [/^latin8$/, "iso-8859-14"],
  [/^latin9$/, "iso-8859-15"],
  [/^(latin10|iso885916)$/, "iso-8859-16"],
];

/**
 * The decoder for a lower-case label: a WHATWG encoding's name, one of the four that mail treats
 * otherwise than the web (`us-ascii`, `utf-7`, `utf-16`, `unknown-8bit`), or "" if there is none.
 */
export function decoderName(label: string): string {
  let spelling = label.replace(/^x-|[\s_.:-]/g, "");
  for (const [pattern, name] of spellings) spelling = spelling.replace(pattern, name);
  if (/^(us-ascii|utf-7|utf-16|unknown-8bit)$/.test(spelling)) return spelling;
  for (const candidate of [label, spelling]) {
    try {
      return new TextDecoder(candidate).encoding;
    } catch {}
  }
  return "";
}
