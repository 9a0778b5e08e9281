import { featureCollection, feature } from "@turf/helpers";
import { intersect } from "@turf/intersect";
import { union } from "@turf/union";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { districtGeometries } from "../../../src/engine/geometry/dissolve.js";
import { overlapShares } from "../../../src/engine/geometry/overlay.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";
import { box, grid, parts, polygon, turfArea, wavyGrid } from "./figures.js";

const collect = (geometries) => featureCollection(geometries.map((geometry) => feature(geometry)));
const polygonsOf = ({ type, coordinates }) => (type === "Polygon" ? [coordinates] : coordinates);

describe("overlapShares", () => {
  test("agrees with turf's clipping", () => {
    const units = [
      ...wavyGrid(3, 6),
      polygon(box(0, 0, 3, 3), box(0.2, 0.2, 2, 2.1)),
      parts(box(0, 0, 1, 0.4), box(2, 1, 4, 2)),
    ];
    const stretch = ([x, y]) => [-93.003 + 1.7 * (x + 93), 42.002 + 1.4 * (y - 42)];
    const districts = wavyGrid(2, 25, 1).map(({ coordinates: [outer] }) => polygon(outer.map(stretch)));
    const { district, share, second } = overlapShares(toShapes(units), toShapes(districts));
    units.forEach((unit, u) => {
      const shares = districts.map((other) => turfArea(intersect(collect([unit, other]))) / turfArea(unit));
      const [most, next] = shares.toSorted((a, b) => b - a);
      expect(district[u]).toBe(shares.indexOf(most));
      expect(share[u]).toBeCloseTo(most, 3);
      expect(second[u]).toBeCloseTo(next, 3);
    });
  });

  test("a unit in a district's hole, beside it or with no area has no district", () => {
    const units = [polygon(box(1, 1, 2, 2)), polygon(box(3, 0, 4, 1)), polygon(), polygon(box(0, 0, 1, 3))];
    const { district, share } = overlapShares(
      toShapes(units),
      toShapes([polygon(box(0, 0, 3, 3), box(1, 1, 2, 2))]),
    );
    expect([...district]).toEqual([-1, -1, -1, 0]);
    expect([...share]).toEqual([0, 0, 0, 1]);
  });

  test("districts on one side of 180° meet units that straddle it", () => {
    const strip = (west, east) =>
      polygon([
        [west, 51],
        [east, 51],
        [east, 52],
        [west, 52],
      ]);
    expect(overlapShares(toShapes([strip(177, -179)]), toShapes([strip(170, 180)])).share[0]).toBe(0.75);
  });
});

describe("districtGeometries", () => {
  const plans = fc.uint16Array({ min: 0, max: 1, minLength: 36, maxLength: 36 });

  test.each([0, 1e-7, -1e-7])(
    "has the parts and holes of turf's union, and gives the plan back (inset %d)",
    (inset) => {
      const shapes = toShapes(grid(6, inset));
      fc.assert(
        fc.property(fc.noBias(plans), (plan) => {
          const outlines = districtGeometries(shapes, plan, 2);
          outlines.forEach((outline, d) => {
            const expected = union(collect(grid(6).filter((_, u) => plan[u] === d))).geometry;
            const ringCounts = (geometry) =>
              polygonsOf(geometry)
                .map((rings) => rings.length)
                .sort();
            expect(ringCounts(outline)).toEqual(ringCounts(expected));
            expect(turfArea(outline) / turfArea(expected)).toBeCloseTo(1, 3);
            for (const ring of polygonsOf(outline).flat())
              expect(new Set(ring.map(String)).size).toBe(ring.length - 1);
          });
          expect([...overlapShares(shapes, toShapes(outlines)).district]).toEqual([...plan]);
        }),
        { seed: 1, numRuns: 25 },
      );
    },
  );

  test("nests a hole in the ring that is nearest around it", () => {
    const plan = Uint16Array.from(
      { length: 49 },
      (_, u) => Math.max(Math.abs((u % 7) - 3), Math.abs(Math.floor(u / 7) - 3)) % 2,
    );
    const [, rings, none] = districtGeometries(toShapes(grid(7)), plan, 3);
    expect(rings.coordinates.map((part) => part.map((ring) => ring.length - 1))).toEqual([
      [28, 20],
      [12, 4],
    ]);
    expect(none).toEqual({ type: "MultiPolygon", coordinates: [] });
  });
});
