import type { Random } from "../random.js";
import type { Partition } from "../scores/partition.js";
import { pickCutEdge } from "./cut-edge.js";
import { RegionTree } from "./region-tree.js";
import { SpanningTree } from "./spanning-tree.js";

/** The parts of a ReCom step, which the samplers, the search for a start and the optimiser put together. */
export class Recombination {
  readonly tree: SpanningTree;
  /** The adjacency cut edge that joins the two merged districts runs from the tree's root to this unit. */
  across = 0;
  private readonly regions: RegionTree | null;

  constructor(
    private readonly plan: Partition,
    private readonly random: Random,
    keepRegions = true,
  ) {
    const { graph } = plan.problem;
    this.tree = new SpanningTree(graph);
    this.regions = keepRegions && graph.region ? new RegionTree(this.tree, graph.region) : null;
  }

  /** A uniformly chosen adjacency cut edge, as an index into the graph's pairs. */
  pickCutEdge(): number {
    return pickCutEdge(this.plan, this.random);
  }

  /** Merges the districts at the ends of an adjacency cut edge. */
  merge(pair: number): void {
    const { plan } = this;
    const root = plan.problem.graph.pairA[pair];
    this.across = plan.problem.graph.pairB[pair];
    plan.a = plan.assignment[root];
    plan.b = plan.assignment[this.across];
    this.tree.gather(plan.assignment, root, plan.b);
  }

  /** Draws a tree of the merged districts, and gives the number of its balanced edges. */
  draw(lower: number, upper: number): number {
    const { tree, regions, random } = this;
    if (regions) regions.draw(random);
    else tree.draw(random);
    const found = tree.findBalanced(lower, upper);
    return regions ? regions.preferWhole(found) : found;
  }

  /** Shifts the plan to the two sides of a tree's edge, labelled so that as few units move as can be. */
  split(edge: number): void {
    const { plan, tree } = this;
    const { units, count, side } = tree;
    const { assignment, move, a } = plan;
    tree.markSide(edge);
    let agreeing = 0;
    for (let i = 0; i < count; i++) {
      const u = units[i];
      agreeing += side[u] ^= ((assignment[u] ^ a) - 1) >>> 31;
    }
    const stays = 2 * agreeing > count ? 1 : 0;
    let moving = 0;
    for (let i = 0; i < count; i++) {
      const u = units[i];
      move[moving] = u;
      moving += side[u] ^ stays;
    }
    plan.moving = moving;
    plan.shift();
  }

  /**
   * Draws one tree and cuts a uniformly chosen balanced edge. Where the two districts come out compact
   * enough it leaves the plan shifted and gives the number of balanced edges; otherwise 0.
   */
  resplit(lower: number, upper: number): number {
    const { plan } = this;
    const found = this.draw(lower, upper);
    if (found === 0) return 0;
    this.split(this.tree.balanced[this.random.below(found)]);
    if (plan.meetsFloor()) return found;
    plan.undo();
    return 0;
  }
}
