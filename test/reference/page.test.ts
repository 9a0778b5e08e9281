import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import { beforeAll, expect, test } from "vitest";
import { createStudy } from "../../src/engine/index.js";
import { reach, useBrowser } from "../support/browser.js";
import { asRow, IOWA_PLANS } from "../support/published.js";
import { shared } from "../support/shared.js";

const site = useBrowser();
const [units, points] = ["counties.geojson", "post-offices.csv"].map((name) => shared(`iowa/${name}`));
let page;

beforeAll(async () => {
  page = await site.open(
    `<postal-study units="units.geojson" points="points.csv" plan="official"></postal-study>
     <postal-network></postal-network><plan-verdict></plan-verdict>`,
    { files: { "units.geojson": readFileSync(units), "points.csv": readFileSync(points) } },
  );
  await page.evaluate(() => void (globalThis.study = document.querySelector("postal-study").study));
});

test("the bars and the network in Chromium", async () => {
  await reach(page, "postal-network");
  const { network, bars } = await page.evaluate(async () => ({
    network: await study.network(),
    bars: study.tables.bars.toArray().map(({ dimension, birth, death }) => [dimension, birth, death]),
  }));
  expect([Math.round(network.epsilon), network.edges]).toEqual([22_559, 5894]);
  const expected = csvParse(readFileSync(shared("iowa/persistence.csv"), "utf8"));
  const unmatched = expected.filter(({ dimension, birth_m, death_m }) => {
    const at = bars.findIndex((bar) =>
      [dimension, birth_m, death_m].every((x, i) => Math.abs(x - bar[i]) < 0.5),
    );
    return at < 0 || !bars.splice(at, 1);
  });
  expect([unmatched, bars]).toEqual([[], []]);
});

test.each(IOWA_PLANS)("the scores of $plan in Chromium", async (row) => {
  const score = (cutRule) =>
    page.evaluate(
      ([cutRule, plan]) => study.update({ cutRule }).then(() => study.score(plan)),
      [cutRule, row.plan],
    );
  expect(asRow(row.plan, await score("crossing"), await score("endpoints"))).toEqual(row);
});

test.each([
  { method: "flip", start: "reference", steps: 1_000_000, burnIn: 10_000, chains: 1 },
  { method: "reversible", start: null, steps: 20_000, burnIn: null, chains: 4 },
  { method: "recom", start: null, steps: null, burnIn: null, chains: 4 },
])("a seed gives the same $method ensemble in Chromium as in Node", async (options) => {
  const inPage = await page.evaluate(
    (options) => study.update({ ...options, cutRule: "crossing" }).then(() => study.sample()),
    options,
  );
  const { histogram, shareBelow, verdict } = await createStudy({
    units,
    points,
    plan: "official",
    ...options,
  }).sample();
  expect(inPage).toMatchObject({ histogram, shareBelow, verdict });
  await reach(page, "plan-verdict");
  await page.locator("plan-verdict").getByText(verdict.slice(0, 40)).first().waitFor();
});
