import type { Random } from "../../random.js";
import type { Partition } from "../../scores/partition.js";
import { Borders } from "./borders.js";
import { Walker } from "./walker.js";

/**
 * A plan with a spanning tree of each district. A chain that is uniform over such forests gives each plan
 * the weight of the product of its districts' numbers of spanning trees.
 */
export class Forest {
  /** -1 at a root. */
  readonly parent: Int32Array;
  /** The people of each unit's subtree. */
  readonly below: Float64Array;
  /** The first `size[d]` of `members[d]` are the units of district `d`. */
  readonly members: Int32Array[];
  readonly size: Int32Array;
  readonly walker: Walker;
  readonly borders: Borders;
  /** The factor by which each district below the compactness floor lowers a forest's weight. */
  leniency = 0;
  private readonly place: Int32Array;
  private readonly remembered: { assignment: Uint16Array; parent: Int32Array; below: Float64Array };

  constructor(readonly plan: Partition) {
    const { graph, rules } = plan.problem;
    this.parent = new Int32Array(graph.size);
    this.below = new Float64Array(graph.size);
    this.place = new Int32Array(graph.size);
    this.size = new Int32Array(rules.districts);
    this.members = Array.from(this.size, () => new Int32Array(Math.ceil(graph.size / rules.districts)));
    this.walker = new Walker(graph);
    this.borders = new Borders(plan);
    this.remembered = {
      assignment: plan.assignment.slice(),
      parent: this.parent.slice(),
      below: this.below.slice(),
    };
  }

  /** Begins afresh from the plan alone. */
  plant(random: Random): void {
    this.list();
    for (let d = 0; d < this.size.length; d++) this.redraw(d, random);
  }

  remember(): void {
    const { assignment, parent, below } = this.remembered;
    assignment.set(this.plan.assignment);
    parent.set(this.parent);
    below.set(this.below);
  }

  restore(): void {
    const { assignment, parent, below } = this.remembered;
    this.plan.jumpTo(assignment);
    this.parent.set(parent);
    this.below.set(below);
    this.list();
  }

  /** The number of districts that are not compact enough. */
  belowFloor(): number {
    let count = 0;
    for (let d = 0; d < this.size.length; d++) if (!this.plan.isCompact(d)) count++;
    return count;
  }

  /** The part of a forest's weight that the floor gives to the districts `plan.a` and `plan.b`. */
  floorWeight(): number {
    const { plan, leniency } = this;
    return (plan.isCompact(plan.a) ? 1 : leniency) * (plan.isCompact(plan.b) ? 1 : leniency);
  }

  redraw(district: number, random: Random): void {
    const { walker, below } = this;
    const members = this.members[district];
    const size = this.size[district];
    walker.include(members, size, below);
    walker.grow(members[random.below(size)], this.parent, below, random);
  }

  /** Makes a unit the root of its district's tree. */
  reroot(unit: number): void {
    const { parent, below, plan } = this;
    const total = plan.population[plan.assignment[unit]];
    for (let u = unit, child = -1, under = 0; u >= 0;) {
      const next = parent[u];
      const own = below[u];
      parent[u] = child;
      below[u] = total - under;
      under = own;
      child = u;
      u = next;
    }
  }

  /** Brings the members and borders up to date with the plan's shifted move. */
  follow(): void {
    const { members, size, place, plan } = this;
    const { assignment, move, moving } = plan;
    const both = plan.a ^ plan.b;
    for (let i = 0; i < moving; i++) {
      const u = move[i];
      const from = assignment[u] ^ both;
      const left = members[from];
      const last = left[--size[from]];
      left[(place[last] = place[u])] = last;
      this.enter(u, from ^ both);
    }
    this.borders.follow();
  }

  private list(): void {
    const { assignment } = this.plan;
    this.size.fill(0);
    for (let u = 0; u < assignment.length; u++) this.enter(u, assignment[u]);
    this.borders.find();
  }

  private enter(unit: number, district: number): void {
    const { members, size } = this;
    if (size[district] === members[district].length) {
      const longer = new Int32Array(2 * size[district]);
      longer.set(members[district]);
      members[district] = longer;
    }
    members[district][(this.place[unit] = size[district]++)] = unit;
  }
}
