// The links to the manual, and those that share an input.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { scenario, url } from "./scenario.js";

const SHARE = "Copy a link to this input";

/** The selected tab and the state of each control that can be seen. */
const stateOf = (page) =>
  page
    .locator('[aria-selected="true"], main :is(textarea, select, input)')
    .filter({ visible: true })
    .evaluateAll((controls) => controls.map(({ id, value, checked }) => [id, value, checked]));

scenario("the install line is the README's, and the links lead to the manual", async ({ page, texts }) => {
  const links = await page.locator("nav a").evaluateAll((all) => all.map(({ href }) => href));
  assert.ok(links.length > 1);
  assert.deepEqual(
    links.filter((link) => !existsSync(new URL(link))),
    [],
  );
  const [install] = await texts("#install");
  assert.match(install, /^npm install /);
  assert.ok(readFileSync(new URL(links[0]), "utf8").includes(`\n${install}\n`));
});

scenario("a link is made only on request, and brings back each tab's input", async (playground) => {
  const { page, tab, type, press, texts, settled, clipboard } = playground;
  const text = 'zoë+a&b=#%41 "😀"\n<b>@gmail';
  const edits = {
    Address: ["#text", () => page.getByLabel("Language").selectOption("ja")],
    List: ["#text", () => page.getByRole("radio", { name: /^lenient/ }).check()],
    Header: ["#text"],
    Rules: ["#trial", () => page.getByRole("checkbox", { name: "Only these domains" }).check()],
    Codecs: ["#plain", () => page.getByLabel("Charset").selectOption("cp850")],
  };
  for (const [name, [box, choose]] of Object.entries(edits)) {
    await tab(name);
    await type(box, text);
    await settled(choose?.());
    assert.deepEqual(await texts("#share-link"), [""]);

    await press(SHARE);
    await page.getByText("Copied").waitFor();
    const link = await clipboard();
    assert.ok(link.startsWith(`${url}#`));
    assert.deepEqual([await texts("#share-link a"), page.url()], [[link], url]);

    const other = await page.context().newPage();
    await other.goto(link);
    await other.locator('main[aria-busy="false"]').waitFor();
    assert.deepEqual(await stateOf(other), await stateOf(page), name);
    await other.close();
  }
  await type("#plain", "edited");
  assert.deepEqual(await texts("#share-link, #share-status"), ["", ""]);
});

scenario("an input too long for a link is refused, not cut", async ({ type, press, texts }) => {
  await type("#text", "é".repeat(2000));
  await press(SHARE);
  assert.match((await texts("#share-status"))[0], /too long/);
  assert.deepEqual(await texts("#share-link"), [""]);
});

scenario("unknown values in a link are ignored", async ({ page, texts, settled }) => {
  await page.goto(`${url}#tab=address&policy=constructor&language=__proto__&text=%zz<b>`);
  await settled(page.locator(".underlined", { hasText: "%zz<b>" }).waitFor());
  assert.deepEqual(await texts("#chosen-title"), ["strict rejects this address"]);
  assert.equal(await page.getByLabel("Language").inputValue(), "en");

  await tabAfter("#tab=codecs&codec=x&charset=x", "Codecs");
  assert.equal(await page.getByLabel("Charset").inputValue(), "utf-8");
  await tabAfter("#tab=nowhere", "Address");

  async function tabAfter(fragment, name) {
    await page.goto(url + fragment);
    await settled(page.getByRole("tab", { name, selected: true }).waitFor());
  }
});
