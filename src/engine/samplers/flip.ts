import type { Random } from "../random.js";
import type { Partition } from "../scores/partition.js";
import { Contiguity } from "./contiguity.js";
import type { Sampler } from "./sampler.js";

/** Shifts one unit into district `to` where both districts stay connected and compact, whatever their people. */
export function tryFlip(plan: Partition, contiguity: Contiguity, unit: number, to: number): boolean {
  const { assignment } = plan;
  const { start, neighbour } = plan.problem.graph;
  let touches = 0;
  for (let e = start[unit], end = start[unit + 1]; e < end; e++)
    touches |= (assignment[neighbour[e]] ^ to) - 1;
  if (touches >= 0 || !contiguity.survivesWithout(assignment, unit)) return false;
  plan.a = assignment[unit];
  plan.b = to;
  plan.move[0] = unit;
  plan.moving = 1;
  plan.shift();
  if (plan.meetsFloor()) return true;
  plan.undo();
  return false;
}

/** The paper's chain: a uniform unit moves to a uniform other district if the result is admissible. */
export class Flip implements Sampler {
  private readonly contiguity: Contiguity;
  /** For each unit, a bit for each district that it touches, modulo 32. It rules out most proposals at once. */
  private readonly touching: Int32Array;

  constructor(
    private readonly plan: Partition,
    private readonly random: Random,
  ) {
    const { graph } = plan.problem;
    this.contiguity = new Contiguity(graph);
    this.touching = new Int32Array(graph.size);
    for (let u = 0; u < graph.size; u++) this.look(u);
  }

  advance(limit: number): number {
    const { plan, random, contiguity, touching } = this;
    const { assignment, population } = plan;
    const { size, population: people, start, neighbour } = plan.problem.graph;
    const { districts, lower, upper } = plan.problem.rules;
    for (let step = 1; step <= limit; step++) {
      const unit = random.below(size);
      const from = assignment[unit];
      const other = random.below(districts - 1);
      const to = other + ((from - other - 1) >>> 31);
      // One branch for three tests, since no processor could predict them apart.
      const balanced =
        +(population[from] - people[unit] >= lower) & +(population[to] + people[unit] <= upper);
      if ((balanced & (touching[unit] >>> to)) === 0 || !tryFlip(plan, contiguity, unit, to)) continue;
      for (let e = start[unit], end = start[unit + 1]; e < end; e++) this.look(neighbour[e]);
      return step;
    }
    return 0;
  }

  private look(unit: number): void {
    const { assignment, problem } = this.plan;
    const { start, neighbour } = problem.graph;
    let bits = 0;
    for (let e = start[unit], end = start[unit + 1]; e < end; e++) bits |= 1 << assignment[neighbour[e]];
    this.touching[unit] = bits;
  }
}
