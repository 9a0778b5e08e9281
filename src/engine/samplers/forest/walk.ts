import type { Random } from "../../random.js";
import type { Partition } from "../../scores/partition.js";
import { pickCutEdge } from "../cut-edge.js";
import { Cycles } from "./cycles.js";
import { Forest } from "./forest.js";
import { Resplit } from "./resplit.js";

/** What a visit does to its two districts. Each part keeps the spanning-tree distribution, so any mix does. */
export interface Mix {
  /** The chance of a ReCom proposal. */
  resplit: number;
  /** For each district, the chance that its tree is drawn afresh. */
  redraw: number;
  /** The number of cycle proposals. */
  cycles: number;
}

/** A chain on spanning forests whose plans have the spanning-tree distribution. */
export class ForestWalk {
  private readonly forest: Forest;
  private readonly resplit: Resplit;
  private readonly cycles: Cycles;
  private random!: Random;

  constructor(private readonly plan: Partition) {
    this.forest = new Forest(plan);
    this.resplit = new Resplit(this.forest);
    this.cycles = new Cycles(this.forest);
  }

  /** Forgets all but the plan. */
  restart(random: Random): void {
    this.random = random;
    this.forest.plant(random);
  }

  visit(mix: Mix): boolean {
    const { plan, forest, cycles, random } = this;
    const { pairA, pairB } = plan.problem.graph;
    const edge = pickCutEdge(plan, random);
    plan.a = plan.assignment[pairA[edge]];
    plan.b = plan.assignment[pairB[edge]];
    const moved = random.float() < mix.resplit && this.resplit.attempt(pairA[edge], pairB[edge], random);
    if (random.float() < mix.redraw) forest.redraw(plan.a, random);
    if (random.float() < mix.redraw) forest.redraw(plan.b, random);
    // Whole new districts tell more of what the floor costs, so cycles count only where there are none.
    return cycles.attempt(mix.cycles, random, mix.resplit === 0) || moved;
  }
}
