import fc from "fast-check";
import { expect, test } from "vitest";
import { crossingSets, endpointSets } from "../../../src/engine/geometry/edge-sets.js";
import { locatePoints } from "../../../src/engine/geometry/locate.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";
import { at, box, edgesOf, grid, points, polygon, ring, wavyGrid } from "./figures.js";

const membersOf = ({ sets, set }) =>
  Array.from(set, (s) => (s < 0 ? [] : [...sets.members.subarray(sets.start[s], sets.start[s + 1])]));

function passed(units, from, to, ends?) {
  const shapes = toShapes(units);
  const coordinates = points(from, to);
  const unit = ends ? Int32Array.from(ends) : locatePoints(shapes, coordinates);
  return membersOf(crossingSets(shapes, coordinates, unit, edgesOf([[0, 1]])))[0];
}

test("edges with the same ends' units share a set, and an edge within a unit has none", () => {
  const found = endpointSets(
    Int32Array.of(2, 0, 2, 1),
    edgesOf([
      [0, 1],
      [0, 2],
      [1, 2],
      [2, 3],
    ]),
  );
  expect(membersOf(found)).toEqual([[0, 2], [], [0, 2], [1, 2]]);
  expect([...found.set]).toEqual([0, -1, 0, 1]);
});

test("crossing sets are those of brute force, each held once", () => {
  const units = wavyGrid(5, 70);
  const shapes = toShapes(units);
  const coordinate = fc.noBias(fc.integer({ min: 2000, max: 48000 })).map((n) => n / 10_000);
  const places = fc.sample(fc.tuple(coordinate, coordinate), { seed: 1, numRuns: 40 });
  const list = places.flatMap((_, j) => [...Array(j).keys()].map((i) => [i, j]));
  const unit = locatePoints(shapes, points(...places));
  const side = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
  const expected = list.map(([i, j]) => {
    const [p, q] = [at(...places[i]), at(...places[j])];
    const length = Math.hypot(q[0] - p[0], q[1] - p[1]);
    // A unit that is grazed by less than 5 cm is not passed through.
    const meets = (outer, offset) => {
      const [from, to] = [p, q].map(([x, y]) => [
        x + (offset * (p[1] - q[1])) / length,
        y + (offset * (q[0] - p[0])) / length,
      ]);
      return outer
        .slice(1)
        .some(
          (b, k) =>
            side(from, to, outer[k]) !== side(from, to, b) &&
            side(outer[k], b, from) !== side(outer[k], b, to),
        );
    };
    const crossed = [...units.keys()].filter(
      (u) =>
        u === unit[i] ||
        u === unit[j] ||
        [5e-7, -5e-7].every((offset) => meets(units[u].coordinates[0], offset)),
    );
    return crossed.length > 1 ? crossed : [];
  });
  const found = crossingSets(shapes, points(...places), unit, edgesOf(list));
  expect(membersOf(found)).toEqual(expected);
  expect(found.sets.start.length - 1).toBe(new Set(expected.filter((set) => set.length).map(String)).size);
});

test.each([0, 1e-7, -1e-7])(
  "touching a corner or following a border is not passing through (inset %d)",
  (inset) => {
    expect(passed(grid(3, inset), [0.5, 0.5], [2.5, 2.5])).toEqual([0, 4, 8]);
    expect(passed(grid(3, inset), [1, 0.2], [1, 0.8], [0, 0])).toEqual([]);
    expect(passed(grid(3, inset), [1, 0.5], [0.5, 0.6], [0, 0])).toEqual([]);
  },
);

test("an edge from border to border passes through the unit between", () => {
  expect(passed(grid(3), [1, 0.5], [2, 0.5], [0, 2])).toEqual([0, 1, 2]);
});

test("leaving the state and coming back adds nothing, unless a unit lies there", () => {
  const bay = polygon(ring(0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3));
  expect(passed([bay], [0.5, 2], [2.5, 2])).toEqual([]);
  expect(passed([bay, polygon(box(1, 1, 2, 3))], [0.5, 2], [2.5, 2])).toEqual([0, 1]);
});

test("two points on one spot touch their unit only", () => {
  expect(passed(grid(2), [1, 1], [1, 1])).toEqual([]);
});
