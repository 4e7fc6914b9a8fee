import { setTimeout } from "node:timers/promises";
import * as library from "@dotatom/policy";
import { warnOfTypos } from "@dotatom/policy/typos";
import { describe, expect, test, vi } from "vitest";
import { dotatom, scratchFile } from "../testing/run.js";

const check = (args, setting = undefined) => dotatom(["check", ...args], setting);

describe("output", () => {
  test("text has a verdict for each address and a caret under each fault", async () => {
    expect(await check(["kim@example.com", "kim..lee@example.com"])).toMatchObject({
      status: 1,
      stderr: "",
      stdout: `valid    kim@example.com
invalid  kim..lee@example.com
            ^^ consecutive-dots: The address contains two dots in a row.
`,
    });
  });

  test("text from a file has line numbers, and --only filters it", async () => {
    const { stdout } = await check(["--only", "invalid"], { stdin: "kim@example.com\nk\u202em@example.com" });
    expect(stdout).toMatch(/^ {3}2: invalid {2}k<U\+202E>m@example.com\n {16}\^{8} invisible-character/);
  });

  test("jsonl", async () => {
    const { stdout } = await check(["--format=jsonl", "--policy=smtp", '"kim"@example.com', "a..\u202e"]);
    const [valid, invalid] = stdout.split("\n");
    expect(valid).toBe(
      '{"line":1,"input":"\\"kim\\"@example.com","ok":true,"address":"kim@example.com","issues":[]}',
    );
    expect(invalid).toContain('{"line":2,"input":"a..\\u202e","ok":false,"address":null,"issues":[{"code":');
    expect((await check(["--format=jsonl", "a..b@example.com"])).stdout).toContain(
      '"issues":[{"code":"consecutive-dots","severity":"error","tier":"malformed","message":"The address contains two dots in a row.","start":1,"end":3}]}\n',
    );
  });

  test("a valid address's record is what JSON.stringify would write", async () => {
    const inputs = [
      "k!#$%&'*+/=?^_`{|}~@example.com",
      "zoë@example.com",
      '"k\\\\m"@example.com',
      "k@[192.0.2.7]",
    ];
    const records = inputs.map((input, index) => ({
      line: index + 1,
      input,
      ok: true,
      address: input,
      issues: [],
    }));
    const { stdout } = await check(["--format=jsonl", "--policy=smtp", ...inputs]);
    expect(stdout).toBe(records.map((record) => `${JSON.stringify(record)}\n`).join(""));
  });

  test("only the first issues of an address are written", async () => {
    const input = `${"a..".repeat(500)}b@example.com`;
    expect(JSON.parse((await check(["--format=jsonl", input])).stdout).issues.length).toBe(100);
    expect((await check([input])).stdout).toMatch(/and \d+ more issues\n$/);
  });

  test("csv keeps the columns, and no cell is a formula", async () => {
    const stdin =
      '@name;email;note\n"Doe, ""A""";=x@example.com; +1\nBob;bob\n-1;kim@example.com;"a\nb";\t=2\n';
    expect((await check(["--format", "csv"], { stdin })).stdout.split("\r\n")).toEqual([
      "'@name,email,note,dotatom_line,dotatom_ok,dotatom_address,dotatom_codes,dotatom_messages",
      `"Doe, ""A""",'=x@example.com,' +1,2,true,'=x@example.com,,`,
      "Bob,bob,,3,false,,missing-at,The address has no @.",
      `'-1,kim@example.com,"a\nb",4,true,kim@example.com,,,"'\t'=2"`,
      "",
    ]);
  });

  test("csv has no formula for a spreadsheet that splits at semicolons or tabs either", async () => {
    const stdin = 'email,a,b,c,d\nkim@example.com,x;=1+1;,"x\n @A1","x;""=1",x; y\n';
    expect((await check(["--format", "csv"], { stdin })).stdout.split("\r\n")[1]).toBe(
      `kim@example.com,"x;'=1+1;","x\n' @A1","x;'""=1","x; y",2,true,kim@example.com,,`,
    );
  });

  test("csv makes up the headings that a file lacks", async () => {
    expect((await check(["--format", "csv"], { stdin: "kim@example.com" })).stdout).toMatch(
      /^input,dotatom_line/,
    );
    expect((await check(["--format", "csv"], { stdin: "1,kim@example.com" })).stdout).toMatch(
      /^column_1,column_2,dotatom_line/,
    );
  });

  test.each([
    [{ columns: 80 }, true],
    [{}, false],
    [{ columns: 80, env: { NO_COLOR: "1" } }, false],
    [{ columns: 80, env: { TERM: "dumb" } }, false],
    [{ env: { FORCE_COLOR: "1" } }, true],
  ])("colour with %j: %s", async (setting, hasColour) => {
    expect((await check(["kim"], setting)).stdout.includes("\x1b[")).toBe(hasColour);
  });

  test("progress shows on a terminal only, and is gone before the summary", async ({ onTestFinished }) => {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    const args = ["--only", "invalid", "--file", scratchFile("list.txt", "kim@example.com\n")];
    const summary = "Checked 1 address: 1 valid, 0 invalid.\n";
    expect((await check(args, { columns: 80 })).stderr).toBe(
      `\r100%: 1 checked, 0 invalid\x1b[K\r\x1b[K${summary}`,
    );
    expect((await check(args)).stderr).toBe(summary);
  });

  test("a closed pipe ends even an endless input quietly, and a full disk is an error", async () => {
    async function* endless() {
      for (;;) yield Buffer.from("kim@example.com\n".repeat(500));
    }
    expect(await check([], { stdin: endless(), writeError: "EPIPE" })).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(await check([], { stdin: endless(), writeError: "ENOSPC" })).toMatchObject({
      status: 2,
      stderr: "dotatom: Cannot write the output: ENOSPC\n",
    });
  });
});

describe("the validator", () => {
  test.each([
    ["kim@localhost", "--policy strict", 0],
    ['"kim lee"@example.com', "--policy smtp", 0],
    ["kim @example.com", "--policy obsolete-tolerant", 0],
    ["kim..lee@example.com", "--allow comment,consecutive-dots", 0],
    ["Kim <kim@example.com>", "--allow-display-name", 0],
    ["kim.@example.com", "--allow-nonstandard-dots", 0],
    ["kim@example.com", "--disallow-domains a.example --disallow-domains example.com", 1],
    ["kim@mail.example.com", "--disallow-domains example.com --subdomains", 1],
    ["kim@p\u0430ypal.com", "--disallow-confusables", 1],
    ["kim@example.com", "--disallow-reserved-domains", 1],
    ["zoë@example.com", "--require-ascii", 1],
    ["kim@example.com", "--require-only-domains example.org", 1],
    ["kim@example.com", "--require-only-top-level-domains org,net", 1],
  ])("%s changes its verdict with %s", async (address, flags, status) => {
    expect((await check([address])).status).toBe(1 - status);
    expect((await check([address, ...flags.split(" ")])).status).toBe(status);
  });

  test.each([
    ["kim@[192.0.2.7]", "--disallow-ip-domain"],
    ["kim@localhost", "--require-top-level-domain"],
    ['"kim lee"@example.com', "--disallow-quoted-local-part"],
  ])("%s passes smtp until %s", async (address, flag) => {
    expect((await check([address, "--policy", "smtp"])).status).toBe(0);
    expect((await check([address, "--policy", "smtp", flag])).status).toBe(1);
    expect((await check([address, flag])).stdout).toBe((await check([address])).stdout);
  });

  test("a typo is a warning", async () => {
    expect(await check(["--warn-of-typos", "kim@gmial.com"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^valid .*\n {13}\^{9} possible-typo \(warning\)/),
    });
  });

  test.each(["de", "es", "fr", "ja", "pt-BR", "zh_CN.UTF-8"])(
    "--locale %s translates the messages",
    async (name) => {
      const language = name.slice(0, 2);
      const locale = (await import(`../../../policy/src/locales/${language}.ts`))[language];
      const translated = library.strictValidator().withRule(warnOfTypos()).withMessages(locale);
      for (const input of ["kim..lee@example.com", "kim@gmial.com"]) {
        const { stdout } = await check(["--locale", name, "--warn-of-typos", "--format=jsonl", input]);
        expect(JSON.parse(stdout).issues[0].message).toBe(translated.validate(input).issues[0].message);
        expect(stdout).not.toMatch(/two dots|Did you mean/);
      }
    },
  );

  const config = (source) => {
    vi.stubGlobal("kit", { ...library, setTimeout });
    return ["--config", scratchFile("config.mjs", source)];
  };

  test("--config takes a default or a sole export, and the flags add to it", async () => {
    for (const start of ["export default", "export const signUp ="]) {
      const args = config(`${start} kit.validator().withRule((email) => email.localPart !== "root");`);
      const { stdout } = await check([...args, "--require-ascii", "--only=valid", "root@a", "é@a", "kim@a"]);
      expect(stdout).toBe("valid    kim@a\n");
    }
  });

  test("an asynchronous validator's verdicts stay in order", async () => {
    const args = config(
      "export default kit.validator().withAsyncRule((e) => kit.setTimeout(+e.localPart, +e.localPart > 5));",
    );
    expect((await check([...args, "--only=valid", "30@a", "1@a", "9@a"])).stdout).toBe(
      "valid    30@a\nvalid    9@a\n",
    );
  });

  test.each([
    ["export default 1;", "exports no validator"],
    ["export const a = kit.validator(), b = kit.validator();", "exports several validators"],
    ["throw new Error('broken');", "config.mjs: broken"],
    ["export default kit.validator().withRule(() => { throw new Error('down'); });", 'line 1, "kim@a": down'],
  ])("the config %j is an error", async (source, message) => {
    expect(await check([...config(source), "kim@a"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test("a file given as an address earns a hint", async () => {
    expect((await check([scratchFile("list.txt", "")])).stderr).toContain("put --file before it");
  });
});
