/** When a page loads, starts, pauses and frees things. */
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { BOARD, boardFiles } from "../support/board.js";
import { frames, reach, useBrowser } from "../support/browser.js";
import { snippet } from "../support/snippets.js";

const site = useBrowser();

const guide = (words: string) =>
  snippet("publishing.md", words).replaceAll("https://cdn.example.org/traveling-mailman", site.cdn);
const MAIN = `<postal-network></postal-network><p>One.</p><plan-sampler></plan-sampler><p>Two.</p><cut-edge-histogram></cut-edge-histogram><p>Three.</p>`;

const PAGE = { width: 700, reducedMotion: true, files: boardFiles() };
const ENDLESS = `<postal-study ${BOARD} steps="1000000000"></postal-study><div id="old"><plan-sampler autostart></plan-sampler></div><div id="new"></div>`;

const sampling = (page: Page) =>
  page.evaluate(() => document.querySelector("postal-study")!.study.runs.sample);

test("the guide's first page shows the example and samples it, from one script", async () => {
  const requested: string[] = [];
  const page = await site.open(guide("<cut-edge-histogram>"), {
    script: false,
    before: (page) => page.on("request", (request) => requested.push(request.url())),
  });
  await reach(page, "[state]");
  await page.locator("plan-sampler button.primary").first().click();
  await reach(page, "cut-edge-histogram");
  await page.locator("cut-edge-histogram [part=chart] svg").first().waitFor();
  expect(await page.locator("postal-network [part=source]").textContent()).toMatch(
    /Iowa.*GeoNames.*stand-in for post offices/,
  );
  // The names of towns come later, and the map does without them.
  const needed = requested.filter((url) => !/\/lazy\/(gazetteer|towns-\w+)\.js$/.test(url));
  expect(needed.filter((url) => url.startsWith(site.cdn) && url.endsWith(".js"))).toEqual([site.bundle]);
});

test("two studies sample apart", async () => {
  const page = await site.open(
    `<postal-study ${BOARD} id="a" steps="1000"></postal-study><postal-study ${BOARD} id="b" steps="2000" chains="2"></postal-study>
    <plan-sampler study="a" autostart></plan-sampler><plan-sampler study="b" autostart></plan-sampler>`,
    PAGE,
  );
  await reach(page, "plan-sampler");
  const chains = () =>
    page
      .locator("postal-study")
      .evaluateAll((all) => all.map(({ study }) => study.results.sample?.chains.map(({ steps }) => steps)));
  await expect.poll(chains, { timeout: 90_000 }).toEqual([
    [1000, 1000, 1000, 1000],
    [2000, 2000],
  ]);
});

describe("coming and going", () => {
  test("a move leaves a run alone; the last removal frees the workers; a new element resumes", async () => {
    const page = await site.open(ENDLESS, PAGE);
    await expect.poll(async () => (await sampling(page)).steps).toBeGreaterThan(0);
    await page.evaluate(
      `document.querySelector("#new").append(document.querySelector("plan-sampler"), document.createElement("cut-edge-histogram"))`,
    );
    await reach(page, "cut-edge-histogram");
    await page.evaluate(`document.querySelector("plan-sampler").remove()`);
    await frames(page);
    expect((await sampling(page)).status).toBe("running");
    expect(page.workers()).not.toEqual([]);

    await page.evaluate(`document.querySelector("cut-edge-histogram").remove()`);
    await expect.poll(() => page.workers().length).toBe(0);
    const { status, steps } = await sampling(page);
    expect(status).toBe("paused");

    await page.evaluate(
      `document.querySelector("#old").innerHTML = "<cut-edge-histogram></cut-edge-histogram>"`,
    );
    await expect.poll(async () => (await sampling(page)).steps).toBeGreaterThan(steps);
  });

  test("emptying the page frees the workers of the example", async () => {
    const page = await site.open(
      `<plan-sampler autostart></plan-sampler><cut-edge-histogram></cut-edge-histogram>`,
    );
    await page.locator("cut-edge-histogram [part=chart] svg").first().waitFor();
    await page.evaluate(`document.body.replaceChildren()`);
    await expect.poll(() => page.workers().length).toBe(0);
  });

  test("a run that the reader paused stays paused when its element returns", async () => {
    const page = await site.open(ENDLESS, PAGE);
    await page.getByRole("button", { name: "Pause" }).click();
    await page.evaluate(`window.sampler = document.querySelector("plan-sampler"); sampler.remove()`);
    await expect.poll(() => page.workers().length).toBe(0);
    await page.evaluate(`document.body.append(sampler)`);
    await frames(page);
    expect((await sampling(page)).status).toBe("paused");
  });
});

test("nothing is loaded or started until an element nears the screen", async () => {
  const started: string[] = [];
  const page = await site.open(
    `<postal-study state="DE"></postal-study><div style="height: 5000px"></div>${MAIN}`,
    {
      before(page) {
        page.on("worker", (worker) => started.push(worker.url()));
        page.on("request", (request) => request.url().includes("/lazy/") && started.push(request.url()));
      },
    },
  );
  await page.evaluate(() => document.querySelector("postal-study")!.setAttribute("percentile", "90"));
  await frames(page, 30);
  expect(started).toEqual([]);
  expect(await page.evaluate(() => document.querySelector("postal-study")!.study.status)).toBe("idle");
  await page.evaluate("scrollTo(0, 3800)");
  await page.locator('postal-network[state="ready"]').waitFor();
  expect(await page.evaluate(() => document.querySelector("postal-study")!.study.settings.percentile)).toBe(
    90,
  );
});
