import { describe, expect, test } from "vitest";
import { Random } from "../../../src/engine/random.js";
import { RegionTree } from "../../../src/engine/samplers/region-tree.js";
import { SpanningTree } from "../../../src/engine/samplers/spanning-tree.js";
import { districtsOf, planKey, spanningTrees, totalVariation } from "../../support/enumerate.js";
import { gridProblem } from "../../support/problems.js";
import { treeWeights, uneven, visits, world } from "./worlds.js";

describe("flip is uniform on the plans that it can reach", () => {
  test.each([
    ["4 × 4, four districts of 3 to 5 cells", () => world(4, 4, 4, { tolerance: 0.25 }), 3e7],
    [
      "4 × 3, uneven people and a floor",
      () => world(4, 3, 3, { tolerance: 0.3, floor: 0.5, people: uneven }),
      4e6,
    ],
  ])("%s", (_, make, steps) => {
    const { plans, problem } = make();
    const admissible = new Set(plans.map(planKey));
    const reached = new Set([planKey(plans[0])]);
    for (const key of reached) {
      for (let u = 0; u < key.length; u++) {
        for (let d = 0; d < problem.rules.districts; d++) {
          const next = planKey([...key].with(u, String(d)));
          if (admissible.has(next)) reached.add(next);
        }
      }
    }
    expect(reached.size).toBeGreaterThan(50);
    const seen = visits("flip", problem, plans[0], steps);
    expect(new Set(seen.keys())).toEqual(reached);
    expect(totalVariation(seen, new Map([...reached].map((key) => [key, 1])))).toBeLessThan(0.02);
  });

  test("with equal districts it can reach nothing", () => {
    const { plans, problem } = world(4, 4, 4);
    expect([...visits("flip", problem, plans[5], 1e4).keys()]).toEqual([planKey(plans[5])]);
  });
});

describe("reversible ReCom has the spanning-tree distribution", () => {
  test("4 × 4 into four equal districts, where plain ReCom does not", () => {
    const grid = world(4, 4, 4);
    expect(grid.plans).toHaveLength(117);
    expect(
      totalVariation(visits("reversible", grid.problem, grid.plans[0], 1e6), treeWeights(grid)),
    ).toBeLessThan(0.02);
    expect(
      totalVariation(visits("recom", grid.problem, grid.plans[0], 3e5), treeWeights(grid)),
    ).toBeGreaterThan(0.04);
  });

  test("with uneven people, a floor, and several balanced edges in a tree", () => {
    const grid = world(4, 3, 3, { tolerance: 0.4, floor: 0.5, people: uneven });
    expect(
      totalVariation(visits("reversible", grid.problem, grid.plans[0], 1e6), treeWeights(grid)),
    ).toBeLessThan(0.02);
  });
});

test("ReCom has the stationary distribution of its exact transition matrix", () => {
  const { plans, pairs, problem } = world(4, 4, 4);
  const parts = plans.map((plan) => districtsOf(plan));
  const seam = (x, y) =>
    pairs.filter(([a, b]) => (x.includes(a) && y.includes(b)) || (x.includes(b) && y.includes(a))).length;
  const cuts = plans.map((plan) => pairs.filter(([a, b]) => plan[a] !== plan[b]).length);
  // With equal districts a tree has one balanced edge at most, so a split is as likely as its trees are many.
  const moves = parts.flatMap((from, i) =>
    parts.flatMap((to, j) => {
      const only = (mine, theirs) =>
        mine.filter((cells) => !theirs.some((other) => `${other}` === `${cells}`));
      const [old, made] = [only(from, to), only(to, from)];
      if (old.length !== 2) return [];
      const trees = spanningTrees(made[0], pairs) * spanningTrees(made[1], pairs) * seam(...made);
      return [[i, j, ((seam(...old) / cuts[i]) * trees) / spanningTrees(old.flat(), pairs)]];
    }),
  );
  let mass = plans.map(() => 1);
  for (let round = 0; round < 2000; round++) {
    const next = [...mass];
    for (const [i, j, chance] of moves) {
      next[i] -= mass[i] * chance;
      next[j] += mass[i] * chance;
    }
    mass = next;
  }
  const exact = new Map(plans.map((plan, i) => [planKey(plan), mass[i]]));
  expect(totalVariation(visits("recom", problem, plans[0], 1e6), exact)).toBeLessThan(0.02);
});

describe("trees are uniform", () => {
  function drawn(problem, draw) {
    const tree = new SpanningTree(problem.graph);
    tree.gather(new Uint16Array(problem.graph.size), 0, 0);
    const drawer = draw(tree);
    const random = new Random(3);
    const tally = new Map();
    for (let i = 0; i < 200_000; i++) {
      drawer.draw(random);
      const key = tree.parent.subarray(1, problem.graph.size).join();
      tally.set(key, (tally.get(key) ?? 0) + 1);
    }
    expect(totalVariation(tally, new Map([...tally.keys()].map((key) => [key, 1])))).toBeLessThan(0.02);
    return tally.size;
  }

  test("over the 192 of a 3 × 3 grid", () => {
    expect(drawn(gridProblem(3, 3, 3), (tree) => tree)).toBe(192);
  });

  test("over those that span each region", () => {
    // Three 2 × 2 regions in a row: four trees of each, and two links to choose between each pair.
    const problem = gridProblem(6, 2, 2, { region: (u) => (u % 6) >> 1 });
    expect(drawn(problem, (tree) => new RegionTree(tree, problem.graph.region))).toBe(4 ** 3 * 2 ** 2);
  });
});
