import type { Random } from "../../random.js";
import type { Forest } from "./forest.js";

/**
 * A small move costs nearly as much as a large one and does little. So one that shifts less than this share
 * of the two districts' people goes ahead only in proportion. The way back shifts as many, so the target holds.
 */
const LARGE_MOVE = 0.1;
const LEAST_CHANCE = 0.02;

/**
 * The cycle walk's step between two districts (DeFord, Herschlag and Mattingly). Two of their cut edges
 * close a cycle through both trees, and two other edges of that cycle are cut in their place.
 */
export class Cycles {
  /** The units of the cycle, those of `plan.a` first, and the people who hang from those before each. */
  private readonly ring: Int32Array;
  private readonly before: Float64Array;
  /** For each edge of the cycle, the first later one that balances it, and the balanced pairs before those. */
  private readonly partner: Int32Array;
  private readonly pairs: Int32Array;

  constructor(private readonly forest: Forest) {
    const { size } = forest.plan.problem.graph;
    this.ring = new Int32Array(size);
    this.before = new Float64Array(size + 1);
    this.partner = new Int32Array(size);
    this.pairs = new Int32Array(size + 1);
  }

  /**
   * Makes proposals between the districts `plan.a` and `plan.b`, and tells whether the plan moved.
   * @param counted Whether they are among the proposals that the floor is said to have tried.
   */
  attempt(proposals: number, random: Random, counted: boolean): boolean {
    const { plan, borders } = this.forest;
    let moved = false;
    for (let i = 0, count = 0; i < proposals; i++) {
      count ||= borders.between(plan.a, plan.b);
      if (count < 2) break;
      if (!this.propose(count, random, counted)) continue;
      moved = true;
      count = 0;
    }
    return moved;
  }

  /** @param count The cut edges between the two districts, which `borders` has listed. */
  private propose(count: number, random: Random, counted: boolean): boolean {
    const { forest, partner, pairs, before } = this;
    const { plan, borders } = forest;
    const first = random.below(count);
    const second = (first + 1 + random.below(count - 1)) % count;
    const middle = this.trace(borders.near[first], borders.near[second], 0);
    const length = this.trace(borders.far[second], borders.far[first], middle);

    // Edge `i` of the cycle comes before its unit `i`, so the present plan cuts edges 0 and `middle`.
    const others = this.countPairs(length) - 1;
    if (others <= 0) return false;
    let chosen = random.below(others);
    if (chosen >= middle - partner[0]) chosen++;
    let from = 0;
    while (pairs[from + 1] <= chosen) from++;
    const to = partner[from] + chosen - pairs[from];

    // The people who would change district if the arc from `from` to `to` became `plan.a`.
    const shared = Math.max(0, before[Math.min(to, middle)] - before[from]);
    const changing = before[middle] + before[to] - before[from] - 2 * shared;
    const fewer = Math.min(changing, before[length] - changing);
    if ((random.float() - LEAST_CHANCE) * LARGE_MOVE * before[length] > fewer) return false;

    const cutBefore = plan.adjacencyCutEdges;
    const weight = forest.floorWeight();
    this.listMove(from, to, middle, length, fewer === changing);
    plan.shift();
    const countAfter = count + plan.adjacencyCutEdges - cutBefore;
    if (counted) plan.meetsFloor();
    const taken =
      random.float() * weight * plan.adjacencyCutEdges * (countAfter - 1) <
      forest.floorWeight() * cutBefore * (count - 1);
    if (taken) {
      this.hang(from, to, length);
      forest.follow();
    } else {
      plan.undo();
      this.hang(0, middle, length);
    }
    return taken;
  }

  /** Adds the path between two units of one tree to the ring, and gives its new length. */
  private trace(top: number, end: number, length: number): number {
    const { ring, before, forest } = this;
    const { parent, below } = forest;
    forest.reroot(end);
    const base = before[length];
    for (let u = top; u >= 0; u = parent[u]) {
      ring[length++] = u;
      before[length] = base + below[u];
    }
    return length;
  }

  /** The pairs of the cycle's edges that leave both sides between the bounds. */
  private countPairs(length: number): number {
    const { before, partner, pairs } = this;
    const { lower, upper } = this.forest.plan.problem.rules;
    const total = before[length];
    const least = Math.max(lower, total - upper);
    const most = Math.min(upper, total - lower);
    let found = 0;
    for (let i = 0, low = 1, high = 1; i < length; i++) {
      if (low <= i) low = i + 1;
      while (low < length && before[low] - before[i] < least) low++;
      if (low === length) break;
      if (high < low) high = low;
      while (high < length && before[high] - before[i] <= most) high++;
      partner[i] = low;
      pairs[i + 1] = found += high - low;
    }
    return found;
  }

  /** Lists the units that change district when the arc from `from` to `to` becomes one. */
  private listMove(from: number, to: number, middle: number, length: number, arcIsA: boolean): void {
    const { ring, forest } = this;
    const { plan, parent } = forest;
    const { move } = plan;
    const { start, neighbour } = plan.problem.graph;
    let moving = 0;
    for (let i = 0; i < length; i++) {
      parent[ring[i]] = -1;
      if (((i >= from && i < to) === arcIsA) !== i < middle) move[moving++] = ring[i];
    }
    for (let i = 0; i < moving; i++) {
      const u = move[i];
      for (let e = start[u], end = start[u + 1]; e < end; e++) {
        const v = neighbour[e];
        move[moving] = v;
        moving += +(parent[v] === u);
      }
    }
    plan.moving = moving;
  }

  /** Makes two trees of the cycle by cutting its edges `from` and `to`. */
  private hang(from: number, to: number, length: number): void {
    const { ring, before } = this;
    const { parent, below } = this.forest;
    for (let i = 0; i < length; i++) {
      const u = ring[i];
      parent[u] = ring[i + 1 < length ? i + 1 : 0];
      below[u] = before[i + 1] - (i < from ? before[to] - before[length] : before[i < to ? from : to]);
    }
    parent[ring[to - 1]] = parent[ring[(from || length) - 1]] = -1;
  }
}
