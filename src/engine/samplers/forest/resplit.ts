import type { Random } from "../../random.js";
import type { Forest } from "./forest.js";

/**
 * The step of reversible ReCom, on a forest. The tree that would lead back is the two districts' own trees
 * and the cut edge that chose them, so none has to be drawn for it.
 */
export class Resplit {
  private readonly parent: Int32Array;
  private readonly below: Float64Array;
  private readonly balanced: Int32Array;
  private readonly label: Uint16Array;

  constructor(private readonly forest: Forest) {
    const { size } = forest.plan.problem.graph;
    this.parent = new Int32Array(size);
    this.below = new Float64Array(size);
    this.balanced = new Int32Array(size);
    this.label = new Uint16Array(size);
  }

  /** Proposes new districts in place of those of two neighbouring units, and tells whether the plan moved. */
  attempt(root: number, across: number, random: Random): boolean {
    const { forest, parent, below, balanced } = this;
    const { plan, walker, members, size } = forest;
    const { order } = walker;
    const { lower, upper } = plan.problem.rules;
    const a = (plan.a = plan.assignment[root]);
    const b = (plan.b = plan.assignment[across]);
    const total = plan.population[a] + plan.population[b];
    const least = Math.max(lower, total - upper);
    const most = Math.min(upper, total - lower);

    walker.include(members[a], size[a], below);
    walker.include(members[b], size[b], below);
    const edges = walker.grow(root, parent, below, random);
    let found = 0;
    for (let i = 0; i < edges; i++) {
      const u = order[i];
      balanced[found] = u;
      found += +(below[u] >= least) & +(below[u] <= most);
    }
    if (found === 0) return false;

    // Two tests in turn, each of one factor of the ratio, keep the target as one test of their product does.
    const back = this.balancedFrom(root, least, most) + this.balancedFrom(across, least, most) - 1;
    if (random.float() * back >= found) return false;
    const edge = balanced[random.below(found)];
    const cutBefore = plan.adjacencyCutEdges;
    const weight = forest.floorWeight();
    this.listMove(root, edge, edges);
    plan.shift();
    plan.meetsFloor();
    if (random.float() * weight * plan.adjacencyCutEdges >= forest.floorWeight() * cutBefore) {
      plan.undo();
      return false;
    }

    for (let u = parent[edge]; u >= 0; u = parent[u]) below[u] -= below[edge];
    parent[edge] = -1;
    order[edges] = root;
    for (let i = 0; i <= edges; i++) {
      const u = order[i];
      forest.parent[u] = parent[u];
      forest.below[u] = below[u];
    }
    forest.follow();
    return plan.moving > 0;
  }

  /** The balanced edges of a district's tree as it hangs from the cut edge at `unit`, that edge among them. */
  private balancedFrom(unit: number, least: number, most: number): number {
    const { forest } = this;
    const { below } = forest;
    const district = forest.plan.assignment[unit];
    const members = forest.members[district];
    forest.reroot(unit);
    let found = 0;
    for (let i = forest.size[district] - 1; i >= 0; i--) {
      const people = below[members[i]];
      found += +(people >= least) & +(people <= most);
    }
    return found;
  }

  /** The root keeps its district, and the units under the edge take the other. */
  private listMove(root: number, edge: number, edges: number): void {
    const { parent, label } = this;
    const { plan, walker } = this.forest;
    const { assignment, move, a, b } = plan;
    const { order } = walker;
    const both = a ^ b;
    label[root] = a;
    let moving = 0;
    for (let i = 0; i < edges; i++) {
      const u = order[i];
      const d = label[parent[u]] ^ (both & (((u ^ edge) - 1) >> 31));
      label[u] = d;
      move[moving] = u;
      moving += -(d ^ assignment[u]) >>> 31;
    }
    if (2 * moving > edges + 1) {
      // Fewer units move with the labels the other way round.
      move[0] = root;
      moving = 1;
      for (let i = 0; i < edges; i++) {
        const u = order[i];
        move[moving] = u;
        moving += ((label[u] ^ assignment[u]) - 1) >>> 31;
      }
    }
    plan.moving = moving;
  }
}
