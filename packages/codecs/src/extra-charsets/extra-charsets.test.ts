import { describe, expect, test } from "vitest";
import {
  Charset,
  decodeHeader,
  decodeText,
  decodeWords,
  encodeText,
  encodeWords,
  Header,
  makeHeader,
} from "../index.js";
import { bytesOf, charactersOf, listener } from "../testing/helpers.js";

test.each([
  ["cp850 IBM850 ibm-850 850 csPC850Multilingual windows-850", "cp850", "caf\x82", "café"],
  ["cp437 IBM437", "cp437", "\xe1\xc9", "ß╔"],
  ["cp852", "cp852", "\x9f", "č"],
  ["IBM00858", "cp858", "\xd5", "€"],
  ["cp037 ebcdic-cp-us IBM037", "cp037", "\xc1\x25", "A\n"],
  ["x-mac-ce mac_latin2 MacCentralEurope", "mac-latin2", "\x8b", "č"],
  ["x-mac-greek", "mac-greek", "\xe1", "α"],
  ["x-mac-icelandic", "mac-iceland", "\xdd", "ð"],
  ["iso-2022-kr csISO2022KR iso2022_kr", "iso-2022-kr", "\x1b$)Ca\x0eGQ\x0f\n", "a한\n"],
  ["hz HZ-GB-2312", "hz-gb-2312", "a~~~{Dc:C~}", "a~你好"],
  ["utf-32 UTF32", "utf-32", "\xff\xfe\0\0\0\xf6\x01\0", "😀"],
  ["utf-32le utf_32_le", "utf-32le", "\xff\xfe\0\0\xfd\xff\0\0", "\uFEFF\uFFFD"],
  ["UTF-32BE", "utf-32be", "\0\0\0\xe9", "é"],
  ["1252", "windows-1252", "\x80", "€"],
  ["iso_8859_1_1987", "iso-8859-1", "\xe9", "é"],
  ["uhc", "ks_c_5601-1987", "\x81\x41", "\uAC02"],
])("%s is %s", (labels, name, bytes, text) => {
  for (const label of labels.split(" ")) {
    const { report, heard } = listener();
    expect([decodeText(bytesOf(bytes), label, { report }), heard]).toEqual([text, []]);
    expect(decodeWords(`=?${label}?b?${btoa(bytes)}?=`)).toBe(text);
    expect(charactersOf(encodeText(text, label))).toBe(bytes);
    expect(new Charset(label).inputCharset).toBe(name);
  }
});

test.each([
  ["utf-32", "\0\0\xfe\xff\0\0\0a", "a", false],
  ["utf-32", "\0\0\0a", "a", false],
  ["utf-32", "a\0\0\0", "a", false],
  ["utf-32le", "\0\xd8\0\0\0\0\x11\0a\0\0\0a", "\uFFFD\uFFFDa\uFFFD", true],
  ["hz", "a~\nb~\r\nc", "abc", false],
  ["hz", "~{Dc\nDc", "你\nDc", false],
  ["hz", "a~b\xe9~{*!D", "a\uFFFDb\uFFFD\uFFFD\uFFFD", true],
  ["iso-2022-kr", "\x0eGQ GQ\nGQ", "한 한\nGQ", false],
  ["iso-2022-kr", "\x1b\xe9\x0eG", "\uFFFD\uFFFD\uFFFD", true],
  ["cp857", "\xd5", "\uFFFD", true],
])("%s reads %j", (label, bytes, text, isDamaged) => {
  const { report, codes } = listener();
  expect(decodeText(bytesOf(bytes), label, { report })).toBe(text);
  expect(codes()).toEqual(isDamaged ? ["undecodable-bytes"] : []);
});

describe.each([
  ["utf-32", "é😀 a"],
  ["iso-2022-kr", "한국어 a"],
  ["hz", "你好~ a"],
  ["cp500", "café"],
])("a long text in %s", (charset, sample) => {
  const text = sample.repeat(30);

  test("is cut into words that each read alone", () => {
    const encoded = new Header(text, charset).encode();
    const words = encoded.split("\r\n ");
    expect(words.length).toBeGreaterThan(2);
    expect(words.map((word) => decodeWords(word)).join("")).toBe(text);
    expect(decodeWords(encoded)).toBe(text);
    expect(`${makeHeader(decodeHeader(encoded))}`).toBe(text);
    expect(decodeWords(encodeWords(text, { charset }))).toBe(text);
  });

  test("may be longer than a call has arguments", () => {
    const long = text.repeat(200);
    expect(decodeText(encodeText(long, charset), charset) === long).toBe(true);
  });
});
