// What must hold of the codecs for any input, for the seeded tests and for long fuzz runs.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import fc from "fast-check";
import {
  base64Length,
  type Damage,
  decodeBase64,
  decodeHeader,
  decodeQuotedPrintable,
  decodeText,
  decodeWords,
  encodeBase64,
  encodeQuotedPrintable,
  encodeText,
  encodeWords,
  Header,
  makeHeader,
  quotedPrintableLength,
} from "../index.js";
import { bytesOf, madeOf } from "./helpers.js";

const CHARSETS =
  `utf-8 utf-7 utf-16 utf-16be utf-32 utf-32be us-ascii iso-8859-1 windows-1251 cp850 cp037 mac-greek
  shift_jis euc-jp iso-2022-jp big5 gb2312 gb18030 hz euc-kr iso-2022-kr`.split(/\s+/);

const charsets = fc.constantFrom(...CHARSETS);
const labels = fc.oneof(
  charsets,
  fc.constantFrom("unknown-8bit", "no-such", "__proto__", "replacement", "utf-8*en"),
);

// The long pieces take a text past a word's 75 characters, and past the 1,024 of the decoder's spare buffer.
const texts = madeOf(
  [
    ...'aZ09 \t\n\r\0=?_~+-.,("\\éяα山你한😀\uFEFF',
    "\r\n",
    "=?",
    "?=",
    "=?utf-8?q?x?=",
    "x".repeat(80),
    "山é".repeat(300),
  ],
  20,
);

const bytes = fc.oneof(
  fc.uint8Array({ maxLength: 200, size: "max" }),
  madeOf([
    ..."\0\x0e\x0f\x1b\r\n \t=+-~!aG0\x8f\xa1\xb0\xd8\xfd\xff",
    "\x1b$B",
    "\x1b(B",
    "\x1b$)C",
    "~{",
    "~}",
    "\xff\xfe",
    "\xfe\xff",
    "=0",
    "=\r\n",
    "YQ==",
  ]).map(bytesOf),
);

const words = fc.oneof(
  fc
    .tuple(labels, bytes)
    .map(([label, content]) => `=?${label}?b?${encodeBase64(content, { lineLength: Infinity })}?=`),
  fc.tuple(labels, fc.constantFrom("q", "B"), texts).map((parts) => `=?${parts.join("?")}?=`),
);
const fields = fc
  .array(fc.oneof(words, words, fc.constant(" "), texts), { maxLength: 6 })
  .map((parts) => parts.join(""));

const lineLengths = fc.integer({ min: 4, max: 76 });

const spanCheck =
  (length: number) =>
  ({ code, start, end }: Damage): void =>
    ok(start >= 0 && start <= end && end <= length, `span of ${code}`);

const undamaged = { report: ({ code }: Damage): void => ok(false, `our own output has the damage ${code}`) };

function checkLines(encoded: string, lineLength: number): void {
  for (const line of encoded.split("\r\n"))
    ok(line.length <= lineLength && /^[\t -~]*$/.test(line), `the line ${line}`);
}

function checkReaders(field: string, content: Uint8Array, label: string): void {
  for (const read of [decodeWords, decodeHeader, decodeBase64])
    read(field, { report: spanCheck(field.length) });
  const report = spanCheck(content.length);
  for (const read of [decodeQuotedPrintable, decodeBase64]) read(content, { report });
  const text = decodeText(content, label, { report });
  ok(!/\p{Cs}/u.test(text + decodeWords(field)), "a decoder gave a lone surrogate");
}

function checkBodies(content: Uint8Array, lineLength: number, header: boolean, quoteTabs: boolean): void {
  const options = { binary: true, lineLength, header, quoteTabs };
  const quoted = encodeQuotedPrintable(content, options);
  checkLines(quoted, lineLength);
  strictEqual(quotedPrintableLength(content, options), quoted.length);
  deepStrictEqual(decodeQuotedPrintable(quoted, { ...undamaged, header }), content);

  const base64 = encodeBase64(content, options);
  checkLines(base64, lineLength);
  strictEqual(base64Length(content, options), base64.length);
  deepStrictEqual(decodeBase64(base64, undamaged), content);
}

function checkWriters(anyText: string, charset: string, encoding: "Q" | "B", phrase: boolean): void {
  const text = decodeText(encodeText(anyText, charset, { errors: "ignore" }), charset, undamaged);
  const holds = (character: string): boolean =>
    encodeText(character, charset, { errors: "ignore" }).length > 0;
  strictEqual(text, [...anyText].filter(holds).join(""));

  const encoded = encodeWords(text, { charset, encoding, phrase });
  checkLines(encoded, Infinity);
  strictEqual(decodeWords(encoded, undamaged), text);
  for (const word of encoded.match(/=\?\S+/g) ?? []) ok(word.length <= 75, `the word ${word}`);

  // A Header folds at a line break, and writes the Japanese charsets as iso-2022-jp, which holds less.
  const header = new Header(text.replace(/[\r\n]/g, ""), charset, { errors: "ignore" });
  const folded = header.encode();
  checkLines(folded, charset === "us-ascii" ? Infinity : 76);
  ok(!/\n(?![ \t])/.test(folded), "a second field");
  strictEqual(decodeWords(folded, undamaged), header.toString());
  strictEqual(makeHeader(decodeHeader(folded)).toString(), header.toString());
}

/** Checks `count` inputs of each kind, made from `seed`. Throws with the smallest input that fails. */
export function checkCodecInvariants(seed: number, count: number): void {
  const runs = { seed, numRuns: count };
  fc.assert(fc.property(fields, bytes, labels, checkReaders), runs);
  fc.assert(fc.property(bytes, lineLengths, fc.boolean(), fc.boolean(), checkBodies), runs);
  fc.assert(fc.property(texts, charsets, fc.constantFrom("Q", "B"), fc.boolean(), checkWriters), runs);
}
