import fc from "fast-check";
import { expect, test } from "vitest";
import { findEdges } from "../../../src/engine/network/edges.js";
import { edgesWithin, loopsAt } from "../../../src/engine/network/epsilon.js";
import { loopBasis, lostLoops } from "../../../src/engine/network/loops.js";
import { persistence } from "../../../src/engine/network/persistence.js";
import { Random } from "../../../src/engine/random.js";
import { allEdges, rankOfCycles } from "./brute-force.js";
import { clouds, grid } from "./clouds.js";

test("loops and lost loops equal the ranks of linear algebra", () => {
  let partlyLost = 0;
  fc.assert(
    fc.property(clouds(80), fc.nat(), (cloud, seed) => {
      const random = new Random(seed);
      const all = allEdges(cloud);
      const count = Math.min(all.length, cloud.length / 2 + random.below(2 * cloud.length));
      const edges = all.slice(0, count);
      const basis = loopBasis(cloud, findEdges(cloud, Infinity), count);
      const loops = rankOfCycles(edges, []);
      expect(basis.loops).toBe(loops);
      for (const share of [0, 0.1, 0.4, 1]) {
        const cut = Uint8Array.from(edges, () => +(random.float() < share));
        const lost = lostLoops(basis, cut);
        expect(lost).toBe(loops - rankOfCycles(edges, cut));
        if (lost > 0 && lost < loops) partlyLost++;
      }
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(partlyLost).toBeGreaterThan(10);
});

test("the rank equals the number of bars that are alive, on larger clouds", () => {
  fc.assert(
    fc.property(clouds(400), (cloud) => {
      const bars = persistence(cloud);
      const edges = findEdges(cloud, Infinity);
      for (const count of [1, 3, 10].map((degree) => degree * cloud.length)) {
        // Clear of ties, where a bar too short to be kept may be alive.
        const epsilon = edges.length[Math.min(count, edges.length.length - 1)] + 1e-5;
        expect(loopBasis(cloud, edges, edgesWithin(edges, epsilon)).loops).toBe(loopsAt(bars, epsilon));
      }
    }),
    { seed: 2, numRuns: 25 },
  );
});

test("a line through a grid loses the cells that it crosses", () => {
  const points = grid(10, 100);
  const edges = findEdges(points, 101);
  const basis = loopBasis(points, edges, edges.length.length);
  const cut = Uint8Array.from(
    edges.source,
    (source, e) => +(source % 10 === 4 && edges.target[e] % 10 === 5),
  );
  expect([basis.loops, lostLoops(basis, cut)]).toEqual([81, 9]);
});

test("a loop that can be routed around the cuts is not lost", () => {
  // Twelve points round the equator, each joined to two on either side.
  const points = Float64Array.from({ length: 24 }, (_, i) => (i % 2 ? 0 : 15 * i));
  const edges = findEdges(points, 7_000_000);
  const basis = loopBasis(points, edges, 24);
  const short = Uint8Array.from(edges.length, (length) => +(length < 4_000_000));
  const across = Uint8Array.from(edges.source, (source, e) => +(edges.target[e] - source > 2));
  expect([basis.loops, lostLoops(basis, short), lostLoops(basis, across)]).toEqual([1, 0, 1]);
});
