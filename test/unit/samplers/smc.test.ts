import { expect, test } from "vitest";
import { totalVariation } from "../../support/enumerate.js";
import { treeWeights, uneven, visits, world } from "./worlds.js";

test.each([
  [
    "fewer districts than a group, and a floor",
    world(4, 3, 3, { tolerance: 0.4, floor: 0.5, people: uneven }),
  ],
  ["more districts than a group", world(4, 3, 6, { tolerance: 0.3, people: uneven })],
])("smc has the spanning-tree distribution with %s", (_, grid) => {
  const seen = visits("smc", grid.problem, grid.plans[0], 20_000);
  const exact = treeWeights(grid);
  expect([...seen.keys()].filter((key) => !exact.has(key))).toEqual([]);
  expect(totalVariation(seen, exact)).toBeLessThan(0.045);
});
