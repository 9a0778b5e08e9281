import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/engine/errors.js";
import { persistence } from "../../../src/engine/network/persistence.js";
import { allBars } from "./brute-force.js";
import { clouds, grid } from "./clouds.js";

function barsOf(coordinates) {
  const { dimension, birth, death } = persistence(coordinates);
  return Array.from(dimension, (_, i) => [dimension[i], birth[i], death[i]]);
}

const toMetres = (bars) => bars.map((bar) => bar.map(Math.round));

test.each([
  { most: 12, numRuns: 500 },
  { most: 45, numRuns: 150 },
])("bars of up to $most points equal those of a full matrix reduction, bit for bit", ({ most, numRuns }) => {
  fc.assert(
    fc.property(clouds(most), (cloud) => {
      expect(barsOf(cloud)).toEqual(allBars(cloud));
    }),
    { seed: 1, numRuns },
  );
});

test("bars do not depend on the order of the points", () => {
  fc.assert(
    fc.property(clouds(400), (cloud) => {
      const reversed = cloud.map((_, i) => cloud[(cloud.length - 1 - i) ^ 1]);
      expect(barsOf(reversed)).toEqual(barsOf(cloud));
    }),
    { seed: 2, numRuns: 25 },
  );
});

test("a 10 km square has three H0 bars and one H1 bar", () => {
  const side = [0, 0, 10_000];
  expect(toMetres(barsOf(grid(2, 10_000)))).toEqual([side, side, side, [1, 10_000, 14_142]]);
});

test("a grid has one loop for each cell", () => {
  expect(toMetres(barsOf(grid(30, 100)))).toEqual([
    ...Array(30 * 30 - 1).fill([0, 0, 100]),
    ...Array(29 * 29).fill([1, 100, 141]),
  ]);
});

test("points evenly round the equator have one loop, which dies at a third of the way round", () => {
  const count = 300;
  const radius = 6_378_137;
  const equator = Float64Array.from({ length: 2 * count }, (_, i) => (i % 2 ? 0 : (180 * i) / count - 180));
  const loops = barsOf(equator).filter(([dimension]) => dimension === 1);
  expect(toMetres(loops)).toEqual(
    toMetres([[1, 2 * radius * Math.sin(Math.PI / count), radius * Math.sqrt(3)]]),
  );
});

test("5,000 points in a line have no loop", () => {
  const bars = barsOf(Float64Array.from({ length: 10_000 }, (_, i) => (i % 2 ? 40 + i / 10_000 : -93)));
  expect(bars.map(([dimension]) => dimension)).toEqual(Array(4_999).fill(0));
});

test("copies of a point add no bar", () => {
  const square = grid(2, 10_000);
  expect(barsOf(Float64Array.from({ length: 80_000 }, (_, i) => square[i % 8]))).toEqual(barsOf(square));
  expect(barsOf(new Float64Array(20_000).fill(40))).toEqual([]);
});

test.each([0, 1])("%i points are refused", (count) => {
  const attempt = () => persistence(new Float64Array(2 * count));
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow("at least two");
});

test("a point with no location is refused", () => {
  expect(() => persistence(Float64Array.of(-93, 42, NaN, 41))).toThrow("Point 2 has no location");
});

test("thousands of distinct points within a tenth of a millimetre are refused", () => {
  expect(() => persistence(grid(55, 1e-6))).toThrow("would take too long");
});
