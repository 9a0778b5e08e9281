import type { Random } from "../../random.js";
import type { Partition } from "../../scores/partition.js";
import { Contiguity } from "../contiguity.js";
import { Recombination } from "../recombination.js";

/** The chance of keeping a worse plan, which is the way out of a dead end. */
const WANDER = 0.01;
/** Cut edges to look at for one that borders a district at fault. */
const LOOKS = 8;
/** Flips to try after each recombination while a district is not compact enough. */
const SMOOTHING_FLIPS = 24;

/** How far a district is from admissible: 0 where it is. */
function fault(plan: Partition, district: number): number {
  const { lower, upper, ideal, floor } = plan.problem.rules;
  const people = plan.population[district];
  return (
    Math.max(0, lower - people, people - upper) / ideal + Math.max(0, floor - plan.polsbyPopper(district))
  );
}

export function totalFault(plan: Partition): number {
  return plan.population.reduce((total, _, d) => total + fault(plan, d), 0);
}

/**
 * Walks a plan of connected districts towards an admissible one, for a bounded number of steps. Moves that
 * leave the fault as it is are kept, so that a surplus of people can travel to where it is wanted.
 */
export function repair(plan: Partition, random: Random, steps: number): void {
  const { assignment } = plan;
  const { graph, rules } = plan.problem;
  const step = new Recombination(plan, random);
  const contiguity = new Contiguity(graph);
  const { tree } = step;
  const pairFault = (): number => fault(plan, plan.a) + fault(plan, plan.b);
  const keepIfNoWorse = (before: number, wander: number): void => {
    if (pairFault() <= before + 1e-12 || random.float() < wander) plan.settle(0);
    else plan.shift();
  };
  const pickAtFault = (): number => {
    let pair = step.pickCutEdge();
    for (let looks = random.below(2) * LOOKS; looks > 0; looks--) {
      if (fault(plan, assignment[graph.pairA[pair]]) + fault(plan, assignment[graph.pairB[pair]]) > 0) break;
      pair = step.pickCutEdge();
    }
    return pair;
  };
  const evenestEdge = (): number => {
    const half = tree.below[tree.units[0]] / 2;
    let best = tree.units[1];
    for (let i = 2; i < tree.count; i++) {
      if (Math.abs(tree.below[tree.units[i]] - half) < Math.abs(tree.below[best] - half))
        best = tree.units[i];
    }
    return best;
  };

  for (; steps > 0 && totalFault(plan) > 0; steps--) {
    step.merge(pickAtFault());
    const before = pairFault();
    const found = step.draw(rules.lower, rules.upper);
    step.split(found ? tree.balanced[random.below(found)] : evenestEdge());
    keepIfNoWorse(before, WANDER);

    // A tree's cut is ragged where units are small. Single flips smooth it.
    for (
      let flips = SMOOTHING_FLIPS;
      flips > 0 && !(plan.isCompact(plan.a) && plan.isCompact(plan.b));
      flips--
    ) {
      const pair = pickAtFault();
      const [unit, other] = random.below(2) ? [graph.pairA, graph.pairB] : [graph.pairB, graph.pairA];
      if (!contiguity.survivesWithout(assignment, unit[pair])) continue;
      plan.a = assignment[unit[pair]];
      plan.b = assignment[other[pair]];
      plan.move[0] = unit[pair];
      plan.moving = 1;
      const faultBefore = pairFault();
      if (faultBefore === 0) break;
      plan.shift();
      keepIfNoWorse(faultBefore, 0);
    }
  }
}
