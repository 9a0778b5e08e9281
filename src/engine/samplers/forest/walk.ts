import type { Random } from "../../random.js";
import type { Partition } from "../../scores/partition.js";
import { pickCutEdge } from "../cut-edge.js";
import { Cycles } from "./cycles.js";
import { Forest } from "./forest.js";
import { Resplit } from "./resplit.js";

/** The share of visits that draw one district's tree afresh, and the cycle proposals of an ordinary visit. */
const REDRAWS = 0.05;
const CYCLES = 2;
/** Sweeps after which a walk that is still below the floor is put back where it left. */
const LONGEST_EXCURSION = 500;

/**
 * A reversible chain on spanning forests, whose plans have the spanning-tree distribution.
 *
 * With a leniency above 0 it may pass through plans that break the compactness floor, which joins parts of
 * the space that the floor would keep apart. Watched only while it is admissible, it has the same target.
 */
export class ForestWalk {
  readonly forest: Forest;
  private readonly resplit: Resplit;
  private readonly cycles: Cycles;
  private random!: Random;

  /** @param resplits The share of visits that make a ReCom proposal. */
  constructor(
    private readonly plan: Partition,
    private readonly resplits: number,
  ) {
    this.forest = new Forest(plan);
    this.resplit = new Resplit(this.forest);
    this.cycles = new Cycles(this.forest);
  }

  /** Forgets all but the plan. */
  restart(random: Random, leniency: number): void {
    this.random = random;
    this.forest.leniency = leniency;
    this.forest.plant(random);
  }

  /** Sweeps until one ends on an admissible plan, and tells whether any move was kept. */
  sweepToAdmissible(): boolean {
    const { forest } = this;
    if (forest.leniency === 0) return this.sweep();
    forest.remember();
    let moved = false;
    for (let i = 0; i < LONGEST_EXCURSION; i++) {
      moved = this.sweep() || moved;
      if (forest.belowFloor() === 0) return moved;
    }
    // An excursion and its reverse are as long, so dropping the long ones keeps the target.
    forest.restore();
    return false;
  }

  /** As many visits as there are districts. */
  sweep(): boolean {
    let moved = false;
    for (let i = this.plan.problem.rules.districts; i > 0; i--) moved = this.visit() || moved;
    return moved;
  }

  private visit(): boolean {
    const { plan, random, resplits } = this;
    const { graph, rules } = plan.problem;
    const turn = random.float() - REDRAWS;
    if (turn < 0) {
      this.forest.redraw(random.below(rules.districts), random);
      return false;
    }
    const edge = pickCutEdge(plan, random);
    if (turn < resplits) return this.resplit.attempt(graph.pairA[edge], graph.pairB[edge], random);
    plan.a = plan.assignment[graph.pairA[edge]];
    plan.b = plan.assignment[graph.pairB[edge]];
    // Whole new districts tell more of what the floor costs, so cycles count only where there are none.
    return this.cycles.attempt(CYCLES, random, resplits === 0);
  }
}
