import fc from "fast-check";
import { expect, test } from "vitest";
import { localEdges, loopCounts } from "../../../src/engine/network/local.js";
import { loopBasis, lostLoops } from "../../../src/engine/network/loops.js";
import { Random } from "../../../src/engine/random.js";
import { allEdges, rankOfCycles } from "./brute-force.js";

/** Points on the equator within a kilometre, where degrees are as good as any conformal projection. */
const scattered = fc.tuple(fc.integer({ min: 3, max: 25 }), fc.nat()).map(([count, seed]) => {
  const random = new Random(seed);
  return Float64Array.from({ length: 2 * count }, () => random.float() / 100);
});

const listed = ({ source, target }) => Array.from(source, (from, e) => ({ source: from, target: target[e] }));

/** Whether some circle through two points has no other inside. */
function haveEmptyCircle(cloud, a, b) {
  // A degree of latitude is shorter than one of longitude there, by the square of the eccentricity.
  const from = (i, j) => [
    cloud[2 * i] - cloud[2 * j],
    (cloud[2 * i + 1] - cloud[2 * j + 1]) * (1 - 0.00669438),
  ];
  const widest = [0, 0];
  for (let c = 0; c < cloud.length / 2; c++) {
    if (c === a || c === b) continue;
    const [[x, y], [u, v]] = [from(a, c), from(b, c)];
    const angle = Math.atan2(x * v - y * u, x * u + y * v);
    widest[+(angle > 0)] = Math.max(widest[+(angle > 0)], Math.abs(angle));
  }
  return widest[0] + widest[1] < Math.PI;
}

test("the links are the pairs within reach that lie on an empty circle", () => {
  fc.assert(
    fc.property(scattered, fc.constantFrom(300, 600, Infinity), (cloud, reach) => {
      const expected = allEdges(cloud)
        .filter(({ source, target, length }) => length <= reach && haveEmptyCircle(cloud, source, target))
        .map(({ source, target }) => ({ source, target }));
      expect(listed(localEdges(cloud, reach))).toEqual(expected);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test("points on one line are linked in order, and so are two", () => {
  const pairs = (...at) => listed(localEdges(Float64Array.from(at), Infinity)).map(Object.values);
  expect(pairs(-93, 41, -93, 41.3, -93, 41.1)).toEqual([
    [0, 2],
    [1, 2],
  ]);
  expect(pairs(-93, 41, -92, 42)).toEqual([[0, 1]]);
});

test("loops and lost loops equal the ranks of linear algebra", () => {
  let lostInAll = 0;
  fc.assert(
    fc.property(scattered, fc.nat(), (cloud, seed) => {
      const random = new Random(seed);
      const edges = localEdges(cloud, Infinity);
      const count = Math.ceil(edges.source.length * (0.5 + random.float() / 2));
      const first = listed(edges).slice(0, count);
      const loops = rankOfCycles(first, []);
      expect(loopCounts(cloud.length / 2, edges)[count]).toBe(loops);
      const cut = Uint8Array.from(first, () => +(random.float() < 0.2));
      const lost = lostLoops(loopBasis(cloud, edges, count, "local"), cut);
      expect(lost).toBe(loops - rankOfCycles(first, cut));
      lostInAll += lost;
    }),
    { seed: 2, numRuns: 150 },
  );
  expect(lostInAll).toBeGreaterThan(10);
});
