import type { Partition } from "../../scores/partition.js";

/** For each district, its adjacency cut edges, each as its own unit and then the other district's. */
export class Borders {
  /** After `between`, the first `count` are the ends of the cut edges between two districts. */
  readonly near: Int32Array;
  readonly far: Int32Array;
  private readonly lists: Int32Array[];
  /** The numbers in each list, two for an edge. */
  private readonly filled: Int32Array;
  private readonly moved: Uint8Array;

  constructor(private readonly plan: Partition) {
    const { graph, rules } = plan.problem;
    this.near = new Int32Array(graph.pairA.length + 1);
    this.far = new Int32Array(graph.pairA.length + 1);
    this.filled = new Int32Array(rules.districts);
    this.lists = Array.from(this.filled, () => new Int32Array(512));
    this.moved = new Uint8Array(graph.size);
  }

  find(): void {
    const { assignment, problem } = this.plan;
    const { pairA, pairB } = problem.graph;
    this.filled.fill(0);
    for (let i = 0; i < pairA.length; i++) {
      const u = pairA[i];
      const v = pairB[i];
      if (assignment[u] === assignment[v]) continue;
      this.add(assignment[u], u, v);
      this.add(assignment[v], v, u);
    }
  }

  /** Lists the cut edges from district `a` to district `b`, and gives their number. */
  between(a: number, b: number): number {
    const { near, far } = this;
    const { assignment } = this.plan;
    const list = this.lists[a];
    let count = 0;
    for (let i = 0, end = this.filled[a]; i < end; i += 2) {
      const v = list[i + 1];
      near[count] = list[i];
      far[count] = v;
      count += ((assignment[v] ^ b) - 1) >>> 31;
    }
    return count;
  }

  /** Brings the lists up to date with the plan's shifted move. Those of other districts do not change. */
  follow(): void {
    const { moved } = this;
    const { assignment, move, moving, a, b, problem } = this.plan;
    const { start, neighbour } = problem.graph;
    this.prune(a);
    this.prune(b);
    for (let i = 0; i < moving; i++) moved[move[i]] = 1;
    for (let i = 0; i < moving; i++) {
      const u = move[i];
      const own = assignment[u];
      for (let e = start[u], end = start[u + 1]; e < end; e++) {
        const v = neighbour[e];
        const other = assignment[v];
        if (other === own) continue;
        this.add(own, u, v);
        if (other === (own ^ a ^ b) && !moved[v]) this.add(other, v, u);
      }
    }
    for (let i = 0; i < moving; i++) moved[move[i]] = 0;
  }

  private prune(district: number): void {
    const { assignment } = this.plan;
    const list = this.lists[district];
    let kept = 0;
    for (let i = 0, end = this.filled[district]; i < end; i += 2) {
      const u = (list[kept] = list[i]);
      const v = (list[kept + 1] = list[i + 1]);
      kept += ((((assignment[u] ^ district) - 1) & -(assignment[v] ^ district)) >>> 31) << 1;
    }
    this.filled[district] = kept;
  }

  private add(district: number, own: number, other: number): void {
    const { lists, filled } = this;
    const at = filled[district];
    if (at === lists[district].length) {
      const longer = new Int32Array(2 * at);
      longer.set(lists[district]);
      lists[district] = longer;
    }
    lists[district][at] = own;
    lists[district][at + 1] = other;
    filled[district] = at + 2;
  }
}
