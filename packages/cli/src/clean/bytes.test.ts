import fc from "fast-check";
import { expect, test } from "vitest";
import { latin1, utf16, utf32 } from "../testing/encodings.js";
import { dotatom } from "../testing/run.js";

const withMarkOrNot = (encode) => [encode, (text) => encode(`\ufeff${text}`)];
const encodings = [
  (text) => latin1(text.replace(/[^\0-\xff]/gu, "\x80")),
  ...withMarkOrNot((text) => Buffer.from(text)),
  ...withMarkOrNot(utf16),
  ...withMarkOrNot(utf32),
  (text) => utf16(`\ufeff${text}`).swap16(),
  (text) => utf32(`\ufeff${text}`).swap32(),
];

// U+0A0D and U+0D00 have the bytes of line ends in UTF-16.
const characters = fc.constantFrom(..."aé山😀\u0a0d\u0d00 ,;|\t\"'\r\n");
const cell = fc.oneof(
  fc.string({ unit: characters, maxLength: 6 }),
  fc.constantFrom("-12,00", "+49 30 1234"),
);
const row = fc.record({
  cell,
  isQuoted: fc.boolean(),
  padding: fc.constantFrom("", " "),
  end: fc.constantFrom("\n", "\r\n", "\r", "\r\n\r\n"),
  flaw: fc.constantFrom(undefined, undefined, "invalid", "duplicate"),
});
const file = fc.record({
  rows: fc.array(row, { minLength: 1, maxLength: 12 }),
  // With 1,100 rows a file is longer than the sample, a batch and a chunk.
  length: fc.oneof(
    { arbitrary: fc.integer({ min: 1, max: 12 }), weight: 14 },
    { arbitrary: fc.constant(1100), weight: 1 },
  ),
  delimiter: fc.constantFrom(",", ";", "\t", "|", undefined),
  top: fc.constantFrom("", "Members\r\n\r\n"),
  last: fc.constantFrom("", "\n", "\r\n\x1a"),
  encode: fc.constantFrom(...encodings),
  chunkSize: fc.constantFrom(61, 65536),
  policy: fc.constantFrom(..."strict smtp modern obsoleteTolerant rfc5322 lenient html jmail".split(" ")),
});

/** The bytes of a file, with its flawed rows or without them. */
function build({ rows, length, delimiter, top, last, encode }, hasFlaws) {
  const line = (name, address) => (delimiter ? name + delimiter + address : address);
  let text = `${top}${line("name", "email")}\n${line("Kim", "kim@example.com")}\n`;
  for (let index = 0; index < length; index++) {
    const { cell, isQuoted, padding, end, flaw } = rows[index % rows.length];
    const address =
      { invalid: "kim@@example.com", duplicate: "KIM@example.com" }[flaw] ?? `k${index}@example.com`;
    const needsQuotes = isQuoted || cell.includes(delimiter) || /["\r\n]/.test(cell);
    const name = needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
    if (!flaw || hasFlaws) text += line(name, padding + address) + (flaw ? "\r\n" : end);
  }
  return encode(text + line("Lee", "lee@example.com") + last);
}

async function cleaned(shape, hasFlaws) {
  const setting = { stdin: build(shape, hasFlaws), chunkSize: shape.chunkSize };
  return (await dotatom(["clean", "--policy", shape.policy], setting)).bytes.toString("latin1");
}

test.each([
  ["cleaning a clean file changes no byte", false],
  ["cleaning takes out the bytes of the bad rows, and no others", true],
])("%s", async (_, hasFlaws) => {
  await fc.assert(
    fc.asyncProperty(file, async (shape) => {
      expect(await cleaned(shape, hasFlaws)).toBe(build(shape, false).toString("latin1"));
    }),
    { seed: 4, numRuns: 150 },
  );
});

const spellings = [
  (address) => address,
  (address) => `Kim Lee <${address}>`,
  (address) => `"Lee, Kim" <${address}>`,
  (address) => `Lee, Kim <${address}>`,
  (address) => address.replace("@", "@@"),
];
const severalAddresses = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...spellings), fc.nat(9)), { minLength: 2, maxLength: 4 }),
    fc.constantFrom(", ", "; ", ";", " ::: "),
    fc.constantFrom("", "To: "),
    fc.constantFrom("", ";"),
  )
  .map(
    ([items, gap, label, ending]) =>
      label + items.map(([spell, index]) => spell(`k${index}@example.com`)).join(gap) + ending,
  );
const lists = fc.oneof(
  severalAddresses,
  fc
    .array(severalAddresses, { minLength: 1, maxLength: 3 })
    .map((cells) => `name,email\n${cells.map((cell) => `Kim,"${cell.replaceAll('"', '""')}"\n`).join("")}`),
);

test("what is left of several addresses is clean", async () => {
  await fc.assert(
    fc.asyncProperty(lists, async (stdin) => {
      const { stdout } = await dotatom(["clean"], { stdin });
      fc.pre(stdout.includes("@"));
      expect(await dotatom(["clean"], { stdin: stdout })).toMatchObject({ status: 0, stdout });
    }),
    { seed: 4, numRuns: 300 },
  );
});
