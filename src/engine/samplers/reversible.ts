import type { Random } from "../random.js";
import type { Partition } from "../scores/partition.js";
import { Recombination } from "./recombination.js";
import type { Sampler } from "./sampler.js";

/**
 * Reversible ReCom. Its target is the spanning-tree distribution: an admissible plan is as likely as the
 * product of its districts' numbers of spanning trees.
 *
 * It proposes as ReCom does, and then draws a tree that would have led back: a uniform tree of each present
 * district, joined by the cut edge that chose them. Metropolis-Hastings on plans and trees together accepts
 * with the chance (balanced edges of the new tree × adjacency cut edges now) / (those of the tree back ×
 * adjacency cut edges after). `docs/sampling.md` derives this. It needs no bound on a tree's balanced edges.
 */
export class Reversible implements Sampler {
  private readonly step: Recombination;

  constructor(
    private readonly plan: Partition,
    private readonly random: Random,
  ) {
    this.step = new Recombination(plan, random, false);
  }

  advance(limit: number): number {
    const { step, plan, random } = this;
    const { tree } = step;
    const { lower, upper } = plan.problem.rules;
    for (let i = 1; i <= limit; i++) {
      const cutNow = plan.adjacencyCutEdges;
      step.merge(step.pickCutEdge());
      const balanced = step.resplit(lower, upper);
      if (balanced === 0) continue;
      const ratio = (balanced * cutNow) / plan.adjacencyCutEdges;
      plan.undo();

      // The tree back has one balanced edge at least, so a chance above the ratio needs no tree.
      const chance = random.float();
      if (chance >= ratio) continue;
      tree.clear();
      tree.attach(step.across, tree.units[0]);
      tree.growWithin(plan.assignment, random);
      if (chance * tree.findBalanced(lower, upper) >= ratio) continue;
      plan.shift();
      return i;
    }
    return 0;
  }
}
