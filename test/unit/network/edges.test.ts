import fc from "fast-check";
import geographiclib from "geographiclib-geodesic";
import { expect, test } from "vitest";
import { InputError } from "../../../src/engine/errors.js";
import { findEdges, reachWithin } from "../../../src/engine/network/edges.js";
import { allEdges } from "./brute-force.js";
import { clouds, grid } from "./clouds.js";

test("edges are the pairs within reach, in order, with an edge of exactly that length", () => {
  fc.assert(
    fc.property(clouds(80), fc.nat(), (cloud, pick) => {
      const all = allEdges(cloud);
      const reach = all[pick % all.length].length;
      const { source, target, length } = findEdges(cloud, reach);
      const found = Array.from(length, (_, e) => ({
        source: source[e],
        target: target[e],
        length: length[e],
      }));
      expect(found).toEqual(all.filter((edge) => edge.length <= reach));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  [-93, 42, 30],
  [179.9, 52, 90],
  [-185, 52, 200],
  [10, -89.9, 170],
])("a chord of 35 km from %d, %d is within 5 cm of the geodesic", (longitude, latitude, azimuth) => {
  const { lon2, lat2 } = geographiclib.Geodesic.WGS84.Direct(latitude, longitude, azimuth, 35_000);
  const [length] = findEdges(Float64Array.of(longitude, latitude, lon2, lat2), 40_000).length;
  expect(length).toBeCloseTo(35_000, 1);
});

test("reachWithin stays within the number of edges, and within 1% of the most that would", () => {
  fc.assert(
    fc.property(clouds(80), fc.nat(), (cloud, pick) => {
      const all = allEdges(cloud);
      const most = pick % all.length;
      const reach = reachWithin(cloud, Infinity, most);
      const tooLong = all[most].length;
      expect(reach === 0 || reach < tooLong).toBe(true);
      expect(1.01 * reach + 1e-6).toBeGreaterThanOrEqual(tooLong);
      expect(reachWithin(cloud, tooLong, all.length)).toBe(tooLong);
    }),
    { seed: 2, numRuns: 100 },
  );
});

test("too many edges are refused, with an ε that would work", () => {
  // 900 points at each corner: 4,858,200 pairs within 10 km, and 1,620,000 more on the diagonals of 14,142 m.
  const square = grid(2, 10_000);
  const points = Float64Array.from({ length: 7_200 }, (_, i) => square[i % 8]);
  expect(() => findEdges(points, 1e6)).toThrow(InputError);
  expect(() => findEdges(points, 1e6)).toThrow(/--epsilon to 14(0\d\d|1[0-3]\d|14[0-2]) m/);
});

test("10,000 points at one spot are refused, since no ε would work", () => {
  const points = new Float64Array(20_000).fill(40);
  expect(reachWithin(points, 1000, 1e6)).toBe(0);
  expect(() => findEdges(points, 1000)).toThrow("one point for each location");
});
