import { Random } from "../../../src/engine/random.js";
import { SAMPLERS } from "../../../src/engine/samplers/index.js";
import { Partition } from "../../../src/engine/scores/partition.js";
import {
  districtsOf,
  enumeratePlans,
  planKey,
  spanningTrees,
  squaresPolsbyPopper,
} from "../../support/enumerate.js";
import { gridPairs, gridProblem } from "../../support/problems.js";

/** The steps that a chain spends on each plan. */
export function visits(method, problem, start, steps, leniency = 0) {
  const plan = new Partition(problem, start);
  const sampler = new SAMPLERS[method](plan, new Random(7), leniency);
  const tally = new Map();
  const digits = () => plan.assignment.reduce((code, d) => code * problem.rules.districts + d, 0);
  for (let left = steps; left > 0;) {
    const code = digits();
    if (!tally.has(code)) tally.set(code, { key: planKey(plan.assignment), steps: 0 });
    const accepted = sampler.advance(left);
    if (accepted) plan.settle(0);
    tally.get(code).steps += accepted || left;
    left -= accepted || left;
  }
  const byPlan = new Map();
  for (const { key, steps } of tally.values()) byPlan.set(key, (byPlan.get(key) ?? 0) + steps);
  return byPlan;
}

/** A grid with its rules, and every admissible plan of it. */
export function world(columns, rows, districts, options = {}) {
  const { tolerance = 0, floor = 0, people = () => 1 } = options;
  const pairs = gridPairs(columns, rows);
  const weigh = (cells) => cells.reduce((total, u) => total + people(u), 0);
  const ideal = weigh([...Array(columns * rows).keys()]) / districts;
  const allowed = (cells) =>
    Math.abs(weigh(cells) - ideal) <= tolerance * ideal + 1e-9 && squaresPolsbyPopper(cells, pairs) >= floor;
  const plans = enumeratePlans(columns * rows, pairs, districts, allowed);
  return { pairs, plans, problem: gridProblem(columns, rows, districts, options) };
}

export const uneven = (u) => 1 + ((u * 7) % 3);

/** The spanning-tree distribution, by Kirchhoff's theorem. */
export function treeWeights({ plans, pairs }) {
  const trees = (plan) => districtsOf(plan).reduce((n, cells) => n * spanningTrees(cells, pairs), 1);
  return new Map(plans.map((plan) => [planKey(plan), trees(plan)]));
}
