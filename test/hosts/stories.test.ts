import { expect, test } from "vitest";
import { stories } from "../../scripts/gallery.js";
import { axeViolations, COLOUR_RULES, frames, overflow, reach, useBrowser } from "../support/browser.js";

const site = useBrowser();

test.each(stories().map(({ path }) => path))("%s", async (path) => {
  const page = await site.visit(`/stories/${path}`, { width: 360, reducedMotion: true });

  await page.locator("[state]").first().waitFor({ state: "attached" });
  for (const state of ["ready", "error", "loading"]) {
    const selector = state === "ready" ? "[state]:not([data-expect]):visible" : `[data-expect="${state}"]`;
    if (await page.locator(selector).count()) await reach(page, selector, state);
  }
  expect(await overflow(page)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);

  await page.emulateMedia({ colorScheme: "dark" });
  await frames(page);
  expect(await axeViolations(page, COLOUR_RULES)).toEqual([]);

  const undefinedTags = await page.evaluate(() =>
    [...document.querySelectorAll(":not(:defined)")].map(({ localName }) => localName),
  );
  expect(undefinedTags).toEqual([]);
  // The browser itself reports the missing file of a story that is about one.
  const showsError = (await page.locator('[part~="error"]').count()) > 0;
  expect(site.logged.filter((text) => !(showsError && text.includes("404")))).toEqual([]);
});

test("the gallery links to every story", async () => {
  const page = await site.visit("/stories/", { width: 360 });
  const links = await page
    .locator("main a")
    .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  expect(links.sort()).toEqual(
    stories()
      .map(({ path }) => `/stories/${path}`)
      .sort(),
  );
  expect(
    stories()
      .filter(({ summary }) => !summary)
      .map(({ path }) => path),
  ).toEqual([]);
  expect(await overflow(page)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
});
