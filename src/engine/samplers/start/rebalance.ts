import type { Random } from "../../random.js";
import type { Partition } from "../../scores/partition.js";
import { Contiguity } from "../contiguity.js";
import { tryFlip } from "../flip.js";

/** The paper needed under 3,000 tries for 99 units, counting only those in overfull districts. */
const TRIES_PER_UNIT = 200;

/**
 * SRKMeans' random rebalancing: units leave overfull districts for underfull ones, or, where there are none,
 * for districts below the ideal that stay under the upper bound. It can stall, so its tries are bounded.
 */
export function rebalance(plan: Partition, random: Random): void {
  const { graph, rules } = plan.problem;
  const { assignment, population } = plan;
  const contiguity = new Contiguity(graph);
  let takers: number[] | null = null;
  let anyUnderfull = false;
  for (let tries = TRIES_PER_UNIT * graph.size; tries > 0; tries--) {
    if (!takers) {
      anyUnderfull = population.some((people) => people < rules.lower);
      takers = [...population.keys()].filter(
        (d) => population[d] < (anyUnderfull ? rules.lower : rules.ideal),
      );
      if (!population.some((people) => people > rules.upper)) return;
    }
    const unit = random.below(graph.size);
    if (population[assignment[unit]] <= rules.upper) continue;
    const to = takers[random.below(takers.length)];
    if (!anyUnderfull && population[to] + graph.population[unit] > rules.upper) continue;
    if (!tryFlip(plan, contiguity, unit, to)) continue;
    plan.settle(0);
    takers = null;
  }
}
