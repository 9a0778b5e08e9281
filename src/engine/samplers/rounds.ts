import { MANY, type Partition } from "../scores/partition.js";
import { visitsInRound } from "./pace.js";
import type { Sampler } from "./sampler.js";

/** Works on one pair of neighbouring districts, and tells whether the plan moved. */
export type Visit = () => boolean;

/** A sampler whose step is a round of visits. Only the plan at the end of a round is scored and counted. */
export class Rounds implements Sampler {
  constructor(
    private readonly plan: Partition,
    private readonly visit: Visit,
  ) {}

  advance(limit: number): number {
    const { plan, visit } = this;
    const visits = visitsInRound(plan.problem.rules.districts);
    for (let round = 1; round <= limit; round++) {
      let moved = false;
      for (let i = 0; i < visits; i++) moved = visit() || moved;
      if (!moved) continue;
      plan.moving = MANY;
      return round;
    }
    return 0;
  }
}
