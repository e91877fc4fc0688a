// Playwright drives only its own build of Firefox, so the installed one is driven through Puppeteer.
import puppeteer from "puppeteer-core";

import { findBrowser } from "../../scripts/browsers.js";
import { expect, test } from "./support.js";

test("the main flow works in Firefox", async ({ site }) => {
  test.slow();
  const executablePath = findBrowser("SAMELANG_FIREFOX", ["firefox-esr", "firefox"]);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  try {
    const page = await browser.newPage();
    const textOf = (selector) => expect.poll(() => page.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector));
    await page.goto(`${site.url}#left=(a|b)*ab&right=&lang=en`);
    await page.waitForSelector("#right");
    await page.type("#right", "(a*b*)*a");
    await textOf("[aria-label=Verdict]").toMatch(/^Not equivalent.*Only the second accepts a/);
    await page.type("#right", "b");
    await textOf("[aria-label=Verdict]").toMatch(/^Equivalent/);
    await textOf(".board[aria-busy=false] .panel.right svg:has(.solid)").toMatch(/q0.*q1.*q2/);
    await page.click("#step-through");
    await page.waitForSelector("#next-step");
    await page.keyboard.press("End");
    await textOf("[aria-label=Explanation]").toContain("so the two are equivalent");
    await page.reload();
    await textOf("[aria-label=Explanation]").toContain("so the two are equivalent");
  } finally {
    await browser.close();
  }
});
