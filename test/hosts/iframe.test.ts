import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { axeViolations, overflow, reach, useBrowser } from "../support/browser.js";
import { snippet } from "../support/snippets.js";

const site = useBrowser();

const guide = (words: string) =>
  snippet("publishing.md", words)
    .replaceAll("https://cdn.example.org/traveling-mailman", site.cdn)
    .replace("https://pym.nprapps.org/", "/node_modules/pym.js/dist/");
const contentHeight = (page: Page) =>
  page
    .frameLocator("iframe")
    .locator("body")
    .evaluate((body) => Math.ceil(body.getBoundingClientRect().height));

test("the guide's iframe shows the elements and settings of its address", async () => {
  const page = await site.open(guide("<iframe"), { script: false });
  const frame = page.frameLocator("iframe");
  await frame.locator('postal-network[state="ready"]').waitFor();
  expect(await frame.locator("main > *").count()).toBe(1);
  expect(await frame.locator("postal-study").evaluate(({ study }) => study.results.network.percentile)).toBe(
    90,
  );
  await frame.getByRole("button", { name: "Descargar" }).waitFor();
});

test("pym.js fits the frame to its content as that grows and shrinks", async () => {
  const page = await site.open(guide("pym.Parent"), { script: false });
  const gap = async () => (await page.locator("iframe").boundingBox())!.height - (await contentHeight(page));
  const table = page.frameLocator("iframe").getByRole("button", { name: "Show as table" }).first();
  await table.waitFor();
  await expect.poll(gap).toBe(0);
  const closed = await contentHeight(page);
  await table.click();
  await expect.poll(() => contentHeight(page)).toBeGreaterThan(closed);
  await expect.poll(gap).toBe(0);
  await table.click();
  await expect.poll(async () => (await page.locator("iframe").boundingBox())!.height).toBe(closed);
  await page.setViewportSize({ width: 360, height: 800 });
  await expect.poll(() => contentHeight(page)).not.toBe(closed);
  await expect.poll(gap).toBe(0);
});

test.each(["allow-scripts allow-same-origin", "allow-scripts"])(
  "an AMP host hears embed-size from a frame with sandbox=%j",
  async (sandbox) => {
    const page = await site.open(
      `<script>addEventListener("message", ({ data }) => (window.heard = data))</script>
    <iframe title="Map" sandbox="${sandbox}" width="600" src="${site.cdn}/embed.html?elements=postal-network#amp=1"></iframe>`,
      { script: false },
    );
    await page.frameLocator("iframe").locator('postal-network[state="ready"]').waitFor();
    await expect
      .poll(() => page.evaluate("heard"))
      .toEqual({ sentinel: "amp", type: "embed-size", height: await contentHeight(page) });
  },
);

test("with no query it shows the three main elements", async () => {
  const page = await site.visit(`${site.cdn}/embed.html?theme=dark`, { width: 360 });
  await reach(page, "main > *");
  expect(
    await page
      .locator("main > *")
      .evaluateAll((all) => all.map((element) => `${element.localName} ${element.dataset.scheme}`)),
  ).toEqual(["postal-network dark", "plan-sampler dark", "cut-edge-histogram dark"]);
  expect(await overflow(page)).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
});

test("the address chooses only our elements and their settings", async () => {
  const query = "elements=postal-network,marquee&worker-url=/other.js&onclick=1&study=x&layers=points&seed=5";
  const page = await site.visit(`${site.cdn}/embed.html?${query}`);
  await reach(page, "postal-network");
  expect(await page.getByRole("alert").textContent()).toContain('There is no element "marquee"');
  expect(await page.locator("marquee, [onclick], [worker-url], [study]").count()).toBe(0);
  expect(await page.locator("postal-study[seed='5'], postal-network[layers=points]").count()).toBe(2);
});

test("it can show every visual element", async () => {
  const page = await site.open("");
  const tags = await page.evaluate<string[]>(`import("${site.cdn}/all-elements.js").then((api) =>
    Object.values(api).filter((value) => value.prototype instanceof HTMLElement).map((element) => customElements.getName(element)))`);
  const visual = tags.filter((tag) => tag !== "postal-study");
  const embed = await site.visit(`${site.cdn}/embed.html?elements=${visual}`);
  await embed.locator("[state]").first().waitFor();
  expect(await embed.locator("main > [state]").count()).toBe(visual.length);
});
