import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { csvParse } from "d3-dsv";
import { describe, expect, test } from "vitest";
import { buildStates } from "../../../scripts/build-states.js";
import { expandState } from "../../../src/engine/bundled/expand.js";
import { joinIslands } from "../../../src/engine/geometry/islands.js";
import { locatePoints } from "../../../src/engine/geometry/locate.js";
import { measureShapes } from "../../../src/engine/geometry/measure.js";
import { alignLongitudes, toShapes } from "../../../src/engine/geometry/shapes.js";

await buildStates();
const { loadState } = await import("../../../src/engine/bundled/load.js");

const file = (path) => new URL(`../../../${path}`, import.meta.url);
const states = csvParse(readFileSync(file("data/states.csv"), "utf8"));
const { codes } = createRequire(import.meta.url)("zipcodes/lib/codes.js");

async function open(code) {
  const state = expandState(await loadState(code));
  const shapes = toShapes(state.units.features.map(({ geometry }) => geometry));
  return {
    ...state,
    shapes,
    counties: state.units.features.map(({ properties }) => properties),
    ...measureShapes(shapes),
  };
}

describe("loadState", () => {
  test.each(["NM", "nm", " New Mexico ", "NEW-MEXICO"])("finds %j", async (written) => {
    expect(await loadState(written)).toMatchObject({ code: "NM", name: "New Mexico", fips: "35", seats: 3 });
  });

  test.each(["DC", "", "constructor", "__proto__"])("refuses %j", async (written) => {
    await expect(loadState(written)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining("--state"),
    });
  });
});

describe("Iowa", () => {
  test("has 99 counties, 222 borders and the enacted districts' populations", async () => {
    const { counties, neighbours, planColumn } = await open("IA");
    expect([counties.length, neighbours.a.length, planColumn]).toEqual([99, 222, "enacted"]);
    const total = (district) =>
      counties.reduce((sum, county) => sum + (county.enacted === district ? county.population : 0), 0);
    expect([1, 2, 3, 4].map(total)).toEqual([797_584, 797_589, 797_551, 797_645]);
    expect(
      neighbours.a.filter((a, i) => counties[a].enacted !== counties[neighbours.b[i]].enacted),
    ).toHaveLength(51);
  });

  test("is under 20 kB gzipped", () => {
    expect(gzipSync(readFileSync(file("generated/states/IA.js"))).length).toBeLessThan(20_000);
  });

  test("is not changed by a study that changes its copy", async () => {
    (await open("IA")).counties[0].population = 0;
    expect((await open("IA")).counties[0].population).toBe(7496);
  });
});

test("the 50 states have 435 seats", () => {
  expect([states.length, states.reduce((sum, { seats }) => sum + Number(seats), 0)]).toEqual([50, 435]);
});

test.each(states.map(({ code }) => code))(
  "%s has whole counties, and its source's points inside them",
  async (code) => {
    const state = await open(code);
    const { ids, coordinates } = state.points;
    expect(state.hasPopulation).toBe(code === "IA");
    expect(new Set(state.counties.map(({ NAME }) => NAME)).size).toBe(state.counties.length);
    expect(Math.min(...state.area)).toBeGreaterThan(1e6);
    expect(state.mismatch).toBe(0);
    expect(joinIslands(state.neighbours, state.counties.length, state.shapes, null)).not.toBeNull();
    expect(ids.length).toBeGreaterThan(50);
    const faithful = (id, i) =>
      codes[id].state === code &&
      Math.hypot(codes[id].longitude - coordinates[2 * i], codes[id].latitude - coordinates[2 * i + 1]) <
        1e-4;
    expect(ids.every(faithful)).toBe(true);
    alignLongitudes(coordinates, state.shapes);
    expect(locatePoints(state.shapes, coordinates)).not.toContain(-1);
  },
);

test("Falls Church borders Arlington and Fairfax counties", async () => {
  const {
    counties,
    neighbours: { a, b },
  } = await open("VA");
  const borders = Array.from(a, (_, i) => [counties[a[i]].GEOID, counties[b[i]].GEOID]);
  expect(borders.filter((pair) => pair.includes("51610"))).toEqual([
    ["51013", "51610"],
    ["51059", "51610"],
  ]);
});

test("a build that is up to date writes nothing", async () => {
  const before = statSync(file("generated/states/IA.js")).ino;
  await buildStates();
  expect(statSync(file("generated/states/IA.js")).ino).toBe(before);
});
