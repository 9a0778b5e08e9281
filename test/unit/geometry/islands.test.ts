import fc from "fast-check";
import { expect, test } from "vitest";
import { componentsOf, joinIslands } from "../../../src/engine/geometry/islands.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";
import { at, box, distance, grid, measure, pairs, points, polygon } from "./figures.js";

const graph = (...links) => ({
  a: Int32Array.from(links, (link) => link[0]),
  b: Int32Array.from(links, (link) => link[1]),
  border: Float64Array.from(links, () => 1),
});

function join(units) {
  const { neighbours, centroids } = measure(units);
  return joinIslands(neighbours, units.length, toShapes(units), centroids);
}

test("components are numbered by their first units", () => {
  expect([...componentsOf(graph([0, 4], [1, 3], [3, 5]), 6)]).toEqual([0, 1, 2, 1, 0, 1]);
});

test("connected units are left alone", () => {
  expect(join(grid(2))).toEqual({ neighbours: measure(grid(2)).neighbours, joined: [] });
});

test("an island joins the nearest shore, which need be neither a vertex nor the nearest centroid's", () => {
  const { neighbours, joined } = join(
    [box(0, 0, 20, 1), box(0, 1, 1, 5), box(4, 2, 5, 3)].map((outer) => polygon(outer)),
  );
  expect(joined).toMatchObject([{ island: [2], from: 2, to: 0 }]);
  expect(joined[0].distance).toBeCloseTo(distance(at(4, 1), at(4, 2)), 0);
  expect(pairs(neighbours)).toEqual([
    [0, 1],
    [0, 2],
  ]);
  expect(neighbours.border[1]).toBe(0);
});

test("a chain of islands is joined island to island", () => {
  const units = [9, 6, 7, 0, 1, 2].map((x) => polygon(box(x, 0, x + 1, 1)));
  expect(join(units).joined).toMatchObject([
    { island: [0], from: 0, to: 2 },
    { island: [1, 2], from: 1, to: 5 },
  ]);
});

test("a unit that touches at a corner is joined there", () => {
  expect(join([polygon(box(0, 0, 1, 1)), polygon(box(1, 1, 2, 2))]).joined).toEqual([
    { island: [1], from: 1, to: 0, distance: 0 },
  ]);
});

test("without shapes the links are a shortest spanning tree of the centroids, even in a line or on one spot", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 2, maxLength: 15 }), (places) => {
      const gap = (i, j) => distance(at(...places[i]), at(...places[j]));
      const tree = [0];
      let shortest = 0;
      while (tree.length < places.length) {
        const outside = [...places.keys()].filter((i) => !tree.includes(i));
        const gaps = outside.map((i) => Math.min(...tree.map((j) => gap(i, j))));
        shortest += Math.min(...gaps);
        tree.push(outside[gaps.indexOf(Math.min(...gaps))]);
      }
      const { neighbours, joined } = joinIslands(graph(), places.length, null, points(...places));
      expect(Math.max(...componentsOf(neighbours, places.length))).toBe(0);
      expect(joined.reduce((sum, link) => sum + link.distance, 0)).toBeCloseTo(shortest, 1);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("islands with no coordinates cannot be joined", () => {
  expect(joinIslands(graph([0, 1]), 3, null, null)).toBeNull();
  expect(joinIslands(graph([0, 1]), 2, null, null).joined).toEqual([]);
});
