import { emptyChain, extendChain } from "../../../src/engine/ensemble/chain.js";
import { histogramOf, seriesOf } from "../../../src/engine/ensemble/pooled.js";
import { runChain } from "../../../src/engine/ensemble/run.js";
import { BUDGET_BLOCKS, decide, firstCheck } from "../../../src/engine/ensemble/schedule.js";
import { tuneLeniency } from "../../../src/engine/samplers/auto.js";
import { rank } from "../../../src/engine/statistics/ranking.js";
import { scheduleOf } from "../../../src/engine/study/ensemble/schedule-of.js";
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

/** A whole run of four chains under the usual schedule, as a study makes it, on the calling thread. */
export function runToPrecision(method, problem, starts, reference, seed, precision) {
  const schedule = scheduleOf({ method, steps: null, burnIn: null, precision }, problem, BUDGET_BLOCKS);
  const { blockSteps, burnIn } = schedule;
  const chains = starts.map((assignment, index) => {
    const leniency = method === "auto" ? tuneLeniency({ problem, assignment, seed, chain: index }) : 0;
    const spec = { method, seed, index, blockSteps, burnIn, acceptedOnly: false, keep: 2 ** 14, leniency };
    return emptyChain(problem, spec, "given", assignment);
  });
  for (let until = firstCheck(schedule); ;) {
    for (const chain of chains) {
      const { spec, state } = chain;
      extendChain(chain, runChain({ problem, spec, state, until, milliseconds: Infinity }));
    }
    const [series, histogram] = [seriesOf(chains, "cutEdges"), histogramOf(chains, "cutEdges")];
    const ranking = rank({ series, histogram, reference });
    const { stopped, next } = decide(schedule, until, ranking, true);
    if (stopped) return { ...ranking, stopped };
    until = next;
  }
}
