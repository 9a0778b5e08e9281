import type { Problem } from "../problem/problem.js";
import { Random } from "../random.js";
import { Recombination } from "../samplers/recombination.js";
import { MEASURES } from "../scores/measures.js";
import { Partition } from "../scores/partition.js";
import type { Search } from "../settings.js";
import type { Checkpoint } from "./chain.js";
import { including, isBeaten, type TradeOff } from "./trade-off.js";

/**
 * A search for few cuts runs in cycles. Each begins with a free ReCom walk, which forgets the last cycle and
 * measures how much a step changes the cuts, and then descends by annealing or by short bursts.
 */
export interface SearchSpec {
  search: Search;
  seed: number;
  index: number;
  blockSteps: number;
  cycleSteps: number;
}

export interface SearchState extends Checkpoint {
  /** The changes of cut edges that free walks have made: the sum of their sizes, and their number. */
  change: number;
  changes: number;
}

/** The share of a cycle that walks freely. */
const FREE = 0.02;
/** Temperatures, as multiples of the mean change of a free step. */
const HOT = 0.6;
const COLD = 0.08;
/** Accepted steps in a short burst (Cannon, Goldbloom-Helzner, Gupta, Matthews and Suwal 2023). */
const BURST = 10;
/** Every fourth cycle keeps to one of these shares of θ, to fill in the trade-off. */
const TIGHTER = [0.2, 0.5, 0.05, 0.1, 0.7, 0.35];
/** Sets the streams of searches apart from those of chains. */
const STREAM = -2;

function styleOf({ search, index }: SearchSpec, cycle: number): { bursts: boolean; tolerance: number } {
  const turn = cycle + index;
  return {
    bursts: search === "bursts" || (search === "both" && turn % 8 === 5),
    tolerance: turn % 4 === 3 ? TIGHTER[((turn >> 2) + index) % TIGHTER.length] : 1,
  };
}

class Searcher {
  found: TradeOff = [];

  constructor(
    readonly plan: Partition,
    private readonly spec: SearchSpec,
    readonly state: SearchState,
  ) {
    this.note();
  }

  /** Runs one block, or the first `steps` of one. */
  run(steps: number): void {
    const { plan, spec, state } = this;
    const { ideal, lower, upper, tolerance } = plan.problem.rules;
    const random = new Random(spec.seed, spec.index, state.step / spec.blockSteps, STREAM);
    const step = new Recombination(plan, random);
    const burst = { cutEdges: Infinity, assignment: plan.assignment.slice(), length: 0 };

    for (const end = state.step + steps; state.step < end; state.step++) {
      const style = styleOf(spec, Math.floor(state.step / spec.cycleSteps));
      const phase = (state.step % spec.cycleSteps) / spec.cycleSteps;
      const leeway = ideal * tolerance * style.tolerance;
      step.merge(step.pickCutEdge());

      // Two districts that cannot both fit the cycle's tolerance are evened out, whatever that cuts.
      const [a, b] = [plan.population[plan.a], plan.population[plan.b]];
      const tight = style.tolerance < 1;
      const outside = tight && Math.max(Math.abs(a - ideal), Math.abs(b - ideal)) > leeway;
      const centre = outside && Math.abs((a + b) / 2 - ideal) > leeway ? (a + b) / 2 : ideal;
      const before = plan.cutEdges;
      const least = tight ? Math.max(lower, centre - leeway) : lower;
      if (!step.resplit(least, tight ? Math.min(upper, centre + leeway) : upper)) continue;
      plan.settle(0);
      this.note();

      const change = plan.cutEdges - before;
      if (phase < FREE || outside) {
        state.change += Math.abs(change);
        state.changes += change ? 1 : 0;
        burst.cutEdges = Infinity;
      } else if (style.bursts) {
        if (plan.cutEdges <= burst.cutEdges) {
          burst.cutEdges = plan.cutEdges;
          burst.assignment.set(plan.assignment);
        }
        if (++burst.length % BURST === 0) plan.assign(burst.assignment);
      } else if (change > 0) {
        const temperature = (state.change / (state.changes || 1)) * HOT * (COLD / HOT) ** phase;
        if (random.float() < Math.exp(-change / temperature)) continue;
        plan.shift();
        plan.settle(0);
      }
    }
    if (burst.cutEdges < plan.cutEdges) plan.assign(burst.assignment);
  }

  private note(): void {
    const { cutEdges, assignment } = this.plan;
    const largestDeviation = MEASURES.largestDeviation(this.plan);
    if (isBeaten(this.found, largestDeviation, cutEdges)) return;
    this.found = including(this.found, { largestDeviation, cutEdges, assignment: assignment.slice() });
  }
}

/** Runs a search on from the start of a block, up to step `until` or the end of the block in which time runs out. */
export function runSearch(task: {
  problem: Problem;
  spec: SearchSpec;
  state: SearchState;
  until: number;
  milliseconds: number;
}): { state: SearchState; found: TradeOff } {
  const { problem, spec, until } = task;
  const deadline = performance.now() + task.milliseconds;
  const searcher = new Searcher(new Partition(problem, task.state.assignment), spec, { ...task.state });
  const { state, plan } = searcher;
  do searcher.run(Math.min(spec.blockSteps, until - state.step));
  while (state.step < until && performance.now() < deadline);
  return { state: { ...state, assignment: plan.assignment }, found: searcher.found };
}
