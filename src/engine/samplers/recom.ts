import type { Random } from "../random.js";
import type { Partition } from "../scores/partition.js";
import { Recombination } from "./recombination.js";
import type { Sampler } from "./sampler.js";

/**
 * ReCom: merge the two districts at a uniformly chosen adjacency cut edge, draw one uniform spanning tree,
 * and cut a uniformly chosen balanced edge. With no such edge, or a result that is not compact enough, stay.
 */
export class Recom implements Sampler {
  private readonly step: Recombination;

  constructor(
    private readonly plan: Partition,
    random: Random,
  ) {
    this.step = new Recombination(plan, random);
  }

  advance(limit: number): number {
    const { step } = this;
    const { lower, upper } = this.plan.problem.rules;
    for (let i = 1; i <= limit; i++) {
      step.merge(step.pickCutEdge());
      if (step.resplit(lower, upper)) return i;
    }
    return 0;
  }
}
