import { expect, test } from "vitest";
import { expandState } from "../../../src/engine/bundled/expand.js";
import { loadState } from "../../../src/engine/bundled/load.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";
import { plainName } from "../../../src/engine/towns/format.js";
import { statesAround, townsIn } from "../../../src/engine/towns/gazetteer.js";
import { nearestTowns } from "../../../src/engine/towns/nearest.js";

async function counties(state: string) {
  return toShapes(expandState(await loadState(state)).units.features.map(({ geometry }) => geometry));
}

// prettier-ignore
const rectangle = (w, s, e, n) => toShapes([{ type: "Polygon", coordinates: [[[w, s], [e, s], [e, n], [w, n], [w, s]]] }]);

test("a whole state loads its own towns alone, the largest first", async () => {
  const texas = await counties("TX");
  expect(statesAround(texas)).toEqual(["TX"]);
  const { names, zips } = await townsIn(texas);
  expect(names.slice(0, 4)).toEqual(["Houston", "San Antonio", "Dallas", "Austin"]);
  expect(names).toContain("Terlingua");
  expect(zips.names[zips.codes.indexOf("79901")]).toBe("El Paso");
});

test("an area across a state line has the towns of both sides, and no others", async () => {
  const { names, states } = await townsIn(rectangle(-94.8, 39, -94.5, 39.2));
  expect(states.filter((_, i) => names[i] === "Kansas City")).toEqual(["MO", "KS"]);
  expect(names).not.toContain("Olathe");
});

test("a ZIP code keeps its leading zero, and Alaska its islands", async () => {
  const { zips } = await townsIn(await counties("RI"));
  expect(zips.names[zips.codes.indexOf("02840")]).toBe("Newport");
  const { names, coordinates } = await townsIn(await counties("AK"));
  expect(names).toContain("Adak");
  expect(Math.max(...coordinates.filter((_, i) => i % 2 === 0))).toBeLessThan(-129);
});

test("a town whose name the postal list shortens is listed once, in full", async () => {
  const { names, zips } = await townsIn(await counties("PA"));
  expect(names.filter((name) => /^Ki?ng of/i.test(name))).toEqual(["King of Prussia"]);
  expect(zips.names[zips.codes.indexOf("16066")]).toBe("Cranberry Township");
});

test("the nearest town is never a neighbourhood, and abroad there is none", async () => {
  // Philadelphia's City Hall, and Pennsylvania's Capitol.
  const places = Float64Array.of(-75.1636, 39.9524, -76.8837, 40.2644);
  const towns = await townsIn(await counties("PA"));
  expect(Array.from(nearestTowns(towns, places).town, (row) => towns.names[row])).toEqual([
    "Philadelphia",
    "Harrisburg",
  ]);
  expect([...nearestTowns(await townsIn(rectangle(2, 48, 3, 49)), places).town]).toEqual([-1, -1]);
  expect((await townsIn(new Float64Array())).names).toEqual([]);
});

test.each([
  ["St. Mary’s", "saint marys"],
  ["‘Ewa  Beach", "ewa beach"],
  ["Kīhei", "kihei"],
  ["Mc Kees Rocks", "mckees rocks"],
  ["WILKES-BARRE", "wilkes barre"],
  ["Ste", "ste"],
])("%s is matched as %s", (name, plain) => expect(plainName(name)).toBe(plain));
