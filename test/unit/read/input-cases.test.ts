import { readFileSync } from "node:fs";
import { tableFromArrays } from "apache-arrow";
import fc from "fast-check";
import { unzipSync } from "fflate";
import geodesic from "geographiclib-geodesic";
import { expect, test } from "vitest";
import {
  box,
  CENTRES,
  collection,
  file,
  fixture,
  grid,
  GRID_PAIRS,
  IDS,
  labels,
  lines,
  load,
  pairs,
  PEOPLE,
  polygon,
  refusal,
  zip,
} from "./support.js";

const unit = (id, ...rings) => polygon({ id, population: 1 }, ...rings);
const withPopulation = (value) => grid((i) => ({ GEOID: IDS[i], population: i === 2 ? value : 1 }));

test("5,000 units in one line load as a path", async () => {
  const cells = Array.from({ length: 5000 }, (_, i) =>
    unit(i, box(-100 + i / 1000, 40, -100 + (i + 1) / 1000, 40.01)),
  );
  expect(pairs(await load({ units: collection(cells) }))).toEqual(
    cells.slice(1).map((_, i) => `${i}-${i + 1}`),
  );
});

test("the order of rows changes nothing", async () => {
  const plan = IDS.map((GEOID, i) => ({ GEOID, district: i % 2 }));
  const expected = await load({ units: grid(), points: CENTRES, plan });
  const shuffled = (rows) => fc.shuffledSubarray(rows, { minLength: rows.length });
  await fc.assert(
    fc.asyncProperty(
      shuffled(grid().features),
      shuffled(CENTRES),
      shuffled(plan),
      async (features, points, plan) => {
        expect(await load({ units: collection(features), points, plan })).toEqual(expected);
      },
    ),
    { seed: 1, numRuns: 20 },
  );
});

test("a population of 1,234 is 1234", async () => {
  expect((await load({ units: withPopulation("1,234") })).units.population[2]).toBe(1234);
});

test.each(["", null, "NaN", NaN, "-5", -5])(
  "a population of %j is an error that names the unit",
  async (value) => {
    expect(await refusal({ units: withPopulation(value) })).toMatch(/unit 01003: the population/);
  },
);

test("BigInt populations in an Arrow table are numbers", async () => {
  const table = tableFromArrays({ GEOID: IDS, population: BigInt64Array.from(PEOPLE, BigInt) });
  const { units } = await load({ units: withPopulation(1), table });
  expect([...units.population]).toEqual(PEOPLE);
});

test("ids that lost a leading zero are joined", async () => {
  const plan = file(
    "plan.csv",
    lines("GEOID,District", (id, i) => `${Number(id)},${i % 2}`),
  );
  expect(labels((await load({ units: grid(), plan })).reference).join("")).toBe("010101");
});

test("a plan with a byte-order mark is read, and a blank district names its unit", async () => {
  const plan = (third) =>
    file(
      "plan.csv",
      lines("\ufeffGEOID,District", (id, i) => `${id},${i === 2 ? third : i % 2}`),
    );
  expect(labels((await load({ units: grid(), plan: plan(0) })).reference).join("")).toBe("010101");
  expect(await refusal({ units: grid(), plan: plan("") })).toMatch(
    /plan.csv has no district for 1 unit: 01003/,
  );
});

test("units that touch at two separate points are not neighbours", async () => {
  const notched = [
    [1, 0],
    [3, 0],
    [3, 1],
    [1, 1],
    [2, 0.5],
    [1, 0],
  ];
  const between = [
    [1, 0],
    [2, 0.5],
    [1, 1],
    [1, 0],
  ];
  const dataset = await load({
    units: collection([unit("a", box(0, 0, 1, 1)), unit("b", notched), unit("c", between)]),
  });
  expect(pairs(dataset)).toEqual(["0-2", "1-2"]);
});

test.each([0.5e-7, -0.5e-7])(
  "cells shrunk by %d degrees keep the neighbours of the clean grid",
  async (margin) => {
    const dataset = await load({ units: grid(undefined, margin) });
    expect([pairs(dataset), dataset.warnings]).toEqual([GRID_PAIRS, []]);
  },
);

test("a long unit neighbours both short ones, with no vertex where they meet it", async () => {
  const units = collection([
    unit("a", box(-94, 41, -93, 42)),
    unit("b", box(-93, 41, -92, 41.5)),
    unit("c", box(-93, 41.5, -92, 42)),
  ]);
  const dataset = await load({ units });
  expect([pairs(dataset), dataset.warnings]).toEqual([["0-1", "0-2", "1-2"], []]);
});

test("a unit in a hole is a neighbour, and the two together have only the outer perimeter", async () => {
  const [outer, inner] = [box(-94, 41, -93.9, 41.1), box(-93.97, 41.03, -93.93, 41.07)];
  const dataset = await load({ units: collection([unit("a", outer, inner), unit("b", inner)]) });
  expect(pairs(dataset)).toEqual(["0-1"]);
  const { perimeter, neighbours } = dataset.units;
  const outline = geodesic.Geodesic.WGS84.Polygon(false);
  for (const [x, y] of outer.slice(1)) outline.AddPoint(y, x);
  expect(perimeter[0] + perimeter[1] - 2 * neighbours.border[0]).toBeCloseTo(
    outline.Compute(false, true).perimeter,
    0,
  );
});

test("a link that a graph lists from one side counts, once", async () => {
  const nodes = ["a", "b", "c"].map((id) => ({ id, population: 1 }));
  const dataset = await load({ units: { nodes, adjacency: [[{ id: "b" }], [{ id: "a" }], [{ id: "b" }]] } });
  expect(pairs(dataset)).toEqual(["0-1", "1-2"]);
});

test("rings wound either way give the same areas and the same picture", async () => {
  const reversed = grid();
  for (const { geometry } of reversed.features) geometry.coordinates[0].reverse();
  expect(await load({ units: reversed })).toEqual(await load({ units: grid() }));
});

test("a shapefile in UTM measures as in degrees with its .prj, and asks for the projection without", async () => {
  const parts = unzipSync(readFileSync(fixture("utm.shp.zip")));
  const bare = zip(
    "bare.zip",
    Object.fromEntries(Object.entries(parts).filter(([path]) => !path.endsWith(".prj"))),
  );
  const expected = (await load({ units: grid() })).units;
  for (const options of [{ units: fixture("utm.shp.zip") }, { units: bare, projection: "EPSG:26916" }]) {
    const dataset = await load({ ...options, points: CENTRES });
    expect(pairs(dataset)).toEqual(GRID_PAIRS);
    expect([...dataset.points.unit]).toEqual([0, 3, 1, 4, 2, 5]);
    dataset.units.area.forEach((area, u) => expect(area / expected.area[u]).toBeCloseTo(1, 7));
    dataset.units.perimeter.forEach((length, u) => expect(length).toBeCloseTo(expected.perimeter[u], 1));
  }
  expect(await refusal({ units: bare })).toMatch(/bare.zip has projected coordinates.*\.prj.*--projection/);
});

test.each([[[]], [CENTRES.slice(0, 1)], [file("points.csv", "longitude,latitude\n")]])(
  "too few points are an error",
  async (points) => {
    expect(await refusal({ units: grid(), points })).toMatch(/a network needs at least two/);
  },
);
