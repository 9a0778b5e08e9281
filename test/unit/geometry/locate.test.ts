import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { locatePoints } from "../../../src/engine/geometry/locate.js";
import { nearestUnits } from "../../../src/engine/geometry/nearest.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";
import { at, box, distance, grid, points, polygon, wavyGrid } from "./figures.js";

const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => min + ((max - min) * n) / 1e6);

describe("locatePoints", () => {
  test("agrees with turf", () => {
    const units = wavyGrid(4, 30);
    const places = fc.sample(fc.tuple(between(-0.5, 4.5), between(-0.5, 4.5)), { seed: 1, numRuns: 1000 });
    const expected = places.map(([x, y]) => units.findIndex((unit) => booleanPointInPolygon(at(x, y), unit)));
    expect([...locatePoints(toShapes(units), points(...places))]).toEqual(expected);
  });

  test.each([0, 1e-7, -1e-7])("gives a point on a border to a unit beside it (inset %d)", (inset) => {
    const found = locatePoints(
      toShapes(grid(2, inset)),
      points([1, 0.5], [1, 1], [2, 2], [0, 1.5], [2.01, 1]),
    );
    expect([0, 1]).toContain(found[0]);
    expect([0, 1, 2, 3]).toContain(found[1]);
    expect([...found.slice(2)]).toEqual([3, 2, -1]);
  });

  test("finds nothing in a hole, and an enclave with or without one", () => {
    const [outer, inner] = [box(0, 0, 3, 3), box(1, 1, 2, 2)];
    const middle = (...units) => locatePoints(toShapes(units), points([1.5, 1.5]))[0];
    expect(middle(polygon(outer, inner))).toBe(-1);
    expect(middle(polygon(outer, inner), polygon(inner))).toBe(1);
    expect(middle(polygon(outer), polygon(inner))).toBe(1);
  });

  test("copes with no units and with points that are not numbers", () => {
    expect([...locatePoints(toShapes([]), points([0, 0]))]).toEqual([-1]);
    expect([...locatePoints(toShapes(grid(1)), points([NaN, 0.5]))]).toEqual([-1]);
  });
});

describe("nearestUnits", () => {
  test.each([
    ["Iowa", -96, -90, 40, 44],
    ["the Aleutians, across 180°", 172, 195, 51, 60],
  ])("agrees with brute force in %s", (_, west, east, south, north) => {
    const place = fc.tuple(
      between(west, east).map((x) => (x > 180 ? x - 360 : x)),
      between(south, north),
    );
    const centroids = fc.sample(place, { seed: 2, numRuns: 60 });
    const places = fc.sample(place, { seed: 3, numRuns: 200 });
    const found = nearestUnits(Float64Array.from(centroids.flat()), Float64Array.from(places.flat()));
    places.forEach((point, p) => {
      const distances = centroids.map((centroid) => distance(point, centroid));
      expect(found.unit[p]).toBe(distances.indexOf(Math.min(...distances)));
      expect(found.distance[p] / Math.min(...distances)).toBeCloseTo(1, 5);
    });
  });
});
