import type { Random } from "../../random.js";
import type { Forest } from "./forest.js";

/**
 * The cycle walk's step between two districts (DeFord, Herschlag and Mattingly). Two of their cut edges
 * close a cycle through both trees, and two other edges of that cycle are cut in their place.
 */
export class Cycles {
  /** The first `count` are the cut edges between the two districts, by their ends in `plan.a` and `plan.b`. */
  count = 0;
  readonly inA: Int32Array;
  readonly inB: Int32Array;
  /** The units of the cycle, those of `plan.a` first, and the people who hang from those before each. */
  private readonly ring: Int32Array;
  private readonly before: Float64Array;
  /** For each edge of the cycle, the first later one that balances it, and the balanced pairs before those. */
  private readonly partner: Int32Array;
  private readonly pairs: Int32Array;
  private readonly moved: Uint8Array;

  constructor(private readonly forest: Forest) {
    const { size, pairA } = forest.plan.problem.graph;
    this.inA = new Int32Array(pairA.length + 1);
    this.inB = new Int32Array(pairA.length + 1);
    this.ring = new Int32Array(size);
    this.before = new Float64Array(size + 1);
    this.moved = new Uint8Array(size);
    this.partner = new Int32Array(size);
    this.pairs = new Int32Array(size + 1);
  }

  /** Lists the cut edges between the districts `plan.a` and `plan.b`. */
  findBorder(): void {
    const { inA, inB, forest } = this;
    const { assignment, a, b, problem } = forest.plan;
    const { start, neighbour } = problem.graph;
    const members = forest.members[a];
    let count = 0;
    for (let i = forest.size[a] - 1; i >= 0; i--) {
      const u = members[i];
      for (let e = start[u], end = start[u + 1]; e < end; e++) {
        const v = neighbour[e];
        if (assignment[v] !== b) continue;
        inA[count] = u;
        inB[count++] = v;
      }
    }
    this.count = count;
  }

  /**
   * One proposal across the border that was found. It tells whether the plan moved.
   * @param counted Whether it is among the proposals that the floor is said to have tried.
   */
  attempt(random: Random, counted: boolean): boolean {
    const { count, forest, partner, pairs } = this;
    const { plan } = forest;
    if (count < 2) return false;
    const first = random.below(count);
    const second = (first + 1 + random.below(count - 1)) % count;
    const middle = this.traceDown(this.inA[first], this.inA[second]);
    const length = this.traceUp(this.inB[second], this.inB[first], middle);

    // Edge `i` of the cycle comes before its unit `i`, so the present plan cuts edges 0 and `middle`.
    const others = this.countPairs(length) - 1;
    if (others <= 0) return false;
    let chosen = random.below(others);
    if (chosen >= middle - partner[0]) chosen++;
    let from = 0;
    while (pairs[from + 1] <= chosen) from++;
    const to = partner[from] + chosen - pairs[from];

    const cutBefore = plan.adjacencyCutEdges;
    this.listMove(from, to, middle, length);
    plan.shift();
    const countAfter = count + plan.adjacencyCutEdges - cutBefore;
    const taken =
      (counted ? plan.meetsFloor() : plan.isCompact(plan.a) && plan.isCompact(plan.b)) &&
      random.float() * plan.adjacencyCutEdges * (countAfter - 1) < cutBefore * (count - 1);
    if (!taken) {
      plan.undo();
      this.hang(0, middle, length);
      return false;
    }
    this.hang(from, to, length);
    forest.follow();
    this.followBorder();
    return true;
  }

  /** Begins the ring with the path from `top` to `end`, and gives its length. */
  private traceDown(top: number, end: number): number {
    const { ring, before, forest } = this;
    const { parent, below } = forest;
    forest.reroot(end);
    let length = 0;
    before[0] = 0;
    for (let u = top; u >= 0; u = parent[u]) {
      ring[length++] = u;
      before[length] = below[u];
    }
    return length;
  }

  private traceUp(top: number, end: number, length: number): number {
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

  /** Lists the units that change district when the arc from `from` to `to` becomes one, the fewer way round. */
  private listMove(from: number, to: number, middle: number, length: number): void {
    const { ring, before, forest } = this;
    const { plan, parent } = forest;
    const { move } = plan;
    const { start, neighbour } = plan.problem.graph;
    const shared = Math.max(0, before[Math.min(to, middle)] - before[from]);
    const changing = before[middle] + before[to] - before[from] - 2 * shared;
    const arcIsA = 2 * changing <= before[length];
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

  private followBorder(): void {
    const { inA, inB } = this;
    const { assignment, move, moving, a, b, problem } = this.forest.plan;
    const { start, neighbour } = problem.graph;
    let count = 0;
    for (let i = 0; i < this.count; i++) {
      inA[count] = inA[i];
      inB[count] = inB[i];
      count += +(assignment[inA[i]] === a) & +(assignment[inB[i]] === b);
    }
    // An edge whose ends have both moved is met from each, and listed from the one in `a`.
    const { moved } = this;
    for (let i = 0; i < moving; i++) moved[move[i]] = 1;
    for (let i = 0; i < moving; i++) {
      const u = move[i];
      const other = assignment[u] ^ a ^ b;
      for (let e = start[u], end = start[u + 1]; e < end; e++) {
        const v = neighbour[e];
        if (assignment[v] !== other || (other === a && moved[v])) continue;
        inA[count] = other === b ? u : v;
        inB[count++] = other === b ? v : u;
      }
    }
    for (let i = 0; i < moving; i++) moved[move[i]] = 0;
    this.count = count;
  }
}
