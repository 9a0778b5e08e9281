import { expect, test } from "vitest";
import { reach, says, useBrowser, words } from "../support/browser.js";
import { verdict } from "../support/loader.js";

const site = useBrowser();

const figure = (page, name) => page.locator(`[data-figure="${name}"]`).first();

test("the article samples as it loads, and its prose agrees with its graphics", async () => {
  const page = await site.visit("/stories/article/");
  await says(figure(page, "standing"), "it is not unusual");
  expect(await page.evaluate("scrollY")).toBe(0);
  const report = await verdict(page, "#verdict");
  await says(
    page.locator("#verdict [part=sentence]"),
    `${await words(figure(page, "share"))} of the sampled`,
  );
  const quoted = await Promise.all(
    ["points", "metres", "links", "cuts"].map((name) => words(figure(page, name))),
  );
  expect(quoted).toEqual(["1,008", "21,650 m", "5,134", "526"]);

  // What the prose says of the default settings in so many words.
  expect(Math.abs(report.shareBelow - 0.89)).toBeLessThan(0.02);
  expect([report.scores.adjacencyCutEdges.standing, report.scores.largestDeviation.standing]).toEqual([
    "high",
    "low",
  ]);
  const populations = report.reference.districts.map(({ population }) => population);
  expect(Math.max(...populations) - Math.min(...populations)).toBe(94);

  await reach(page, "#flip");
  const flips = await verdict(page, "#flip-verdict");
  expect([flips.converged, flips.chains.length, flips.stuckUnits.length]).toEqual([false, 4, 10]);
  await expect.poll(() => page.locator("[data-figure]", { hasText: "…" }).count()).toBe(0);
});

test("the prose follows the reader's changes, and playing with ε leaves the verdict alone", async () => {
  const page = await site.visit("/stories/article/");
  await reach(page, "#links");
  await page.locator("#links").getByLabel("Percentile").fill("90");
  await page.keyboard.press("Enter");
  await says(figure(page, "scale.links"), "1,584");
  expect(await words(figure(page, "links"))).toBe("5,134");

  await page.evaluate(
    `document.getElementById("iowa").study.update({ method: "flip", steps: 20000, tolerance: 0.04 })`,
  );
  await reach(page, "#verdict");
  await says(figure(page, "standing"), "no verdict");
  const quoted = await Promise.all(["share", "tolerance", "recom"].map((name) => words(figure(page, name))));
  expect(quoted).toEqual(["…", "4%", "not run"]);
});

test("the scroll story steers the map by attributes, down the page and back", async () => {
  const page = await site.visit("/stories/scroll/");
  const title = page.locator("postal-network [part=title]");
  const step = (i) =>
    page
      .locator(".step")
      .nth(i)
      .evaluate((step) => step.scrollIntoView({ block: "center" }));
  const titles = [
    /^1,008 ZIP code locations/,
    "1,584 links among",
    "5,134 links among",
    "cuts 526 of 5,134 links",
  ];
  for (const i of [0, 1, 2, 3, 1]) {
    await step(i);
    await says(title, titles[i]);
  }
  await step(4);
  await expect.poll(() => page.locator("postal-network").getAttribute("zoom-to")).toMatch("Polk");
  await says(title, titles[3]);
  expect(await page.locator("[part~=error]").count()).toBe(0);
  expect((await title.boundingBox()).y).toBeGreaterThanOrEqual(0);
});
