import { tmpdir } from "node:os";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkList as check } from "../testing/check-list.js";
import { latin1, utf16, utf32 } from "../testing/encodings.js";
import { dotatom, scratchFile } from "../testing/run.js";

const [A, B, C] = ["kim@example.com", "lee@example.org", "ann@example.net"];

describe("encodings and line ends", () => {
  const table = `name,email\nZoë,zoë@example.com\n"Doe,\nAnn",${C}\nKim,kim..lee@example.com\n`;
  test.each([
    ["UTF-8", table],
    ["UTF-8 with a mark", `\ufeff${table}`],
    ["UTF-16LE with a mark", utf16(`\ufeff${table}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${table}`).swap16()],
    ["UTF-16LE", utf16(table)],
    ["UTF-16BE", utf16(table).swap16()],
    ["UTF-32LE with a mark", utf32(`\ufeff${table}`)],
    ["UTF-32BE with a mark", utf32(`\ufeff${table}`).swap32()],
    ["UTF-32LE", utf32(table)],
    ["UTF-32BE", utf32(table).swap32()],
    ["windows-1252", latin1(table)],
    ["CRLF", table.replaceAll("\n", "\r\n")],
    ["CR", table.replaceAll("\n", "\r")],
    ["mixed line ends", table.replace("\n", "\r").replace("\n", "\r\n")],
    ["no last line end", table.trim()],
    ["Ctrl-Z at the end", `${table}\x1a`],
  ])("%s", async (_, file) => {
    expect((await check(file)).rows).toEqual(["2 zoë@example.com", `3 ${C}`, "5 kim..lee@example.com"]);
  });

  test("chunks may end anywhere", async () => {
    const text = `name,email\r\n${`"山田,\r\n😀",zoë@example.com\r\n`.repeat(1200)}`;
    const expected = Array.from({ length: 1200 }, (_, index) => `${2 + 2 * index} zoë@example.com`);
    for (const file of [text, utf16(text), utf32(text)])
      expect((await check(file, [], 37)).rows).toEqual(expected);
  });

  test("windows-1252 that shows late is read and named, and UTF-8 around it is kept", async () => {
    const file = Buffer.concat([
      Buffer.from(`${A}\n`.repeat(9000)),
      latin1("\x9cuf@example.com\n"),
      Buffer.from("é@example.com"),
    ]);
    const { rows, stderr } = await check(file);
    expect(rows.slice(-2)).toEqual(["9001 œuf@example.com", "9002 é@example.com"]);
    expect(stderr).toMatch(/Line 9001 is not UTF-8.*windows-1252.*--charset/);
  });

  test("--charset names another code page, and bytes outside it fail their address", async () => {
    expect((await check(latin1("\xe8\xe2\xe0\xed@example.com"), ["--charset", "windows-1251"])).rows).toEqual(
      ["1 иван@example.com"],
    );
    const { records } = await check(latin1("zo\xeb@example.com"), ["--charset", "utf-8"]);
    expect(records).toMatchObject([{ ok: false, issues: [{ code: "undecodable-bytes", start: 2, end: 3 }] }]);
    expect((await check(A, ["--charset", "klingon"])).stderr).toContain('"klingon" is not a known charset');
  });
});

describe("layouts", () => {
  test.each([
    ["a list", `${A}\n\n  ${B}\u00a0\n,,\n`, [`1 ${A}`, `3 ${B}`]],
    [
      "a list that starts with bad lines",
      `plainaddress\ninvalid-email\nmail.example.com\n${A}`,
      ["1 plainaddress", "2 invalid-email", "3 mail.example.com", `4 ${A}`],
    ],
    [
      "quotes and commas in a list",
      `"kim lee"@example.com\nkim,lee@example.com\n"${B}\n${A}\n"${C}"`,
      ['1 "kim lee"@example.com', "2 kim,lee@example.com", `3 "${B}`, `4 ${A}`, `5 "${C}"`],
    ],
    [
      "a list of mostly slips",
      `kim,lee@example.com\nann,doe@example.com\nkim@example,com\n${A}`,
      ["1 kim,lee@example.com", "2 ann,doe@example.com", "3 kim@example,com", `4 ${A}`],
    ],
    [
      "two addresses on a line of a list",
      `${A}; ${B}\n${C}\na|b@example.com`,
      [`1 ${A}`, `1 ${B}`, `2 ${C}`, "3 a|b@example.com"],
    ],
    [
      "names in a list",
      `"Doe, Ann" <${C}>\nDoe, Kim <${A}>\n${B}`,
      [`1 "Doe, Ann" <${C}>`, `2 Doe, Kim <${A}>`, `3 ${B}`],
    ],
    ["a heading among the data of a list", `${A}\nemail`, [`1 ${A}`, "2 email"]],
    ["one column with a header", `E-mail\nkim,lee@example.com\n"${A}"`, ["2 kim,lee@example.com", `3 ${A}`]],
    ["one column below a title", `E-mail list\n\nE-mail address\n${A}`, [`4 ${A}`]],
    ["one column below a title with commas", `Members, March, 2024\nEmail\n${A}`, [`3 ${A}`]],
    ["one quoted column", `"${A}"\n"""kim lee""@example.com"`, [`1 ${A}`, '2 "kim lee"@example.com']],
    [
      "quotes that a list needed",
      `${A}\n${B}\n"""kim lee""@example.com"`,
      [`1 ${A}`, `2 ${B}`, '3 "kim lee"@example.com'],
    ],
    ["a separator after each address", `${A};\n${B};\n${C}`, [`1 ${A}`, `2 ${B}`, `3 ${C}`]],
    ["semicolons", `Name;Betrag;E-Mail-Adresse\nDoe, Ann;1,5;${C}`, [`2 ${C}`]],
    ["tabs", `Doe, Ann\t${C}\nLee, Kim\t${A}`, [`1 ${C}`, `2 ${A}`]],
    ["pipes", `name|email\nKim|${A}`, [`2 ${A}`]],
    ["a sep= line", `\ufeffsep=:\nname:email\nKim:${A}`, [`3 ${A}`]],
    ["a title and notes", `E-mail list,,\nQuestions to,${B},\n,,\nid,name,email\n1,Kim,${A}`, [`5 ${A}`]],
    ["a note with an address over the address column", `Owner,${B}\n\nname,email\nKim,${A}`, [`4 ${A}`]],
    ["a title with a stray quote", `"Members\nname,email\nKim,${A}`, [`3 ${A}`]],
    ["a title with no header", `Members,\n,\n${A},Kim\n${B},Lee`, [`3 ${A}`, `4 ${B}`]],
    ["headings in unknown words", `Lista, 2024\n\nimię,skrzynka\nBob,brak\nKim,${A}`, ["4 brak", `5 ${A}`]],
    [
      "no header and a bad first row",
      `Kim,kim.example.com\nBob,no email\nLee,${B}`,
      ["1 kim.example.com", "2 no email", `3 ${B}`],
    ],
    ["no header and a numbered first row", `1,oops\n2,${B}`, ["1 oops", `2 ${B}`]],
    [
      "other columns that mention e-mail",
      `Email opt-in,Twitter,Site,Notes,Contact\nyes,@kim,https://x.example/@kim.l,ask ${B},${A}`,
      [`2 ${A}`],
    ],
    ["a header over no sound address", "name,email\nKim,kim\nLee,lee", ["2 kim", "3 lee"]],
    ["padding", `name , email\n "Doe, Ann" ,\u00a0"${C}" \nKim, ${A}\u00a0`, [`2 ${C}`, `3 ${A}`]],
    ["empty rows, and a row without an address", `name,email\n,\n \nKim,\nLee,${B}`, ["4 ", `5 ${B}`]],
    [
      "ragged rows",
      `name,email,city\nKim,${A}\nBob\nDoe, Ann,${C},Rome\nLee,${B},Oslo,x`,
      [`2 ${A}`, "3 ", "4 Ann", `5 ${B}`],
    ],
    ["a stray quote", `name,email\n"Kim,${A}\nLee,"${B}\n"Ann",${C}`, [`2 ${A}`, `3 "${B}`, `4 ${C}`]],
    [
      "quotes inside cells",
      `name,email\n5" Kim,"kim lee"@example.com\nLee,${B}`,
      ['2 "kim lee"@example.com', `3 ${B}`],
    ],
    ["joined files", `\ufeffname,email\nKim,${A}\n\ufeffname,email\nLee,${B}`, [`2 ${A}`, `4 ${B}`]],
    ["a block copied from Markdown", `\`\`\`csv\n${A}\n\`\`\``, [`2 ${A}`]],
    ["headings in other scripts", `名前,メールアドレス\n山田,やまだ`, ["2 やまだ"]],
    ["a bad line that could be a heading", `oops\nuser\n${A}`, ["1 oops", "2 user", `3 ${A}`]],
    ["a Korean heading", `이메일\n${A}`, [`2 ${A}`]],
  ])("%s", async (_, file, rows) => {
    expect((await check(file)).rows).toEqual(rows);
  });

  test("a stray quote does not swallow a long file", async () => {
    const { rows } = await check(`name,email\n"Kim,${A}\n${`Lee,${B}\n`.repeat(60_000)}Ann",${C}`);
    expect(rows.length).toBe(60_002);
    expect(rows.at(-1)).toBe(`60003 ${C}`);
  });

  test("a quoted cell that holds rows is pointed out", async () => {
    const { stderr } = await check(`name,email\n"Kim,${A}\nLee,${B}\nAnn",${C}`);
    expect(stderr).toContain("A quoted cell on line 2 runs over lines that look like rows");
  });

  test("all that is left out is accounted for", async () => {
    const { stderr } = await check(
      `Members\nname,email\nKim,${A}\n,\nname,email\nLee,lee\nBob,bob\nAnn,a..n@example.com\n`,
    );
    expect(stderr).toBe(`dotatom: Skipping line 1 as a title: "Members".
dotatom: Checking column 2 ("email"), below the header on line 2.
Checked 4 addresses: 1 valid, 3 invalid. Skipped 1 empty row and 1 repeated header.
  2  missing-at
  1  consecutive-dots
`);
  });

  test("a giant line is one short verdict", async () => {
    const { records } = await check(`${A}\n${"k".repeat(5_000_000)}\n${B}\n`);
    expect(records.map(({ line, ok }) => [line, ok])).toEqual([
      [1, true],
      [2, false],
      [3, true],
    ]);
    expect(records[1]).toMatchObject({ input: "k".repeat(100), issues: [{ code: "input-too-long" }] });
  });
});

describe("choosing by hand", () => {
  const two = `name,Work e-mail,Home e-mail\nKim,${A},${B}\n`;

  test.each([two, `${A},${B}\n${C},${A}`])("two address columns in %j are an error", async (file) => {
    expect(await check(file)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/Columns \d.*--column/),
    });
  });

  test("a second address column is pointed out when only one is headed so", async () => {
    const { rows, stderr } = await check(`manager,email\n${A},${B}`);
    expect(rows).toEqual([`2 ${B}`]);
    expect(stderr).toMatch(/column 1 \("manager"\).*--column/);
  });

  test("no address column is an error", async () => {
    expect((await check("name,city\nKim,Oslo")).stderr).toMatch(
      /No column.*--column: 1 \("name"\), 2 \("city"\)/,
    );
  });

  test.each([
    [two, ["--column", "home E-MAIL"], [`2 ${B}`]],
    [two, ["--column", "2"], [`2 ${A}`]],
    ["who;where\nkim;oslo", ["--column", "where"], ["2 oslo"]],
    ["kim,lee@example.com", ["--delimiter", "none"], ["1 kim,lee@example.com"]],
    [`Kim ${A}`, ["--delimiter", " "], [`1 ${A}`]],
    [`Bob,oops\nKim,${A}`, ["--header-line", "0"], ["1 oops", `2 ${A}`]],
    [`${B}\nSkrzynka\n${A}`, ["--header-line", "2"], [`3 ${A}`]],
  ])("%j with %j", async (file, args, rows) => {
    expect((await check(file, args)).rows).toEqual(rows);
  });

  test.each(["phone", "4", "0"])("--column %s lists the columns", async (column) => {
    expect(await check(two, ["--column", column])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('1 ("name"), 2'),
    });
  });
});

describe("files that are no list", () => {
  test.each([
    [latin1("PK\x03\x04\x14\0[Content_Types].xml"), /workbook.*Save it as CSV/],
    [latin1("PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet"), /workbook.*Save it as CSV/],
    [latin1("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), /workbook.*Save it as CSV/],
    [gzipSync(A), /compressed/],
    [`[{"email": "${A}"}]`, /JSON/],
    [Buffer.from(Array.from({ length: 999 }, (_, index) => index * 7)), /not a text file/],
    [Buffer.alloc(999), /not a text file/],
    ["", /no addresses/],
    ["name,email\n", /no addresses/],
    ["name\tcontact\n", /no addresses|No column/],
  ])("case %# is refused with its cause", async (content, message) => {
    const outcome = await dotatom(["check", "--file", scratchFile("list.csv", content)]);
    expect(outcome).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("a directory and a missing file", async () => {
    expect((await dotatom(["check", "--file", tmpdir()])).stderr).toContain("it is a directory");
    expect(await dotatom(["check", "--file", "no\x1b[2Jfile"])).toMatchObject({
      status: 2,
      stderr: 'dotatom: Cannot read "no<U+001B>[2Jfile": there is no such file.\n',
    });
  });
});

describe("uneven rows", () => {
  test.each([
    [`\t${A}\n${B}\t\n \t\t${C}\n`, [`1 ${A}`, `2 ${B}`, `3 ${C}`]],
    [`Email\n\t${A}\n\t${B}\n`, [`2 ${A}`, `3 ${B}`]],
  ])("tabs that only indent %j make no columns", async (file, rows) => {
    expect(await check(file)).toMatchObject({ status: 0, rows });
  });

  test("text past the header's last column gets a note, since it may be part of the address", async () => {
    const { stderr } = await check(`name,email\nLee,${B},,\n${"Kim,kim@example.co,uk\n".repeat(7)}`);
    expect(stderr.match(/\d(?= has more cells than the header)/g)).toEqual(["3", "4", "5", "6", "7"]);
  });

  test.each(["Kim", '"Kim"'])("a row from %s on may have as many cells as a spreadsheet", async (name) => {
    const row = (cells) => `${name},${A}${",".repeat(cells - 2)}\n`;
    const { records } = await check(`name,email\n${row(16_384)}${row(16_385)}${row(2)}`);
    expect(records).toMatchObject([
      { line: 2, ok: true },
      { line: 3, issues: [{ code: "input-too-long", message: "The row has more than 16,384 cells." }] },
      { line: 4, ok: true },
    ]);
  });
});
