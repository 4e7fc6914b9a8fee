import { mutate, pick, samples, seeded } from "@dotatom/core/testing/generate";
import { emailAddress } from "@dotatom/grammar";
import { readAddress } from "@dotatom/grammar/internal";
import { expect, test } from "vitest";
import { Email } from "../email/email.js";
import { isInvalid, isValid, strictValidator } from "../index.js";

const built = strictValidator();

/** The address that the full grammar and the two rules accept, with no lane in the way. */
function readInFull(text) {
  const { parts, findings } = readAddress(text);
  const email = parts && !findings.length ? new Email(text, parts, findings) : undefined;
  return email?.topLevelDomain ? email : undefined;
}

function expectAgreement(texts) {
  let valid = 0;
  const differing = texts.filter((text) => {
    const email = readInFull(text);
    if (email) valid++;
    const verdicts = [isValid(text), !isInvalid(text), built.isValid(text)];
    return (
      verdicts.some((verdict) => verdict !== Boolean(email)) ||
      JSON.stringify(built.tryParse(text)) !== JSON.stringify(email)
    );
  });
  expect(differing).toEqual([]);
  expect(valid).toBeGreaterThan(0);
  expect(valid).toBeLessThan(texts.length);
}

const HONEST = [
  "kim",
  "Lee",
  "zoë",
  "CAFÉ",
  "иван",
  "山田",
  "straße",
  "com",
  "xn--caf-dma",
  "a-b",
  "7",
  "ශ්\u200dරී",
];
const ODD = [
  ...[
    "=?",
    "?",
    "=",
    "-",
    "--",
    "_",
    "0x",
    "0x7f",
    "xn--",
    "xn--a",
    "xn--com-9o0a",
    "xn--qei",
    "ｘｎ－－a",
    "[",
  ],
  ..."。．ｃ７ẞς❤😀™©·”‑／¼שع\u200c\u200d\u00ad\u00a0\u0085\ufeff\ufffd\u212a\u037e\u0301\ue000\udc00",
];

test("agrees with the full grammar on its own texts", () => {
  expectAgreement([...samples(emailAddress, 7, 1000), "kim@example.com"]);
});

test("agrees on words of many scripts, with odd characters among them", () => {
  const random = seeded(11);
  const word = () =>
    Array.from({ length: 1 + random(2) }, () => pick(random, random(7) ? HONEST : ODD)).join("");
  const words = () => Array.from({ length: 1 + random(3) }, word).join(".");
  const texts = Array.from({ length: 6000 }, () => `${words()}@${words()}`);
  expectAgreement(texts.map((text) => (random(10) ? text : mutate(text, random))));
});

test("agrees on both sides of every limit", () => {
  const texts = ["k", "é", "山", "😀"].flatMap((letter) =>
    Array.from({ length: 260 }, (_, count) => [
      `${letter.repeat(count)}@b.de`,
      `k@${letter.repeat(count)}.de`,
      `k@b.${letter.repeat(count)}`,
      `${"k".repeat(64)}@${`${letter}.`.repeat(count)}d`,
      `${"k".repeat(count % 70)}@${`${letter.repeat(15)}.`.repeat(letter === "k" ? 14 : 5)}de`,
    ]).flat(),
  );
  expectAgreement(texts);
});

test("agrees on characters from all of Unicode, in each part", () => {
  const characters = [];
  for (let code = 0; code < 0x110000; code += code < 0x300 ? 1 : code < 0x20000 ? 37 : 4001)
    characters.push(String.fromCodePoint(code));
  expectAgreement(characters.flatMap((one) => [`k${one}@b.de`, `k@b${one}c.de`, `k@b.d${one}`]));
});
