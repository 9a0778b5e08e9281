import fc from "fast-check";
import proj4 from "proj4";
import { describe, expect, test } from "vitest";
import { measureShapes } from "../../../src/engine/geometry/measure.js";
import {
  at,
  box,
  distance,
  grid,
  gridPairs,
  groundTruth,
  measure,
  outerPerimeter,
  pairs,
  parts,
  polygon,
  ring,
  wavyGrid,
} from "./figures.js";

const moved = (geometry, move) => polygon(...geometry.coordinates.map((positions) => positions.map(move)));

describe("on the ground", () => {
  test("areas and perimeters are GeographicLib's, at any size and latitude", () => {
    const size = fc.constantFrom(1e-3, 0.1, 3);
    fc.assert(
      fc.property(fc.integer({ min: -170, max: 170 }), fc.integer({ min: -75, max: 72 }), size, (x, y, d) => {
        const outline = [
          [x, y],
          [x + d, y + d / 5],
          [x + d / 2, y + d / 2],
          [x + d / 3, y + d],
          [x, y],
        ];
        const { area, perimeter } = measure([polygon(outline)]);
        const truth = groundTruth(outline);
        expect(area[0] / truth.area).toBeCloseTo(1, 5);
        expect(perimeter[0] / truth.perimeter).toBeCloseTo(1, 6);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test("a centroid weighs parts and holes by area", () => {
    const { centroids } = measure([
      parts(box(0, 0, 3, 1), box(5, 0, 6, 1)),
      polygon(box(0, 2, 4, 6), box(1, 3, 2, 5)),
    ]);
    [...at(2.5, 0.5), ...at(29 / 14, 4)].forEach((value, i) => expect(centroids[i]).toBeCloseTo(value, 9));
  });

  test("a unit with no polygon measures nothing and spoils nothing", () => {
    const { area, perimeter, centroids, neighbours } = measure([polygon(), ...grid(2), polygon()]);
    expect([area[0], perimeter[0], area[5], perimeter[5]]).toEqual([0, 0, 0, 0]);
    expect(centroids.every(Number.isFinite)).toBe(true);
    expect(neighbours.a).toHaveLength(4);
    expect(measure([]).area).toHaveLength(0);
  });
});

describe("neighbours", () => {
  test("cells that touch at a corner are not neighbours", () => {
    expect(pairs(measure(grid(4)).neighbours)).toEqual(gridPairs(4));
  });

  test("nor are units that touch at two separate points", () => {
    const arch = polygon(ring(0, 1, 1, 2, 2, 1, 2, 3, 0, 3));
    expect(pairs(measure([polygon(box(0, 0, 2, 1)), arch]).neighbours)).toEqual([]);
    expect(pairs(measure([polygon(box(-1, 0, 3, 1)), arch]).neighbours)).toEqual([]);
  });

  test.each([5e-8, -5e-8, 1e-7, -1e-7, 5e-7])("cells inset by %d° have the clean grid's borders", (inset) => {
    const measures = measure(grid(5, inset));
    expect(pairs(measures.neighbours)).toEqual(gridPairs(5));
    expect(outerPerimeter(measures)).toBeCloseTo(groundTruth(box(0, 0, 5, 5)).perimeter, 0);
    expect(measures.mismatch).toBe(0);
  });

  test("a gap of metres is not closed, and is reported", () => {
    const measures = measure(grid(4, 3e-5));
    expect(pairs(measures.neighbours)).toEqual([]);
    expect(measures.mismatch).toBe(1);
    // One of the four borders of a two by two grid.
    const [first, ...rest] = grid(2);
    expect(measure([first, polygon(box(1.005, 0, 2, 1)), ...rest.slice(1)]).mismatch).toBeCloseTo(0.25, 1);
  });

  test.each([0, 1e-5, -1e-5])("one long unit borders two short ones (gap %d)", (gap) => {
    const units = [box(0, 0, 2, 1 - gap), box(0, 1, 0.7, 2), box(0.7, 1, 2, 2)].map((outer) =>
      polygon(outer),
    );
    const { neighbours } = measure(units);
    expect(pairs(neighbours)).toEqual([
      [0, 1],
      [0, 2],
      [1, 2],
    ]);
    expect(neighbours.border[0]).toBeCloseTo(distance(at(0, 1), at(0.7, 1)), 1);
    expect(neighbours.border[1]).toBeCloseTo(distance(at(0.7, 1), at(2, 1)), 1);
  });

  test("a brick wall has no inner perimeter, however its bricks are cut and shaken", () => {
    const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 11 }), { maxLength: 6 });
    fc.assert(
      fc.property(fc.array(cuts, { minLength: 2, maxLength: 5 }), fc.nat(99), (rows, phase) => {
        const bricks = rows.flatMap((row, y) => {
          const xs = [0, ...row.sort((a, b) => a - b), 12];
          return xs.slice(1).map((x1, i) => ({ x0: xs[i], x1, y }));
        });
        const expected = bricks.flatMap((a, i) =>
          bricks.flatMap((b, j) => {
            const common = Math.min(a.x1, b.x1) - Math.max(a.x0, b.x0);
            return i < j && (a.y === b.y ? common === 0 : b.y === a.y + 1 && common > 0) ? [[i, j]] : [];
          }),
        );
        const shear = ([x, y]) => [x + 0.37 * (y - 42), y + 0.21 * (x + 93)];
        const shake =
          (u) =>
          ([x, y]) => [x + 3e-7 * Math.sin(phase + u + 1e3 * y), y + 3e-7 * Math.cos(phase * u + 1e3 * x)];
        const measures = measure(
          bricks.map(({ x0, x1, y }, u) => moved(moved(polygon(box(x0, y, x1, y + 1)), shear), shake(u))),
        );
        expect(pairs(measures.neighbours)).toEqual(expected);
        expect(outerPerimeter(measures)).toBeCloseTo(
          groundTruth(box(0, 0, 12, rows.length).map(shear)).perimeter,
          0,
        );
      }),
      { seed: 2, numRuns: 60 },
    );
  });

  test.each([6, 5])("a long border is whole when one side has vertices rounded to %d decimals", (digits) => {
    const between = Array.from({ length: 96 }, (_, i) => at((37 * (i + 1)) / 97, (23 * (i + 1)) / 97));
    const rounded = between.map((position) => position.map((value) => Number(value.toFixed(digits))));
    const measures = measure([
      polygon(ring(0, 0, 37, 0, 37, 23)),
      polygon([at(0, 0), ...rounded, at(37, 23), at(0, 23)]),
    ]);
    expect(pairs(measures.neighbours)).toEqual([[0, 1]]);
    expect(outerPerimeter(measures)).toBeCloseTo(groundTruth(box(0, 0, 37, 23)).perimeter, 1);
  });

  test.each([0, 0.6, Math.PI / 2, 2.5])(
    "a T-junction drawn in UTM at angle %d survives unprojecting",
    (angle) => {
      const { forward } = proj4("+proj=utm +zone=15 +datum=WGS84", "WGS84");
      const [cos, sin] = [1000 * Math.cos(angle), 1000 * Math.sin(angle)];
      const block = (x0, y0, x1, y1) =>
        polygon(
          [
            [x0, y0],
            [x1, y0],
            [x1, y1],
            [x0, y1],
          ].map(([x, y]) => forward([6e5 + x * cos - y * sin, 46e5 + x * sin + y * cos])),
        );
      const measures = measure([block(0, 0, 20, 10), block(0, 10, 8, 20), block(8, 10, 20, 20)]);
      expect(pairs(measures.neighbours)).toEqual([
        [0, 1],
        [0, 2],
        [1, 2],
      ]);
      expect(outerPerimeter(measures) / 80_000).toBeCloseTo(1, 3);
    },
  );

  test("an enclave borders its host, and together they have no inner perimeter", () => {
    const measures = measure([polygon(box(0, 0, 3, 3), box(1, 1, 2, 2)), polygon(box(1, 1, 2, 2))]);
    expect(pairs(measures.neighbours)).toEqual([[0, 1]]);
    expect(outerPerimeter(measures)).toBeCloseTo(groundTruth(box(0, 0, 3, 3)).perimeter, 2);
    expect((measures.area[0] + measures.area[1]) / groundTruth(box(0, 0, 3, 3)).area).toBeCloseTo(1, 7);
  });

  test("parts of a unit that abut have no perimeter between them", () => {
    const { perimeter } = measure([parts(box(0, 0, 1, 2), box(1, 0, 2, 1), box(1, 1, 2, 2))]);
    expect(perimeter[0]).toBeCloseTo(groundTruth(box(0, 0, 2, 2)).perimeter, 2);
  });

  test("a spike of no width along a border takes nothing from the units on its sides", () => {
    const units = [
      polygon(box(0, 1, 1, 2)),
      polygon(box(1, 1, 2, 2)),
      polygon(ring(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 1, 1, 0, 1)),
    ];
    for (const order of [
      [0, 1, 2],
      [0, 2, 1],
      [1, 2, 0],
      [2, 0, 1],
      [2, 1, 0],
    ]) {
      const measures = measure(order.map((u) => units[u]));
      expect(measures.neighbours.a).toHaveLength(3);
      expect(outerPerimeter(measures)).toBeCloseTo(groundTruth(box(0, 0, 2, 2)).perimeter, 2);
    }
  });

  test("nothing depends on the rings' winding or first vertex", () => {
    const units = wavyGrid(3, 8).map((unit, u) => moved(unit, ([x, y]) => [x + 1e-7 * Math.sin(u), y]));
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat(31)), { minLength: 9, maxLength: 9 }), (changes) => {
        const rewritten = units.map(({ coordinates: [outer] }, u) => {
          const [reverse, start] = changes[u];
          const turned = [...outer.slice(start, -1), ...outer.slice(0, start + 1)];
          return polygon(reverse ? turned.reverse() : turned);
        });
        expect(measure(rewritten)).toEqual(measure(units));
      }),
      { seed: 3, numRuns: 10 },
    );
  });
});

describe("the drawing", () => {
  const units = wavyGrid(6, 300);
  const full = measure(units);
  const { shapes, borders } = full.drawing;

  test("is light, and keeps every border and nearly every area", () => {
    expect(shapes.coordinates.length / 2).toBeLessThan((36 * 1200) / 10);
    const drawn = measureShapes(shapes);
    expect(pairs(drawn.neighbours)).toEqual(gridPairs(6));
    expect(outerPerimeter(drawn) / outerPerimeter(full)).toBeCloseTo(1, 2);
    drawn.area.forEach((area, u) => expect(area / full.area[u]).toBeCloseTo(1, 2));
  });

  test("has one line for each border, and marks the outer ones", () => {
    const inner = pairs(borders).filter(([, b]) => b >= 0);
    expect([...new Set(inner.map(String))].sort()).toEqual(gridPairs(6).map(String).sort());
    expect(new Set(borders.a.filter((_, i) => borders.b[i] < 0)).size).toBe(20);
  });

  test("keeps the shape of a unit far smaller than a pixel", () => {
    const disc = Array.from({ length: 200 }, (_, i) =>
      at(9 + Math.cos(i / 31.9) / 100, 9 + Math.sin(i / 31.9) / 100),
    );
    const { area, drawing } = measure([polygon(box(0, 0, 900, 900), disc), polygon(disc)]);
    const drawn = measureShapes(drawing.shapes);
    expect(drawn.area[1] / area[1]).toBeGreaterThan(0.88);
    expect(pairs(drawn.neighbours)).toEqual([[0, 1]]);
  });
});
