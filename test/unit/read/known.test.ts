/** Units in other forms, and checks against what is known of their state. */
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { membersOf } from "../../../src/engine/read/meaning/multi-member.js";
import { isInKnownCounty } from "../../../src/engine/read/meaning/states.js";
import { box, CENTRES, collection, grid, IDS, load, polygon, refusal } from "./support.js";

const strips = (ids, west, south, width, height, population) =>
  collection(
    ids.map((GEOID, i) =>
      polygon({ GEOID, population }, box(west + i * width, south, west + (i + 1) * width, south + height)),
    ),
  );

test("every county of the atlas is known, and few other codes are", () => {
  const { geometries } = createRequire(import.meta.url)("us-atlas/counties-10m.json").objects.counties;
  const counties = geometries.map(({ id }) => id).filter((id) => id < "57");
  expect(counties.filter((id) => !isInKnownCounty(id))).toEqual([]);
  const codes = Array.from({ length: 57_000 }, (_, code) => `${code}`.padStart(5, "0"));
  expect(codes.filter(isInKnownCounty).length).toBeLessThan(1.02 * counties.length);
});

test("people far from the census total are named, where the units are meant as the state", async () => {
  const rhodeIsland = (population) => strips(["44001", "44003", "44005"], -71.8, 41.4, 0.1, 0.5, population);
  const warnings = async (options) => (await load(options)).warnings.filter((text) => /census/.test(text));
  expect(await warnings({ units: rhodeIsland(366_000) })).toEqual([]);
  expect(await warnings({ units: rhodeIsland(290_000) })).toEqual([
    expect.stringMatching(/870,000 people.* 79% of the 1,097,379 .* Rhode Island/),
  ]);
  const town = strips(["44007000101", "44007000102"], -71.6, 41.7, 0.1, 0.2, 4000);
  expect(await warnings({ units: town })).toEqual([]);
  expect(await warnings({ units: town, state: "RI" })).toHaveLength(1);
});

test("units outside their state are named, and their points are not blamed", async () => {
  const units = strips(["01001020100", "01001020200"], -60, 32, 0.1, 0.1, 1);
  const message =
    /should be in Alabama, but lie outside it, near longitude -59.\d, latitude 32.\d.*--projection/;
  expect((await load({ units })).warnings).toEqual([expect.stringMatching(message)]);
  expect(await refusal({ units, points: CENTRES })).toMatch(message);
  const aleutians = strips(["02016000100", "02016000200"], 178, 51.5, 0.5, 0.5, 1);
  expect((await load({ units: aleutians })).warnings).toEqual([]);
});

test("rows that agree and lie apart are the parts of one unit; others are duplicates", async () => {
  const cells = grid((i) => ({ GEOID: IDS[i], pop: 10, FID: i })).features;
  const withRow = (pop, ring) => ({
    units: collection([...cells, polygon({ GEOID: IDS[2], pop, FID: 6 }, ring)]),
  });
  const { units, recognised } = await load(withRow(10, box(-86, 32, -85.75, 32.25)));
  expect([units.ids, units.population[2], recognised[0].usedRows]).toEqual([IDS, 10, 7]);
  expect(units.area[2] / units.area[1]).toBeCloseTo(2, 6);
  for (const [pop, ring] of [
    [11, box(-86, 32, -85.75, 32.25)],
    [10, box(-86.25, 32.1, -86, 32.2)],
    [10, box(-86.5, 32, -86.25, 32.25)],
    [10, box(-86.4, 32.1, -86.3, 32.2)],
  ])
    expect(await refusal(withRow(pop, ring))).toMatch(/duplicate id 01003.*dissolve/);
});

test("a blank is in no region, and shares none with other blanks", async () => {
  const cities = [null, "Alpha", "Alpha", "NA", "Beta", null];
  const { regions } = await load({
    units: grid((i) => ({ GEOID: IDS[i], pop: 1, city: cities[i] })),
    regions: "city",
  });
  expect([...regions.region]).toEqual([2, 0, 0, 3, 1, 4]);
});

test("a graph with projected centres asks for the projection once there are points", async () => {
  const nodes = [0, 1].map((id) => ({ id, pop: 1, C_X: 510_000 + 20_000 * id, C_Y: 3_555_000 }));
  const options = { units: { nodes, links: [{ source: 0, target: 1 }] }, points: CENTRES.slice(0, 2) };
  expect(await refusal(options)).toMatch(/projected coordinates.*--projection/);
  expect([...(await load({ ...options, projection: "EPSG:26916" })).points.unit]).toEqual([0, 1]);
});

test.each([
  [
    [44_000, 42_000, 131_000, 86_500, 129_000],
    [1, 1, 3, 2, 3],
  ],
  [
    [8_400, 8_700, 12_600, 8_500, 13_100],
    [2, 2, 3, 2, 3],
  ],
  [[100, 98, 103, 101], null],
  [[100, 135, 160, 80], null],
  [[100, 0, 100], null],
])("districts of %j people have the members %j", (people, members) =>
  expect(membersOf(people)).toEqual(members),
);

test("a multi-member plan is said to be one", async () => {
  const units = grid((i) => ({ GEOID: IDS[i], pop: 1000 + i, house: "ABBCCC"[i] }));
  expect((await load({ units, plan: "house" })).warnings).toEqual([
    expect.stringMatching(/multi-member.*1, 2 and 3 members, 6 in all.*not supported/),
  ]);
});
