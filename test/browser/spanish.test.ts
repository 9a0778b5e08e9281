/** The script for a page fetches its Spanish when an element first needs it. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { reach, useBrowser } from "../support/browser.js";

const site = useBrowser();

const STRINGS = /\/lazy\/strings-es\.js$/;
const inLanguage = (lang: string) =>
  `<postal-study></postal-study><div lang="${lang}"><postal-network></postal-network></div>`;
const tableButton = (page: Page) => page.locator("postal-network [part=table-button]");

test("a Spanish page draws nothing in English while it waits, and keeps replaced strings", async () => {
  let release!: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  const page = await site.open(inLanguage("es-MX"), {
    async before(page) {
      await page.route(STRINGS, (route) => held.then(() => route.fallback()));
    },
  });
  await page.evaluate(
    `import("${site.bundle}").then(({ setStrings }) => setStrings("es", { "core.download": "Bajar" }))`,
  );
  expect(await page.locator("postal-network [part=frame]").count()).toBe(0);
  release();
  await reach(page, "postal-network");
  expect(await tableButton(page).textContent()).toContain("Ver como tabla");
  expect(await page.locator("postal-network [part=download-button]").textContent()).toContain("Bajar");
});

test("an English page fetches no Spanish until its language changes", async () => {
  const requested: string[] = [];
  const page = await site.open(inLanguage("en"), {
    before: (page) => page.on("request", (request) => requested.push(request.url())),
  });
  await reach(page, "postal-network");
  expect(requested.filter((url) => STRINGS.test(url))).toEqual([]);
  await page.evaluate(() => document.querySelector("div[lang]")!.setAttribute("lang", "es"));
  await expect.poll(() => tableButton(page).textContent(), { timeout: 20_000 }).toContain("Ver como tabla");
});

test("a Spanish page is drawn in English when its Spanish cannot be had", async () => {
  const page = await site.open(inLanguage("es"), {
    async before(page) {
      await page.route(STRINGS, (route) =>
        route.fulfill({
          contentType: "text/javascript",
          headers: { "access-control-allow-origin": "*" },
          body: "throw new Error('cut short');",
        }),
      );
    },
  });
  await reach(page, "postal-network");
  expect(await tableButton(page).textContent()).toContain("Show as table");
});
