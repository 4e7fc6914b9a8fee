// The tests of the page. Those of the form's answer and of links are in files of their own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import "./links.js";
import { open, scenario } from "./scenario.js";
import "./sign-up-form.js";

const TABS = ["Address", "List", "Header", "Rules", "Codecs"];
const BOXES = { Address: "#text", List: "#text", Header: "#text", Rules: "#trial", Codecs: "#encoded" };

// From a timer, because the debugger lifts the ban on eval for as long as its own call lasts.
const tryEval = () =>
  new Promise((resolve) => {
    const outcome = (name) => {
      try {
        globalThis[name]("1");
        return "ran";
      } catch (error) {
        return error.name;
      }
    };
    setTimeout(() => resolve(["eval", "Function"].map(outcome)));
  });

test("the CSP blocks eval in the page and in its worker, and a violation is noticed", async (t) => {
  const { page, complaints } = await open(t);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  assert.match(policy, /^default-src 'none';/);
  assert.doesNotMatch(policy, /unsafe|http|\*/);
  assert.deepEqual(complaints, []);

  const noticed = page.waitForEvent("console", (message) => message.text() === "CSP: eval");
  assert.deepEqual(await page.evaluate(tryEval), ["EvalError", "EvalError"]);
  await noticed;
  assert.ok(complaints.includes("CSP: eval"));
  assert.deepEqual(await page.workers()[0].evaluate(tryEval), ["EvalError", "EvalError"]);

  const unprotected = await page.context().newPage();
  assert.deepEqual(await unprotected.evaluate(tryEval), ["ran", "ran"]);
});

scenario(
  "the first screen has an example, eight verdicts and the fault",
  async ({ page, texts, accepting }) => {
    assert.equal(await page.getByLabel("An e-mail address").inputValue(), "kim.lee(work)@example.com");
    const tops = await page.locator(".verdict").evaluateAll((cards) => cards.map((card) => card.offsetTop));
    assert.deepEqual(tops, Array(8).fill(tops[0]));
    assert.deepEqual(await accepting(), ["obsoleteTolerant", "rfc5322", "lenient", "jmail"]);
    assert.deepEqual(await texts("mark"), ["(work)"]);
    assert.ok((await page.locator(".reason").boundingBox()).y < page.viewportSize().height - 30);
    assert.match((await texts(".reason"))[0], /comment/);
    assert.equal(await page.locator("#parts dd").first().textContent(), "kim.lee@example.com");
    assert.equal((await texts("#tree samp")).join(""), "kim.lee(work)@example.com");
    assert.match(
      await page.locator("#status").textContent(),
      /^A sign-up form rejects this\. .* 4 of 8 policies accept it\. strict rejects/,
    );

    await page.getByRole("radio", { name: /^lenient Accepted/ }).check();
    assert.deepEqual(await texts("#chosen-title"), ["lenient accepts this address"]);
    assert.deepEqual(await texts("mark"), []);
  },
);

scenario("empty spans, invisible characters and spaces can be seen", async ({ page, press, type, texts }) => {
  await press("No domain");
  assert.ok((await page.locator("mark.between").boundingBox()).width > 5);
  await press("Invisible character");
  assert.deepEqual(await texts("mark"), ["U+200B"]);
  await type("#text", "kim\u202e@example.com\n");
  assert.deepEqual(await texts(".underlined .invisible"), ["U+202E", "LF"]);
  await type("#text", "kim@example.com ");
  assert.ok((await page.locator("mark .space").boundingBox()).width > 5);
});

scenario("lists and headers are judged, underlined and taken apart", async (playground) => {
  const { page, tab, press, type, texts, accepting } = playground;
  await tab("List");
  assert.ok((await texts("#parts dd")).includes("Renée"));
  await press("A bad item");
  assert.deepEqual(await accepting(), []);
  assert.deepEqual(await texts("mark"), ["nobody"]);
  assert.deepEqual(await texts("#parts h3"), ["1. mailbox", "2. invalid", "3. mailbox"]);

  await tab("Header");
  await type("#text", "Subject: =?utf-8?q?caf=C3=A9?=\nDate:\n Mon, 3 Mar 97 09:30 EST\n\nBody");
  assert.deepEqual(await texts("mark"), ["97", "EST"]);
  assert.deepEqual(await accepting(), ["obsoleteTolerant", "rfc5322", "lenient", "jmail"]);
  assert.deepEqual((await texts("#parts dd")).slice(0, 2), ["café", "1997-03-03T14:30:00.000Z"]);
  await press("Attachment");
  assert.equal((await accepting()).length, 8);
  assert.ok((await texts("#parts dd")).includes("résumé.pdf"));

  await tab("List");
  assert.match(await page.locator("#text").inputValue(), /nobody/);
});

scenario("the code shown runs and gives the verdict shown", async (playground) => {
  const { page, tab, press, type, texts, settled, clipboard } = playground;
  async function runShownCode() {
    await press("Copy code");
    await page.getByText("Copied").waitFor();
    const code = await clipboard();
    assert.deepEqual(await texts("#code"), [code]);
    const asJson = "console.log = (value) => process.stdout.write(JSON.stringify(value) + '\\n');";
    const options = { cwd: new URL(".", import.meta.url), input: asJson + code, encoding: "utf8" };
    const output = execFileSync(process.execPath, ["--input-type=module"], options);
    const printed = output.trim().split("\n").map(JSON.parse);
    const [outcome] = await texts("#trial-verdict");
    assert.deepEqual(printed, [outcome.startsWith("Accepted"), await texts("#trial-faults .code")]);
    const promised = Array.from(code.matchAll(/^console.*; \/\/ (.*)$/gm), (match) => JSON.parse(match[1]));
    assert.deepEqual(printed, promised);
    return printed;
  }

  await tab("Rules");
  assert.deepEqual(await runShownCode(), [true, ["possible-typo"]]);
  for (const policy of await texts("#base-policy option")) {
    await settled(page.getByLabel("Policy", { exact: true }).selectOption(policy));
    await type("#trial", "kim(work)@localhost");
    await runShownCode();
  }

  const ticks = await page.locator("#rule-list").getByRole("checkbox").all();
  for (const tick of ticks) await settled(tick.check());
  await type("#trial", 'Kim <"é \\" */"@mailinator.com>');
  const [, codes] = await runShownCode();
  assert.deepEqual(codes, [
    "domain-not-allowed",
    "blocked-domain",
    "non-ascii",
    "quotes-not-allowed",
    "quoted-identifier",
  ]);
  assert.equal((await texts("#code"))[0].match(/^ {2}\./gm).length, ticks.length);

  await type("#trial", '");\nprocess.exit(1); //\u2028\u{e0001}`\\');
  assert.equal((await runShownCode())[0], false);

  await type("#trial", "kim@gmail.com");
  await settled(page.getByLabel("Only these domains: names").fill("not..a.domain"));
  assert.match(
    (await texts("#requireOnlyDomains-problem"))[0],
    /^This rule is left out\. .*not\.\.a\.domain/,
  );
  assert.deepEqual(await runShownCode(), [true, []]);
});

scenario("the codecs work both ways, and show damage and refusals", async (playground) => {
  const { page, tab, press, type, texts, settled, clipboard } = playground;
  await tab("Codecs");
  await type("#plain", "café");
  const encodings = {
    words: "=?utf-8?b?Y2Fmw6k=?=",
    quotedPrintable: "caf=C3=A9",
    base64: "Y2Fmw6k=",
    hex: "63 61 66 c3 a9",
  };
  for (const [codec, encoded] of Object.entries(encodings)) {
    await settled(page.getByLabel("Codec", { exact: true }).selectOption(codec));
    await press("Decode this");
    assert.deepEqual(await texts("#codecs .output"), [encoded, "café"]);
    assert.deepEqual(await texts("#damage .code"), []);
  }
  await press("Copy the decoded text");
  await page.getByText("Copied").waitFor();
  assert.equal(await clipboard(), "café");
  await type("#encoded", "6g");
  assert.match((await texts("#decode-output"))[0], /^Cannot decode: Give two hexadecimal digits/);

  await press("Damaged base64");
  assert.deepEqual(await texts("#damage .code"), ["invalid-character", "invalid-padding"]);
  await press("Broken escape");
  await type("#encoded", "é a 😀 b =zz");
  assert.deepEqual(await texts("#damage mark"), ["é", "😀", "="]);
  assert.deepEqual(await texts("#damage samp"), ["é", "😀", "="]);
  await press("Not in the charset");
  assert.deepEqual(await texts("#encode-output"), [
    "Cannot encode: iso-8859-1 cannot hold U+20AC, at index 2",
  ]);
  assert.ok(await page.getByRole("button", { name: "Decode this" }).isDisabled());
});

// Chromium's TextDecoder keeps the shift state of iso-2022-jp from one call to the next.
scenario("iso-2022-jp decodes the same every time", async ({ tab, press, type, texts }) => {
  await tab("Codecs");
  await press("Japanese");
  assert.deepEqual(await texts("#decode-output"), ["山"]);
  await press("Decode this");
  assert.deepEqual(await texts("#decode-output"), ["こんにちは"]);
  await type("#encoded", "=?iso-2022-jp?q?=1B$B;3?= and =?iso-2022-jp?q?AB?=");
  assert.deepEqual(await texts("#decode-output"), ["山 and AB"]);
});

scenario("the extra charsets work in a browser", async ({ tab, type, texts }) => {
  await tab("Codecs");
  await type("#encoded", "=?cp850?q?caf=82?= =?iso-2022-kr?q?=0EGQ=0F?= =?hz?q?~{Dc~}?=");
  assert.deepEqual([await texts("#decode-output"), await texts("#damage .code")], [["café한你"], []]);
});

scenario("typed markup stays text", async ({ page, tab, type, texts }) => {
  const markup = "<img src=x onerror=alert(1)><script>alert(1)</script><b>&amp;";
  const typed = {
    Address: [`"${markup}"@example.com`, "#parts"],
    List: [`"${markup}" <kim@example.com>, ${markup}`, "#parts"],
    Header: [`<b>: ${markup}\nSubject: =?utf-8?b?${btoa(markup)}?=`, "#parts"],
    Rules: [markup, "#code"],
    Codecs: [`=?utf-8?b?${btoa(markup)}?=`, "#decode-output"],
  };
  for (const [name, [text, shownIn]] of Object.entries(typed)) {
    await tab(name);
    await type(BOXES[name], text);
    assert.ok((await texts(shownIn))[0].includes(markup), name);
    assert.equal(await page.locator("main :is(img, script, b)").count(), 0);
  }
});

scenario("the keyboard reaches every control, which has a name and shows its focus", async (playground) => {
  const { page, settled, texts } = playground;
  const { keyboard } = page;
  for (const link of await page.getByRole("link").all()) {
    await keyboard.press("Tab");
    assert.ok(await link.evaluate((it) => it.matches(":focus")));
  }
  await keyboard.press("Tab");
  for (const name of TABS) {
    assert.deepEqual(await texts('[role="tab"][aria-selected="true"]:focus'), [name]);
    const stops = page.locator(
      "#share, main :is(button, select, textarea, [tabindex], input:checked, [type=checkbox])",
    );
    const controls = await stops.filter({ visible: true }).all();
    assert.notEqual(controls.length, 0);
    for (const control of controls) {
      await keyboard.press("Tab");
      const outline = await control.evaluate((it) => it.matches(":focus") && getComputedStyle(it).outline);
      assert.match(String(outline), /solid 3px/);
      assert.match(await control.ariaSnapshot(), /^- '?\w+ "./);
    }
    for (const _ of controls) await keyboard.press("Shift+Tab");
    await settled(keyboard.press("ArrowRight"));
  }

  for (const _ of ["#share", "#language", "#text"]) await keyboard.press("Tab");
  await keyboard.press("ControlOrMeta+A");
  await settled(keyboard.type("kim..lee@example.com\n"));
  assert.deepEqual(await texts("#chosen-faults mark"), [".."]);
  await page.getByRole("radio", { checked: true }).focus();
  await keyboard.press("ArrowRight");
  assert.match((await texts("#status"))[0], /smtp rejects this address\. .*two dots/);
});

for (const [width, colorScheme] of [
  [360, "dark"],
  [900, "light"],
]) {
  scenario(
    `nothing scrolls sideways at ${width} px`,
    async ({ page, tab, type, settled, overflow }) => {
      for (const name of TABS) {
        await tab(name);
        for (const sample of await page.locator(".sample:visible").all()) {
          await settled(sample.click());
          assert.deepEqual(await overflow(), [], await sample.textContent());
        }
        const prefix = name === "Header" ? "To: " : "";
        for (const text of ["w".repeat(900), `${"(".repeat(90)}${")".repeat(90)}a`, "\u200b".repeat(200)]) {
          await type(BOXES[name], `${prefix}${text}@example.com`);
          assert.deepEqual(await overflow(), [], `${name}: ${text[0]}`);
        }
      }
    },
    { viewport: { width, height: 740 }, colorScheme },
  );
}

scenario("a huge paste is read in full, and little of it is drawn", async (playground) => {
  const { page, tab, press, type, texts, settled, accepting } = playground;
  async function paste(selector, text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.locator(selector).selectText();
    await page.keyboard.press("ControlOrMeta+V");
    await page.getByText(`${text.length.toLocaleString("en")} characters are too many`).waitFor();
  }
  const huge = {
    Address: ["a".repeat(5_000_000), "input-too-long"],
    List: [`${"kim@example.com, ".repeat(30_000)}nobody`, "missing-at"],
    Header: ["Date: x\n".repeat(30_000), "invalid-date"],
    Rules: ["a.".repeat(400_000), "missing-at"],
    Codecs: ["=?x?q?a?= b ".repeat(50_000), "unknown-charset"],
  };
  for (const [name, [text, code]] of Object.entries(huge)) {
    await tab(name);
    await settled(paste(BOXES[name], text));
    assert.ok((await texts(".faults .code:visible")).includes(code), name);
    assert.ok((await page.locator(BOXES[name]).inputValue()).length < 1000);
    assert.ok((await page.locator("main").innerText()).length < 30_000, name);
    await press("Clear");
  }

  // The page takes a click while the worker is busy, and the older answer never shows.
  await tab("List");
  await paste("#text", "a,".repeat(500_000));
  await page.getByRole("button", { name: "Everyday" }).click();
  await type("#text", "kim@example.com");
  assert.equal((await accepting()).length, 8);
});
