import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import { expect, test } from "vitest";
import { findEdges } from "../../src/engine/network/edges.js";
import { componentsAt, epsilonAt, loopsAt } from "../../src/engine/network/epsilon.js";
import { loopBasis } from "../../src/engine/network/loops.js";
import { persistence } from "../../src/engine/network/persistence.js";
import { shared } from "../support/shared.js";

const table = (name) => csvParse(readFileSync(shared(`iowa/${name}.csv`), "utf8"));
const offices = Float64Array.from(table("post-offices").flatMap((row) => [+row.longitude, +row.latitude]));
const bars = persistence(offices);
const reference = table("persistence").map((row) => [+row.dimension, +row.birth_m, +row.death_m]);

test("every bar of Iowa's post offices is within half a metre of GUDHI's", () => {
  expect(reference).toHaveLength(963 + 309);
  const unmatched = Array.from(bars.dimension, (dimension, i) => [dimension, bars.birth[i], bars.death[i]]);
  for (const bar of reference) {
    const match = unmatched.findIndex((own) => own.every((value, i) => Math.abs(value - bar[i]) < 0.5));
    expect(match, `bar ${bar}`).toBeGreaterThanOrEqual(0);
    unmatched.splice(match, 1);
  }
  expect(unmatched).toEqual([]);
});

test.each([
  { percentile: 100, metres: 22_559.2, count: 5_894, components: 1 },
  { percentile: 90, metres: 12_723.4, count: 2_086, components: 119 },
])("Iowa's network at p = $percentile", ({ percentile, metres, count, components }) => {
  const epsilon = epsilonAt(bars, percentile);
  const edges = findEdges(offices, epsilon);
  const loops = reference.filter(
    ([dimension, birth, death]) => dimension && birth <= epsilon && epsilon < death,
  );
  expect(epsilon).toBeCloseTo(metres, 0);
  expect(edges.length).toHaveLength(count);
  expect(componentsAt(bars, epsilon)).toBe(components);
  expect(loopsAt(bars, epsilon)).toBe(loops.length);
  expect(loopBasis(offices, edges, count).loops).toBe(loops.length);
});
