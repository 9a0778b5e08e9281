import { expect, test } from "vitest";
import { openBoard } from "../../support/board.js";
import { frames, reach, rows, says, useBrowser, words } from "../../support/browser.js";

const site = useBrowser();

const HISTOGRAM = `document.querySelector("cut-edge-histogram")`;

async function open(attributes = "", study = "") {
  const page = await openBoard(
    site,
    `<cut-edge-histogram ${attributes}></cut-edge-histogram><postal-network></postal-network>`,
    { study },
  );
  const histogram = page.locator("cut-edge-histogram");
  await histogram.getByRole("button", { name: "Start sampling" }).click();
  const part = (name: string) => histogram.locator(`[part=${name}]`);
  await part("chart").getByRole("img").waitFor();
  return { page, histogram, part, map: page.locator("postal-network [part=title]") };
}

test("it fills while sampling, and calls its share provisional", async () => {
  const { part } = await open("", 'steps="1000000000"');
  await says(part("subtitle"), "The reference plan cuts 4 links. So far, 0% of the sampled plans cut fewer");
  await part("table-button").click();
  await expect.poll(() => words(part("table"))).not.toBe(await words(part("table")));
});

test("it marks the reference plan, and its words and table agree with the samples", async () => {
  const { page, part } = await open("", 'plan="stripes"');
  // The two districts of a connected plan keep at least 14 of the 24 links.
  await says(
    part("subtitle"),
    "The reference plan cuts 12 links. 100% of the sampled plans cut fewer (95% interval",
  );
  expect(await part("chart").textContent()).toContain("Reference plan: 12");
  await part("table-button").click();
  const counts = await page.evaluate<{ cutEdges: number; count: number }[]>(
    "board.study.results.sample.histogram",
  );
  expect((await rows(part("table"))).map((row) => row.replace(/ \S+%$/, ""))).toEqual(
    counts.map(({ cutEdges, count }) => `${cutEdges} ${count.toLocaleString("en")}`),
  );
});

test("choosing a bar by pointer or keyboard puts a plan with that score on the map", async () => {
  const { page, histogram, part, map } = await open();
  await says(part("subtitle"), "95% interval");
  const most = await page.evaluate<number>("board.study.results.sample.histogram.at(-1).cutEdges");
  await histogram.getByRole("slider").click({ position: { x: 670, y: 200 } });
  await says(map, `A sampled plan cuts ${most} of 24 links`);
  await says(part("choice"), `On the map: a sampled plan that scores ${most}.`);
  expect(await page.evaluate(`${HISTOGRAM}.value`)).toEqual({ score: "cutEdges", from: most, to: most + 1 });
  await page.keyboard.press("Home");
  await says(map, "A sampled plan cuts 4 of 24 links");
  await page.getByRole("button", { name: "Back to the reference plan" }).click();
  await expect.poll(() => page.evaluate(`${HISTOGRAM}.value`)).toBeNull();
  expect(await page.evaluate(`inputs.filter((tag) => tag === "cut-edge-histogram").length`)).toBe(3);

  await page.evaluate(`inputs.length = 0; ${HISTOGRAM}.value = { score: "cutEdges", from: 6, to: 7 }`);
  await says(map, "A sampled plan cuts 6 of 24 links");
  await frames(page);
  expect(await page.evaluate("inputs")).toEqual([]);
});

test("the three curves come from the attribute and from the switches", async () => {
  const { histogram, part } = await open('curves="normal"');
  const curves = () => part("chart").locator('g[fill="none"][stroke-width="2"] > path').count();
  await says(part("curves"), /Normal: [\d.]+% below Skew-normal Mixture$/);
  await expect.poll(curves).toBe(1);
  await histogram.getByLabel("Skew-normal").check();
  await histogram.getByLabel("Mixture").check();
  await says(part("curves"), /Skew-normal: \S+ below Mixture of \d normals?: \S+ below/);
  await expect.poll(curves).toBe(3);
});

test("the score attribute ranks the plan on the other scores, and a bad one is refused", async () => {
  const { page, part } = await open("", 'votes="first,second"');
  const score = (name: string) => page.evaluate(`${HISTOGRAM}.setAttribute("score", "${name}")`);
  // Each half is a 2 × 4 rectangle, 4π · 8 / 12², that the first party wins by 420 to 380.
  for (const [name, title, value] of [
    ["adjacency-cut-edges", "Neighbouring pairs split", "4"],
    ["lowest-polsby-popper", "Lowest Polsby-Popper", "0.70"],
    ["seats", "Seats won by first", "2"],
    ["efficiency-gap", "Efficiency gap", "45.0%"],
    ["mean-median", "Mean-median difference", "0.0%"],
  ]) {
    await score(name);
    await says(part("title"), title);
    await says(part("subtitle"), `The reference plan scores ${value}`);
  }
  await score("beauty");
  await reach(page, "cut-edge-histogram", "error");
  expect(await page.evaluate("errors")).toEqual([
    expect.stringMatching(/cannot be "beauty".*efficiency-gap/),
  ]);
});
