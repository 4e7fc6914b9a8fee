import { countSteps } from "@dotatom/core/testing/steps";
import { describe, expect, test } from "vitest";
import { readAddress } from "../diagnosis/single-address.js";
import { addressList, isIpv4, isIpv6, parseAddressList, parseMailbox, tokenize } from "../index.js";
import { FRAMES, RUNS } from "../testing/runs.js";

const readers = {
  readAddress,
  parseMailbox,
  parseAddressList,
  commasInNames: (text) => parseAddressList(text, { commasInNames: true }),
  tokenize: (text) => ({ findings: tokenize(addressList, text).allFindings }),
};
const NAME_RUNS = ["=?a?q?,?= ", "=?a?q?:;?= ", "?= @=?a?q?(x),", "a (b <c@d>,", 'a "b <c@d>,', "a <b>,"];
const firstCode = ({ findings }) => findings[0]?.code;

describe.each(Object.entries(readers))("%s", (_, read) => {
  test("takes steps in proportion to the length of any run", () => {
    const slow = [];
    for (const run of [...RUNS, ...NAME_RUNS]) {
      for (const [before, after] of FRAMES) {
        const [short, long] = [150, 600].map((count) =>
          countSteps(() => read(before + run.repeat(count) + after)),
        );
        if (long > 4.5 * short + 1000 || long > 400 * 600 * run.length)
          slow.push([before, run, after, short, long]);
      }
    }
    expect(slow).toEqual([]);
  });

  test("refuses a text past the limit without reading it", () => {
    const text = `a@b (${"x".repeat(1_048_570)})`;
    expect(firstCode(read(text))).not.toBe("input-too-long");
    let result;
    expect(countSteps(() => (result = read(`${text} `)))).toBe(0);
    expect(firstCode(result)).toBe("input-too-long");
  });

  test("reads comments 100 deep, and no deeper", () => {
    const nested = (depth) => `${"(".repeat(depth)}${")".repeat(depth)}a@b`;
    expect(firstCode(read(nested(100)))).toBe("comment");
    for (const depth of [101, 100_000]) {
      expect(read(nested(depth)).findings).toEqual([
        { code: "comment-too-deep", tier: "invalid", start: 100, end: 101 },
      ]);
    }
  });
});

test("the step count shows a grammar that reads the same text again", async () => {
  const { alt, matches, seq, string } = await import("@dotatom/core");
  const quadratic = alt(seq(string("a").many(), string("b")), string("a")).many();
  const [short, long] = [150, 600].map((count) => countSteps(() => matches(quadratic, "a".repeat(count))));
  expect(long / short).toBeGreaterThan(10);
});

test("a list of 50,000 mailboxes parses", () => {
  const list = Array.from({ length: 50_000 }, (_, index) => `u${index}@example.com`).join(",");
  for (const text of [list, `All: ${list};`]) expect(parseAddressList(text).mailboxes).toHaveLength(50_000);
});

test.each([undefined, null, 7, {}, ["a@b"], new Uint8Array(1)])("%j is no text", (value) => {
  for (const read of [parseMailbox, parseAddressList, readers.tokenize, isIpv4, isIpv6]) {
    expect(() => read(value)).toThrow(/^Expected a string/);
  }
});

test("a tiny bad item is diagnosed as it is alone, each time that it comes", () => {
  const items = ["a", "@", "<", '""', ".", "a@", "<>", "é", "ab.", "a@@"];
  const text = [...items, ...items].join("\n");
  let start = 0;
  const expected = [...items, ...items].flatMap((item) => {
    const offset = start;
    start += item.length + 1;
    return parseMailbox(item).findings.map((each) => ({
      ...each,
      start: each.start + offset,
      end: each.end + offset,
    }));
  });
  expect(parseAddressList(text).findings.filter(({ code }) => code !== "wrong-separator")).toEqual(expected);
});
