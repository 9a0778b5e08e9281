import { expect, test } from "vitest";
import { measureShapes } from "../../../src/engine/geometry/measure.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";
import { smoothShores } from "../../../src/engine/geometry/shore.js";
import { buildTopology } from "../../../src/engine/geometry/topology.js";
import { createStudy } from "../../../src/engine/index.js";

/** In hundredths of a degree from a corner in Iowa. */
const at = (x, y) => [-93 + x / 100, 42 + y / 100];
const ring = (...xy) => [...xy, xy[0], xy[1]].flatMap((x, i, all) => (i % 2 ? [] : [at(x, all[i + 1])]));
const box = (west, south, east, north) => ring(west, south, east, south, east, north, west, north);
const collection = (rows) => ({
  type: "FeatureCollection",
  features: rows.map(([properties, ...polygons]) => ({
    type: "Feature",
    properties,
    geometry: {
      type: "MultiPolygon",
      coordinates: polygons.map((polygon) => (Array.isArray(polygon[0][0]) ? polygon : [polygon])),
    },
  })),
});
/** Squares in rows from the south-west, of 100 people each. */
const grid = (columns, rows, more = undefined) =>
  collection(
    Array.from({ length: columns * rows }, (_, i) => {
      const [x, y] = [i % columns, Math.floor(i / columns)];
      return [{ id: `u${100 + i}`, POPULATION: 100, ...more?.(x, y) }, box(x, y, x + 1, y + 1)];
    }),
  );
const plan = (...districts) => collection(districts.map((polygons, d) => [{ district: d + 1 }, ...polygons]));
const score = (options) => createStudy(options).score();
const people = ({ districts }) => districts.map(({ population }) => population);
const faults = ({ violations }) => violations.map(({ rule, district }) => `${rule} ${district}`);

test("a split unit follows its centre of population, or else its area", async () => {
  const lines = plan([box(0, 0, 1.7, 2)], [box(1.7, 0, 4, 2)]);
  const centres = (x, y) => ({ LONGITUDE: at(x + 0.9, 0)[0], LATITUDE: at(0, y + 0.5)[1] });
  const [byArea, byCentre] = await Promise.all(
    [grid(4, 2), grid(4, 2, centres)].map((units) => score({ units, plan: lines })),
  );
  expect([byArea.fit.by, ...people(byArea)]).toEqual(["area", 400, 400]);
  expect([byCentre.fit.by, byCentre.fit.splitUnits, ...people(byCentre)]).toEqual(["centre", 2, 200, 600]);
});

test("a ring stays out of the town at its centre", async () => {
  const [LONGITUDE, LATITUDE] = at(1.5, 1.5);
  const around = [box(0, 0, 3, 3), box(1, 1, 2, 2)];
  const units = collection(
    [around, box(1, 1, 2, 2)].map((shape, id) => [{ id, POPULATION: 9, LONGITUDE, LATITUDE }, shape]),
  );
  const fitted = await score({ units, plan: plan([around], [box(1, 1, 2, 2)]) });
  expect([fitted.fit.splitUnits, ...people(fitted)]).toEqual([0, 9, 9]);
});

// District 1 has both ends of five columns. A neck along the south joins them, or does not.
const NECKED = plan([ring(0, 0, 5, 0, 5, 3, 4, 3, 4, 0.1, 1, 0.1, 1, 3, 0, 3)], [box(1, 0.1, 4, 3)]);
const PARTED = plan([box(0, 0, 1, 3), box(4, 0, 5, 3)], [box(1, 0, 4, 3)]);
const ends = grid(5, 3, (x) => ({ POPULATION: x % 4 ? 100 : 150 }));

test("a district is connected if it is as drawn, for as long as it is left alone", async () => {
  const study = await createStudy({ units: ends, plan: NECKED }).ready();
  expect(await study.score()).toMatchObject({ admissible: true, fit: { brokenByFitting: ["1"] } });
  const { reference } = study.snapshot.dataset;
  const edited = study.snapshot.score({ ...reference, assignment: reference.assignment.with(1, 0) });
  expect([faults(edited).includes("contiguity 1"), edited.fit]).toEqual([true, null]);
  expect(faults(await score({ units: ends, plan: PARTED }))).toEqual(["contiguity 1"]);
  const corners = plan([box(0, 0, 1, 1), box(1, 1, 2, 2)], [box(1, 0, 2, 1), box(0, 1, 1, 2)]);
  expect(faults(await score({ units: grid(2, 2), plan: corners }))).toEqual(["contiguity 1", "contiguity 2"]);
});

test("two shores with only water between them are connected", async () => {
  const arms = [box(0, 1, 1, 3), box(2, 1, 3, 3)];
  const head = [box(0, 0, 1.5, 1), box(1.5, 0, 3, 1)];
  const units = collection([...arms, ...head].map((shape, id) => [{ id, population: 5 }, shape]));
  expect(await score({ units, plan: plan(arms, head) })).toMatchObject({
    admissible: true,
    fit: { brokenByFitting: ["1"] },
  });
});

test("stray pieces do not set the floor", async () => {
  const floor = async (lines) => (await createStudy({ units: ends, plan: lines }).ready()).snapshot.floor;
  // Mended, the districts are one column and four.
  const mended = await floor(plan([box(0, 0, 1, 3)], [box(1, 0, 5, 3)]));
  expect(await floor(NECKED)).toBeCloseTo(mended, 9);
  expect((await score({ units: ends, plan: NECKED })).fit.raggedByFitting).toEqual(["1"]);
  expect(faults(await score({ units: ends, plan: NECKED, compactnessFloor: 0.6 }))).toEqual([
    "compactness 1",
  ]);
});

test("split units excuse only the imbalance that they can explain", async () => {
  const parted = (x) => score({ units: grid(9, 4), plan: plan([box(0, 0, x, 4)], [box(x, 0, 9, 4)]) });
  expect(await parted(4.45)).toMatchObject({ admissible: true, fit: { unbalancedByFitting: ["1", "2"] } });
  expect(faults(await parted(4))).toEqual(["population 1", "population 2"]);
  expect(faults(await parted(2.45))).toEqual(["population 1", "population 2"]);
});

test("blocks are counted by their people where the file has them", async () => {
  const units = grid(4, 1, (x) => ({ id: `1915300010${x}` }));
  const blocks = [
    [1, 1, 1],
    [1, 2, 2],
    [2, 2, 2],
    [2, 2, 2],
  ].flatMap((districts, u) =>
    districts.map((district, i) => ({ GEOID: `1915300010${u}100${i}`, district, population: i ? 1 : 98 })),
  );
  const byPeople = await score({ units, plan: blocks });
  expect([byPeople.fit.by, byPeople.fit.cutEdgesOnShapes, ...people(byPeople)]).toEqual([
    "people",
    null,
    200,
    200,
  ]);
  const byRows = await score({ units, plan: blocks.map(({ GEOID, district }) => ({ GEOID, district })) });
  expect([byRows.fit.by, ...people(byRows)]).toEqual(["blocks", 100, 300]);
});

test("the true lines cut the links that cross them, wherever the units' borders are", async () => {
  const points = [0.5, 1.5, 1.9, 2.5].map((x) => ({ lon: at(x, 0)[0], lat: at(0, 0.5)[1] }));
  const options = {
    units: grid(4, 1),
    points,
    epsilon: 5000,
    plan: plan([box(0, 0, 1.7, 1)], [box(1.7, 0, 4, 1)]),
  };
  // Every two points are linked. The line has two on each side, and the units' border three and one.
  expect(await score(options)).toMatchObject({ cutEdges: 3, fit: { cutEdgesOnShapes: 4 } });
});

test("a jagged shore counts about as much as a straight one, which is left as it is", () => {
  const perimeters = (outline) => {
    const shapes = toShapes([{ type: "Polygon", coordinates: [outline] }]);
    const { area, perimeter } = measureShapes(shapes);
    return [perimeter[0], smoothShores(buildTopology(shapes), area, perimeter)[0]];
  };
  const [straight, same] = perimeters(box(0, 0, 400, 300));
  expect(same / straight).toBeGreaterThan(0.97);
  const teeth = Array.from({ length: 401 }, (_, x) => [x, x % 2 ? -4 : 0]).flat();
  const [jagged, smoothed] = perimeters(ring(...teeth, 400, 300, 0, 300));
  expect(jagged / straight).toBeGreaterThan(2);
  expect(smoothed / straight).toBeCloseTo(1, 1);
});
