import { parseTree, tryParse } from "@dotatom/core";
import { referenceReader } from "@dotatom/core/testing/engines";
import { samples } from "@dotatom/core/testing/generate";
import { countSteps } from "@dotatom/core/testing/steps";
import { describe, expect, test } from "vitest";
import { parseHeaders } from "../index.js";
import { checkHeaderInvariants } from "../testing/invariants.js";
import { READERS } from "../testing/readers.js";

test("the invariants hold for generated and damaged fields, and for any text at widths 40 to 78", () => {
  checkHeaderInvariants(1, 400);
});

const readHeader = (text) => parseHeaders(text).fields.map(({ value }) => value);

const RUNS = [
  ...["(", "(a)", '"', "\\", "a.", "a ", "<", "@", "a:", ",", "(,", '"a,', "[,", "=?", "=?a?q?", ";a*0*=%"],
  ...[
    "\r\n ",
    "a\r\n ",
    "é.",
    " ",
    "\n",
    ";",
    ";a=b(",
    ";a=:(",
    ";a*=b'",
    " a=b",
    "<(",
    '<a@["](',
    "<[\\[",
    "a@",
    "a:\n",
  ],
  ...[';a="b"c', ';a ="b"(', '" ', '"(', ' a="b"c', ", a=b", "=?a?q?b?= ", "=?a?q?,?= a ", "a@b ", "1 "],
];
const OPENINGS = ["", "a/b; n=", "<a", 'a/b; n="a"', "1 Jan 2000 00:00"];

describe.each([...READERS, { name: "a header", read: readHeader }])("the reader of $name", ({ read }) => {
  test("reads each character of a long run a bounded number of times", () => {
    for (const opening of OPENINGS) {
      for (const run of RUNS) {
        const [short, long] = [200, 800].map((count) => countSteps(() => read(opening + run.repeat(count))));
        expect(long, JSON.stringify(opening + run)).toBeLessThanOrEqual(short * 4.5);
      }
    }
  });

  test("throws a TypeError for what is neither text nor bytes", () => {
    for (const input of [undefined, null, 1, {}, ["a"]]) {
      expect(() => read(input)).toThrow(TypeError);
      expect(() => read(input)).toThrow("Expected a string or a Uint8Array");
    }
  });
});

describe.each(READERS)("the production of $name", ({ production, read }) => {
  test("reads as the reference engine does, with and without its fast lane", () => {
    const reference = referenceReader(production);
    for (const text of samples(production, 2, 1000)) {
      const actual = { parsed: tryParse(production, text), tree: parseTree(production, text) };
      expect(actual, JSON.stringify(text)).toEqual(reference(text));
    }
  });

  test("matches every prefix and suffix of a field", () => {
    const text =
      'a/b (c\\)); n*0*=utf-8\'en\'%41; m="\\"=?utf-8?q?📧?="\r\n <a@[b]> Sat, 1 Jan 2000 00:00:00 +0100';
    for (let cut = 0; cut <= text.length; cut++) {
      for (const part of [text.slice(0, cut), text.slice(cut)])
        expect(tryParse(production, part), part).toBeDefined();
    }
  });

  test("is not run past 1,048,576 characters", () => {
    const refusal = [{ code: "input-too-long", tier: "invalid", start: 1_048_576, end: 1_048_577 }];
    const text = "a".repeat(1_048_577);
    expect(countSteps(() => expect(read(text).findings).toEqual(refusal))).toBeLessThan(1000);
    expect(read(new Uint8Array(text.length)).findings).toEqual(refusal);
    expect(read(text.slice(1)).findings.map(({ code }) => code)).not.toContain("input-too-long");
  });
});
