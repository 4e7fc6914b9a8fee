import { expect, test } from "vitest";
import { dotatom } from "../testing/run.js";

test("text lists the items, then the findings", async () => {
  expect(await dotatom(["parse", "Doe, Ann <ann@example.com>, Team: bob@example.com;"])).toMatchObject({
    status: 1,
    stdout: `invalid  Doe
mailbox  Ann <ann@example.com>
group    Team
  mailbox  bob@example.com

Doe, Ann <ann@example.com>, Team: bob@example.com;
^^^ missing-at: The address has no @.
`,
  });
});

test("a decoded name can neither drive the terminal nor pass for an address", async () => {
  const { stdout } = await dotatom([
    "parse",
    "=?utf-8?q?=E2=80=AE=3Cboss=40example=2Ecom=3E?= <x@example.org>",
  ]);
  expect(stdout).toContain('mailbox  "<U+202E><boss@example.com>" <x@example.org>\n');
});

test("json", async () => {
  const input = "G: Ann <a@b.c>;, x";
  const { stdout } = await dotatom(["parse", "--format", "json"], { stdin: `${input}\n` });
  const ann = {
    kind: "mailbox",
    name: "Ann",
    address: "a@b.c",
    localPart: "a",
    domain: "b.c",
    comments: [],
    route: [],
    start: 3,
    end: 14,
  };
  expect(JSON.parse(stdout)).toEqual({
    input,
    ok: false,
    addresses: [
      { kind: "group", name: "G", mailboxes: [ann] },
      { kind: "invalid", source: "x" },
    ],
    mailboxes: [ann],
    findings: [
      {
        code: "missing-at",
        severity: "error",
        tier: "invalid",
        message: "The address has no @.",
        start: 17,
        end: 18,
      },
    ],
  });
});

test("--tree, as text and as JSON", async () => {
  expect((await dotatom(["parse", "--tree", "a@b"])).stdout).toMatch(/^address-list 0-3\n {2}mailbox 0-3\n/);
  const { tree } = JSON.parse((await dotatom(["parse", "--tree", "--format=json", "a@b"])).stdout);
  expect(tree).toEqual({
    type: "address-list",
    start: 0,
    end: 3,
    source: "a@b",
    meaning: "a@b",
    codes: [],
    children: [expect.objectContaining({ type: "mailbox" })],
  });
});

test("the policy decides between a warning and an error", async () => {
  const text = "Kim J. Lee <kim@example.com>";
  expect(await dotatom(["parse", text])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("dot-in-name (warning):"),
  });
  expect(await dotatom(["parse", text, "--policy=strict"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("dot-in-name:"),
  });
});

test("--commas-in-names", async () => {
  expect((await dotatom(["parse", "--commas-in-names", "Doe, Ann <a@b.c>"])).stdout).toMatch(
    /^mailbox {2}"Doe, Ann" <a@b.c>/,
  );
});

test("endless input is refused", async () => {
  expect(await dotatom(["parse"], { stdin: "a@b,\n".repeat(300_000) })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("longer than"),
  });
});
