import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { csvParse } from "d3-dsv";
import { expect, test } from "vitest";
import { createStudy } from "../../src/engine/index.js";
import { reach, useBrowser } from "../support/browser.js";
import { useCommand } from "../support/command.js";
import { mirror } from "../support/mirror.js";
import { shared } from "../support/shared.js";

const { run, json, path } = useCommand();
const site = useBrowser();

const STATES = csvParse(readFileSync(join(import.meta.dirname, "../../data/states.csv"), "utf8"));
const TOTALS = csvParse(readFileSync(shared("us/population/CenPop2020_Mean_ST.txt"), "utf8"));
const FILES = new Map(
  readdirSync(shared("us"), { recursive: true }).map((file) => [basename(file), shared(`us/${file}`)]),
);

/** The Bureau's files on loopback, under the Bureau's paths only. */
async function access() {
  const { source } = await mirror(
    (url, response) =>
      url.startsWith("/geo/") &&
      FILES.has(basename(url)) &&
      !!response.end(readFileSync(FILES.get(basename(url)))),
    {},
  );
  return { source, cache: path("cache") };
}

const flags = ({ source, cache }) => `--source ${source} --cache ${cache}`;

test.each(STATES.filter(({ seats }) => seats > 1))(
  "$name goes from its name to an admissible enacted plan",
  async ({ code, fips, seats }) => {
    const study = await createStudy({ state: code, level: "tract", ...(await access()) }).ready();
    const { referenceScore: score, dataset, floor } = study.snapshot;
    const total = score.districts.reduce((sum, { population }) => sum + population, 0);
    expect(total).toBe(Number(TOTALS.find(({ STATEFP }) => STATEFP === fips).POPULATION));
    expect(score.districts).toHaveLength(Number(seats));
    expect(score.largestDeviation).toBeLessThan(0.03);
    expect([score.violations, score.fit.unbalancedByFitting, study.warnings]).toEqual([[], [], []]);
    expect(floor).toBeGreaterThan(0.06);

    // The reference tracts name the district at each centre of population, even where that lies outside the tract.
    const { geometries } = JSON.parse(gunzipSync(readFileSync(shared(`us/tracts/${code}.topo.json.gz`))))
      .objects.tracts;
    const expected = new Map(
      geometries.map(({ properties }) => [properties.GEOID, Number(properties.CD119FP)]),
    );
    const { districts, assignment } = dataset.reference;
    const others = dataset.units.ids.filter((id, u) => expected.get(id) !== Number(districts[assignment[u]]));
    expect(others.length).toBeLessThan(assignment.length / 200);
    study.reset();
  },
);

test.each(STATES.filter(({ seats }) => seats < 2))(
  "$name points to its legislature, and its tracts are whole",
  async ({ code, fips }) => {
    const options = { state: code, level: "tract", ...(await access()) };
    await expect(createStudy(options).ready()).rejects.toThrow(/one seat.*--plan senate/);
    const { units } = (await createStudy({ ...options, plan: "none" }).ready()).snapshot.dataset;
    expect(units.population.reduce((p, q) => p + q)).toBe(
      Number(TOTALS.find(({ STATEFP }) => STATEFP === fips).POPULATION),
    );
  },
);

test.each([
  ["NC", "37", 3928],
  ["PA", "42", 14755],
])("the true lines of %s cut the links that Shapely finds", async (state, fips, links) => {
  const line = `score --state ${state} ${flags(await access())}`;
  const [enacted, given] = [
    await json(line),
    await json(`${line} --plan ${FILES.get(`tl_2024_${fips}_cd119.zip`)}`),
  ];
  expect(given.fit.cutEdgesOnShapes).toBe(links);
  // A pack's lines are thinned, and one link in North Carolina passes within a metre of a corner.
  expect(Math.abs(enacted.fit.cutEdgesOnShapes - links)).toBeLessThanOrEqual(1);
  expect(given.cutEdges).toBe(enacted.cutEdges);
  expect(enacted.cutEdges / links).toBeCloseTo(1, 1);
});

test.each([
  ["NC", 500_000],
  ["CA", 2_000_000],
])("the pack of %s is under %i bytes, and scores as its sources do", async (state, most) => {
  const options = `--state ${state} ${flags(await access())}`;
  const { file } = await json(`pack ${options}`);
  expect(statSync(path(file)).size).toBeLessThan(most);
  expect(await json(`score --pack ${file}`)).toEqual(await json(`score ${options}`));
});

test("files gathered by hand give an admissible plan too, with a floor that the shore has not set", async () => {
  const [units, table, plan] = [
    "cb_2020_37_tract_500k.zip",
    "CenPop2020_Mean_TR.txt",
    "tl_2024_37_cd119.zip",
  ].map((name) => FILES.get(name));
  const { referenceScore, floor } = (await createStudy({ units, table, plan }).ready()).snapshot;
  expect(referenceScore).toMatchObject({ admissible: true, fit: { by: "centre" } });
  expect(floor).toBeGreaterThan(0.1);
});

test.each(["NC", "PA"])(
  "%s goes from its name to a verdict in the command, and from its pack in a page",
  async (state) => {
    const options = `--state ${state} ${flags(await access())}`;
    const report = await json(`sample ${options} --variants 0`);
    expect(report).toMatchObject({ converged: true, reference: { admissible: true } });
    expect(report.methodsNote).toContain("congressional districts of 2024 (119th Congress)");

    expect((await run(`pack ${options} --out state.pack`)).status).toBe(0);
    const page = await site.open(
      '<postal-study pack="/state.pack" variants="0"></postal-study><plan-verdict autostart></plan-verdict>',
      {
        before: (page) => page.route("**/state.pack", (route) => route.fulfill({ path: path("state.pack") })),
      },
    );
    await reach(page, "plan-verdict");
    await page.getByText(report.reference.cutEdges.toLocaleString("en-US")).first().waitFor();
    const inPage = await page.evaluate(
      async () => (await document.querySelector("postal-study").study.sample()).shareBelow,
    );
    expect(inPage).toBe(report.shareBelow);
  },
  900_000,
);
