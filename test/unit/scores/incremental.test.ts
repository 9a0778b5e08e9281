import fc from "fast-check";
import { expect, test } from "vitest";
import { compileLinks } from "../../../src/engine/problem/links.js";
import { Random } from "../../../src/engine/random.js";
import { Contiguity } from "../../../src/engine/samplers/contiguity.js";
import { SAMPLERS } from "../../../src/engine/samplers/index.js";
import { runsInRounds } from "../../../src/engine/samplers/pace.js";
import { seekStart } from "../../../src/engine/samplers/start/seek.js";
import { MEASURES } from "../../../src/engine/scores/measures.js";
import { Partition } from "../../../src/engine/scores/partition.js";
import { districtsOf, isConnected, squaresPolsbyPopper } from "../../support/enumerate.js";
import { gridPairs, gridProblem } from "../../support/problems.js";

const SIDE = 7;
const pairs = gridPairs(SIDE, SIDE);

/** A grid with fractional people and votes, regions, and edges that touch two to four units each. */
function scene(seed, districts) {
  const random = new Random(seed);
  const column = () => Float64Array.from({ length: SIDE * SIDE }, () => 1 + random.float());
  const people = column();
  const votes = { columns: ["a", "b"], first: column(), second: column() };
  const region = (u) => Math.floor(u / 10);
  const problem = gridProblem(SIDE, SIDE, districts, {
    tolerance: 0.3,
    floor: 0.2,
    people: (u) => people[u],
    region,
    votes,
  });
  const sets = pairs
    .map(([a, b]) => [a, b, ...Array.from({ length: random.below(3) }, () => random.below(49))])
    .map((s) => [...new Set(s)]);
  const set = Int32Array.from({ length: 300 }, () => random.below(sets.length + 1) - 1);
  const start = Int32Array.from({ length: sets.length + 1 }, (_, s) => sets.slice(0, s).flat().length);
  problem.links = compileLinks({ sets: { start, members: Int32Array.from(sets.flat()) }, set }, set.length);
  const first = seekStart({ problem, origin: "random", seed, chain: 0, attempt: 0 });
  expect(first.admissible).toBe(true);
  return {
    problem,
    people,
    region,
    edges: [...set].filter((s) => s >= 0).map((s) => sets[s]),
    start: first.assignment,
  };
}

test.each(["flip", "recom", "reversible", "auto", "cycle", "smc"])(
  "after %s moves, plans are admissible and scores equal those from scratch",
  (method) => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 2, max: 6 }), (seed, districts) => {
        const { problem, people, region, edges, start } = scene(seed, districts);
        const plan = new Partition(problem, start);
        const sampler = new SAMPLERS[method](plan, new Random(seed));
        for (let round = 0; round < 5; round++) {
          const [moves, limit] = runsInRounds(method) ? [2, 5] : [40, 10_000];
          for (let move = 0; move < moves; move++) if (sampler.advance(limit)) plan.settle(0);
          const { assignment } = plan;
          const scratch = new Partition(problem, assignment);
          for (const measure of Object.values(MEASURES)) expect(measure(plan)).toBe(measure(scratch));

          const mixed = (units) => new Set(units.map((u) => assignment[u])).size > 1;
          expect(plan.cutEdges).toBe(edges.filter(mixed).length);
          expect(plan.adjacencyCutEdges).toBe(pairs.filter(mixed).length);
          const regions = [0, 1, 2, 3, 4].map((r) => [...assignment.keys()].filter((u) => region(u) === r));
          expect(plan.splitRegions).toBe(regions.filter(mixed).length);
          expect(districtsOf(assignment)).toHaveLength(districts);
          for (const cells of districtsOf(assignment)) {
            const d = assignment[cells[0]];
            expect(isConnected(cells, pairs)).toBe(true);
            expect(plan.population[d]).toBeCloseTo(
              cells.reduce((total, u) => total + people[u], 0),
              6,
            );
            expect(Math.abs(plan.population[d] / problem.rules.ideal - 1)).toBeLessThanOrEqual(0.3);
            expect(plan.polsbyPopper(d)).toBeCloseTo(squaresPolsbyPopper(cells, pairs), 12);
            expect(plan.polsbyPopper(d)).toBeGreaterThanOrEqual(0.2);
          }
        }
        expect(plan.assignment).not.toEqual(start);
      }),
      { seed: 1, numRuns: 12 },
    );
  },
);

test("the local test of contiguity agrees with a whole search", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { problem, start } = scene(seed, 3);
      const contiguity = new Contiguity(problem.graph);
      for (const cells of districtsOf(start)) {
        for (const u of cells) {
          expect(contiguity.survivesWithout(start, u)).toBe(
            isConnected(
              cells.filter((v) => v !== u),
              pairs,
            ),
          );
        }
      }
    }),
    { seed: 2, numRuns: 25 },
  );
});

test("seats, efficiency gap and mean-median match a table worked by hand", () => {
  // The first party wastes 25 + 10 + 43 + 48 + 49 = 175 votes, and the second 25 + 40 + 7 + 2 + 1 = 75.
  const first = Float64Array.of(75, 60, 43, 48, 49);
  const votes = { columns: ["a", "b"], first, second: first.map((x) => 100 - x) };
  const plan = new Partition(gridProblem(5, 1, 5, { votes }), Uint16Array.of(0, 1, 2, 3, 4));
  expect(MEASURES.seats(plan)).toBe(2);
  expect(MEASURES.efficiencyGap(plan)).toBeCloseTo((75 - 175) / 500, 12);
  expect(MEASURES.meanMedian(plan)).toBeCloseTo(0.49 - 0.55, 12);
});
