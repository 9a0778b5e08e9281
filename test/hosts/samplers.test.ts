import { expect, test } from "vitest";
import { totalVariation } from "../support/enumerate.js";
import { runToPrecision, treeWeights, uneven, visits, world } from "../unit/samplers/worlds.js";

const floored = () => world(4, 3, 3, { tolerance: 0.4, floor: 0.5, people: uneven });

test.each([
  ["4 × 4 in four equal districts", () => world(4, 4, 4)],
  ["4 × 3 with uneven people and a floor", floored],
  [
    "4 × 4 in two, with empty units",
    () => world(4, 4, 2, { tolerance: 0.2, people: (u) => (u % 5 ? 1 + (u % 3) : 0) }),
  ],
])(
  "auto, cycle and smc have the spanning-tree distribution on %s",
  (name, make) => {
    const grid = make();
    for (const [method, leniency] of [
      ["auto", 0.4],
      ["cycle", 0],
      ["smc", 0],
    ]) {
      const distance = totalVariation(
        visits(method, grid.problem, grid.plans[0], 1e5, leniency),
        treeWeights(grid),
      );
      expect(distance, `${method}, ${name}`).toBeLessThan(0.02);
    }
  },
  120_000,
);

test("the intervals of auto, stopped early, cover the exact share about 95 times in 100", () => {
  const grid = floored();
  const reference = 7;
  let [below, all] = [0, 0];
  for (const [key, weight] of treeWeights(grid)) {
    all += weight;
    if (grid.pairs.filter(([a, b]) => key[a] !== key[b]).length < reference) below += weight;
  }
  const exact = below / all;
  expect(Math.min(exact, 1 - exact)).toBeGreaterThan(0.1);
  const starts = [0, 30, 60, 90].map((i) => grid.plans[i]);
  const runs = Array.from({ length: 120 }, (_, seed) =>
    runToPrecision("auto", grid.problem, starts, reference, seed, 0.02),
  );
  const covered = runs.filter(({ shareInterval: [low, high] }) => low <= exact && exact <= high).length;
  expect(runs.every(({ stopped }) => stopped === "precision")).toBe(true);
  expect(covered).toBeGreaterThanOrEqual(110);
}, 300_000);
