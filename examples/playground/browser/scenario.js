// Opens the built page from file://, as a person would.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { buildPlayground } from "../build.js";
import { launchChromium } from "./chromium.js";

/** The built page. */
export const url = buildPlayground().href;

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser?.close());

/** Opens the playground. `complaints` collects console errors, CSP violations, dialogs and requests. */
export async function open(t, options) {
  const context = await browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  t.after(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  const complaints = [];
  page.on("console", (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  context.on("request", (request) => {
    if (request.url().split("#")[0] !== url && !/^(?:blob|data):/.test(request.url()))
      complaints.push(request.url());
  });
  await page.addInitScript(() => {
    addEventListener("securitypolicyviolation", ({ blockedURI }) => console.error(`CSP: ${blockedURI}`));
  });
  await page.goto(url);

  const settled = async (action) => {
    await action;
    await page.locator('main[aria-busy="false"]').waitFor();
    assert.equal(await page.locator("#failure").textContent(), "");
  };
  await settled();
  return {
    page,
    complaints,
    settled,
    tab: (name) => settled(page.getByRole("tab", { name }).click()),
    press: (name) => settled(page.getByRole("button", { name, exact: true }).click()),
    type: (selector, text) => settled(page.locator(selector).fill(text)),
    texts: (selector) => page.locator(selector).allTextContents(),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    accepting: () => page.locator('.verdict[data-ok="true"] .name').allTextContents(),
    overflow: () =>
      page.evaluate(() =>
        [document.documentElement, ...document.querySelectorAll(".card, .scrolls, textarea")]
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map((box) => box.id || box.className || box.tagName),
      ),
  };
}

/** A test that opens the playground, and fails on any complaint. */
export const scenario = (name, steps, options) =>
  test(name, async (t) => {
    const playground = await open(t, options);
    await steps(playground, t);
    assert.deepEqual(playground.complaints, []);
  });
