import { expect, test } from "vitest";
import { validator } from "../index.js";

const { validate } = validator();

// The text between « and » is the span.
test.each([
  ["«»", "empty", "empty"],
  ["«kim.example.com»", "missing-at", "no @"],
  ["«kim lee»", "missing-at", "no @"],
  ["kim@one.example«@»two.example", "multiple-at", "more than one @"],
  ["kim@«@»example.com", "multiple-at", "more than one @"],
  ["kim@example.com«,» lee@example.com", "multiple-addresses", "more than one address"],
  ["«@»example.com", "missing-local-part", "before the @"],
  ["kim@«»", "missing-domain", "after the @"],
  ["«.»kim@example.com", "leading-dot", "before the @ starts with a dot"],
  ["kim«.»@example.com", "trailing-dot", "before the @ ends with a dot"],
  ["kim«..»lee@example.com", "consecutive-dots", "two dots"],
  ["kim@example«..»com", "consecutive-dots", "two dots"],
  ["kim@«.»example.com", "domain-leading-dot", "after the @ starts with a dot"],
  ["kim@example.com«.»", "domain-trailing-dot", "after the @ ends with a dot"],
  ["kim« »lee@example.com", "space-in-local-part", "before the @ contains a space"],
  ["kim@example.com« »[home]", "space-in-domain", "after the @ contains a space"],
  ["kim@example.com« »", "surrounding-space", "space"],
  ["kim«,»lee@example.com", "comma-in-local-part", "mean a dot"],
  ["kim@example«,»com", "comma-in-domain", "mean a dot"],
  ["«mailto:»kim@example.com", "bad-character-in-local-part", '"mailto:"'],
  ["kim@example.com«\n»", "bad-character-in-domain", "a line break"],
  ["kim@example.com«/»inbox", "not-a-host-name", '"/"'],
  ["kim@exa«$»mple.com", "not-a-host-name", '"$"'],
  ['«"kim@example.com»', "unclosed-quote", "quote is not closed"],
  ["kim@example.com«(work»", "unclosed-comment", "( is not closed"],
  ["kim@«[192.0.2.7»", "unclosed-bracket", "[ is not closed"],
  ["kim@exam«(x)»ple.com", "misplaced-comment", "comment"],
  ['kim«"lee"»@example.com', "misplaced-quote", "quote"],
  ['«"kim@example.com"»', "misplaced-quote", "quote"],
  ["kim@example.com«<»", "bad-character-in-domain", '"<"'],
  ["Kim <«kim»>", "missing-at", "no @"],
  ["kim@example.com«”»", "not-a-host-name", '"”"'],
  ["kim@exa«–»mple.com", "not-a-host-name", '"–"'],
  ["kim@«-»example.com", "leading-hyphen", "starts with a hyphen"],
  ["kim@example«-».com", "trailing-hyphen", "ends with a hyphen"],
  ["kim@«192.0.2.7»", "numeric-top-level-domain", "brackets"],
  ["kim@«[192.0.2.256]»", "invalid-ip-address", "IP address"],
  ["kim«\u200b»@example.com", "invisible-character", "U+200B"],
  ["kim@exa«\u00ad»mple.com", "invisible-character", "U+00AD"],
  ["kim«\u{e0041}»@example.com", "invisible-character", "U+E0041"],
  ["kim«\u037e»lee@example.com", "unstable-character", "semicolon"],
  ["kim«\ud83d»@example.com", "bad-character", "U+D83D"],
  ["kim@a«\uff0f»b.example", "invalid-international-domain", "full-width"],
  ["kim«\\»@example.com", "bad-character-in-local-part", "backslash"],
  ["«(kim@example.com)»", "misplaced-comment", "without the parentheses"],
  ["kim@example.com «(work)»", "comment", "comment in parentheses"],
  ["«Kim J. Lee <kim@example.com>»", "display-name", "without a name"],
  ["«Lee, Kim <kim@example.com>»", "display-name", "without a name"],
  ["kim«\uff20»example.com", "missing-at", 'full-width "\uff20"'],
  ['«kim"example.com»', "missing-at", "no @"],
  ["kim@example.com«\u00a0»", "space-in-domain", "a space"],
  ["<@a«\u3000»b.example:kim@example.com>", "space-in-domain", "a space"],
  ["kim@example.com«，»", "invalid-international-domain", '"，"'],
  ["kim@example.com«…»", "invalid-international-domain", '"…"'],
  ["kim@my«\u2011»firm.example", "not-a-host-name", '"\u2011"'],
  ["kim@«é.xn--com-9o0a»", "not-a-host-name", "international"],
  ["kim@[192.0.2.7]«😀»", "bad-character-in-domain", '"😀"'],
  ["kim@©.example.com«©»", "symbol-in-top-level-domain", '"©"'],
  ["kim@«é\uff0d.example»", "invalid-international-domain", "international"],
  ["kim@«example.xn--com-9o0a»", "invalid-punycode", "Punycode"],
  ["kim@«xn--a.example»", "invalid-punycode", "Punycode"],
  [`«${"k".repeat(70)}»@example.com`, "local-part-too-long", "too long by 6 bytes"],
  [`«${"é".repeat(32)}k»@example.com`, "local-part-too-long", "too long by 1 byte."],
  [`kim@a.«${"b".repeat(64)}».com`, "label-too-long", "too long by 1 byte."],
  [`kim@«${"b".repeat(58)}é.com»`, "label-too-long", "too long by 3 bytes"],
  [`kim@«${"abc.".repeat(64)}com»`, "domain-too-long", "too long by 4 bytes"],
  [`kim@«${"é.".repeat(32)}com»`, "domain-too-long", "too long by 4 bytes"],
  [`«${"k".repeat(64)}@${"abc.".repeat(47)}co»`, "address-too-long", "too long by 1 byte."],
])("%j is %s", (marked, code, words) => {
  const [issue] = validate(marked.replace(/[«»]/g, "")).issues;
  expect(issue).toMatchObject({
    code,
    severity: "error",
    start: marked.indexOf("«"),
    end: marked.indexOf("»") - 1,
  });
  expect(issue.message).toContain(words);
});

test.each([
  ["kim@gmail.«\u0441»om", "\u0441"],
  ["Kim <zo«😀»@café.example>", "😀"],
])("requireAscii blames the first such character of %j", (marked, detail) => {
  const [issue] = validator().allowDisplayName().requireAscii().validate(marked.replace(/[«»]/g, "")).issues;
  expect(issue).toMatchObject({
    code: "non-ascii",
    start: marked.indexOf("«"),
    end: marked.indexOf("»") - 1,
    detail,
  });
  expect(issue.message).toContain(`"${detail}"`);
});

test("where a name is allowed, the first issue is what is wrong with it", () => {
  const { issues } = validator().allowDisplayName().validate("Lee, Kim <kim@example.com>");
  expect(issues).toMatchObject([{ code: "comma-in-name", tier: "invalid", start: 3, end: 4 }]);
});
