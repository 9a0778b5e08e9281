import { expect, test } from "vitest";
import { reach, says, useBrowser, words } from "../support/browser.js";
import { verdict } from "../support/loader.js";

const site = useBrowser();

/** Tall enough to keep every panel awake. */
async function open() {
  const page = await site.visit("/stories/dashboard/", { width: 1300, height: 3600 });
  await reach(page, ".panels [state]");
  const value = (tag) => page.locator(tag).evaluate((element: HTMLInputElement) => element.value);
  return {
    page,
    value,
    title: (tag) => page.locator(`${tag} [part=title]`),
    bar: page.locator("#selection"),
  };
}

test("a district that is chosen in one panel is chosen in the others", async () => {
  const { page, value, bar } = await open();
  const row = (district) =>
    page
      .locator("plan-scorecard")
      .getByRole("button", { name: `District ${district}` })
      .first();
  const districts = async () => [
    (await value("postal-network")).district,
    (await value("ensemble-map")).district,
  ];
  await verdict(page);

  await row(3).click();
  await expect.poll(districts).toEqual(["3", "3"]);
  await expect
    .poll(() => page.locator("plan-editor").getByRole("radio", { name: "District 3" }).isChecked())
    .toBe(true);

  // The north-west of the state is in the fourth district.
  const map = page.locator("postal-network [part=map]");
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: 0.25 * width, y: 0.15 * height } });
  await expect.poll(districts).toEqual(["4", "4"]);
  await expect.poll(() => row(4).getAttribute("aria-pressed")).toBe("true");

  await says(bar, "district 4");
  await bar.getByRole("button").click();
  await expect.poll(districts).toEqual([null, null]);
});

test("a bar of the histogram, a stroke of the editor and a new ε each reach the other panels", async () => {
  const { page, value, title } = await open();
  const scored = async () => (await value("plan-scorecard")).map(({ cutEdges }) => cutEdges);
  const cutsIn = async (tag) => Number(/cuts (\d+)/.exec(await words(title(tag)))[1]);
  await verdict(page);

  await page.locator("cut-edge-histogram").getByRole("slider").press("Home");
  await expect.poll(() => cutsIn("postal-network")).toBeLessThan(526);
  const [cuts, { from, to }] = [await cutsIn("postal-network"), await value("cut-edge-histogram")];
  expect(from <= cuts && cuts < to).toBe(true);
  await says(title("ensemble-map"), `${cuts} cuts`);
  await page.locator("#selection button").click();
  await expect.poll(() => value("cut-edge-histogram")).toBe(null);

  const map = page.locator("plan-editor [part=map]");
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: 0.25 * width, y: 0.3 * height } });
  await expect.poll(() => cutsIn("plan-editor")).toBeGreaterThan(526);
  const edited = await cutsIn("plan-editor");
  await expect.poll(scored).toContain(edited);
  await expect
    .poll(() => page.locator("cut-edge-histogram [part=chart]").textContent())
    .toContain(`: ${edited}`);

  await page.locator("postal-network").getByLabel("Percentile").fill("90");
  await page.keyboard.press("Enter");
  await expect.poll(async () => Math.round(await value("persistence-barcode"))).toBe(12271);
  await expect
    .poll(async () => (await value("plan-verdict"))?.methods.network.edges, { timeout: 90_000 })
    .toBe(1584);
});

test("the loader changes every panel", async () => {
  const { page, title } = await open();
  await page.getByText("Use your own files").click();
  await page.locator("study-loader").getByLabel("State").selectOption("DE");
  await says(title("postal-network"), /links among \d\d ZIP code locations/);
  await says(page.locator("study-loader [part=summary]"), "3 counties of Delaware");
});
