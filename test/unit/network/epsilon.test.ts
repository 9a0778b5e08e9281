import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/engine/errors.js";
import {
  componentsAt,
  edgesWithin,
  epsilonAt,
  loopsAt,
  percentileAt,
} from "../../../src/engine/network/epsilon.js";

function barsOf(...rows) {
  return {
    dimension: Uint8Array.from(rows, (row) => row[0]),
    birth: Float64Array.from(rows, (row) => row[1]),
    death: Float64Array.from(rows, (row) => row[2]),
  };
}

// Persistences 5, 10, 20, 40 and 100.
const bars = barsOf([0, 0, 10], [0, 0, 20], [0, 0, 40], [1, 40, 140], [1, 45, 50]);

test("ε interpolates the pooled persistences", () => {
  expect([0, 25, 37.5, 87.5, 100].map((percentile) => epsilonAt(bars, percentile))).toEqual([
    5, 10, 15, 70, 100,
  ]);
  expect(epsilonAt(barsOf([0, 0, 7]), 30)).toBe(7);
});

test("the percentile is the inverse of ε, clamped", () => {
  expect([0, 1000].map((epsilon) => percentileAt(bars, epsilon))).toEqual([0, 100]);
  fc.assert(
    fc.property(fc.double({ min: 0, max: 100, noNaN: true }), (percentile) => {
      expect(percentileAt(bars, epsilonAt(bars, percentile))).toBeCloseTo(percentile, 6);
    }),
    { seed: 1 },
  );
});

test("a bar's length comes back exactly from its percentile", () => {
  const many = barsOf(...Array.from({ length: 300 }, (_, i) => [0, 0, Math.sqrt(i + 1)]));
  expect(many.death.map((length) => epsilonAt(many, percentileAt(many, length)))).toEqual(many.death);
});

test("an edge counts from its own length on", () => {
  expect([9, 10, 39, 40].map((epsilon) => componentsAt(bars, epsilon))).toEqual([4, 3, 2, 1]);
  expect([39, 40, 45, 50, 140].map((epsilon) => loopsAt(bars, epsilon))).toEqual([0, 1, 2, 1, 0]);
  const edges = { length: Float64Array.of(0, 2, 2, 3) };
  expect([0, 1, 2, 9].map((epsilon) => edgesWithin(edges, epsilon))).toEqual([1, 1, 3, 4]);
});

test("points at one location give no ε", () => {
  expect(() => epsilonAt(barsOf(), 100)).toThrow(InputError);
  expect(componentsAt(barsOf(), 1)).toBe(1);
});
