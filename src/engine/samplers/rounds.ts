import { MANY, type Partition } from "../scores/partition.js";
import { sweepsInRound } from "./pace.js";
import type { Sampler } from "./sampler.js";

/** Visits as many pairs of districts as there are districts, and tells whether the plan moved. */
export type Sweep = () => boolean;

/** A sampler whose step is a round of sweeps. Only the plan at the end of a round is scored and counted. */
export class Rounds implements Sampler {
  constructor(
    private readonly plan: Partition,
    private readonly sweep: Sweep,
  ) {}

  advance(limit: number): number {
    const { plan, sweep } = this;
    const sweeps = sweepsInRound(plan.problem.rules.districts);
    for (let round = 1; round <= limit; round++) {
      let moved = false;
      for (let i = 0; i < sweeps; i++) moved = sweep() || moved;
      if (!moved) continue;
      plan.moving = MANY;
      return round;
    }
    return 0;
  }
}
