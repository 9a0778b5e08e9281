import type { Graph } from "../problem/graph.js";
import type { Random } from "../random.js";
import { emptySubgraph, wilson, type Subgraph } from "./wilson.js";

/** A random spanning tree of one district or two, with the people under each edge. An edge is named by its child. */
export class SpanningTree {
  /** The first `count` are the tree's units. The first of all is its root. */
  readonly units: Int32Array;
  count = 0;
  readonly parent: Int32Array;
  /** The units again, each before its parent. */
  readonly order: Int32Array;
  /** The people of each unit's subtree. */
  readonly below: Float64Array;
  /** The edges that `findBalanced` found. */
  readonly balanced: Int32Array;
  /** After `markSide`, 1 for the units under the edge. */
  readonly side: Uint8Array;
  readonly whole: Subgraph;

  private readonly within: Subgraph;
  private readonly inTree: Uint8Array;
  private readonly children: Int32Array;
  private readonly next: Int32Array;
  private readonly gathered: Uint8Array;
  /** The gathered units have no cycle. Their one tree is not worth a walk, which takes n² steps on a line. */
  private forced = false;

  constructor(readonly graph: Graph) {
    // The queues have a spare slot, since they write first and advance only if the entry belongs.
    const slots = graph.size + 1;
    this.units = new Int32Array(slots);
    this.parent = new Int32Array(slots);
    this.order = new Int32Array(slots);
    this.below = new Float64Array(slots);
    this.balanced = new Int32Array(slots);
    this.side = new Uint8Array(slots);
    this.whole = emptySubgraph(graph);
    this.within = emptySubgraph(graph);
    this.inTree = new Uint8Array(slots);
    this.children = new Int32Array(slots);
    this.next = new Int32Array(slots);
    this.gathered = new Uint8Array(slots);
  }

  /** Collects the units of the root's district and of district `other`, breadth first. */
  gather(assignment: Uint16Array, root: number, other: number): void {
    const { units, gathered } = this;
    const { degree, adjacent } = this.whole;
    const { start, neighbour } = this.graph;
    const own = assignment[root];
    for (let i = 0; i < this.count; i++) gathered[units[i]] = 0;
    units[0] = root;
    gathered[root] = 1;
    let count = 1;
    let ends = 0;
    for (let i = 0; i < count; i++) {
      const u = units[i];
      const first = start[u];
      let next = first;
      for (let e = first, end = start[u + 1]; e < end; e++) {
        const v = neighbour[e];
        const d = assignment[v];
        const inside = (((d ^ own) - 1) | ((d ^ other) - 1)) >>> 31;
        adjacent[next] = v;
        next += inside;
        units[count] = v;
        count += inside & ~gathered[v];
        gathered[v] = inside;
      }
      ends += degree[u] = next - first;
    }
    this.count = count;
    this.forced = ends === 2 * (count - 1);
  }

  /** Draws uniformly among the spanning trees of the gathered units. */
  draw(random: Random): void {
    const { units, count, parent, order, below, next } = this;
    this.clear();
    if (this.forced) return this.grow(this.whole, random);
    let u = wilson(units, count, this.graph.start, this.whole, this.inTree, parent, next, random);
    for (let i = 0; i < count - 1; i++, u = next[u]) {
      order[i] = u;
      below[parent[u]] += below[u];
    }
    order[count - 1] = units[0];
  }

  /** Begins a tree that `attach` and `growWithin` complete. */
  clear(): void {
    const { units, count, inTree, below } = this;
    const { population } = this.graph;
    for (let i = 0; i < count; i++) {
      const u = units[i];
      inTree[u] = 0;
      below[u] = population[u];
    }
    inTree[units[0]] = 1;
  }

  /** Fixes the edge by which the group of `unit` hangs from the rest. */
  attach(unit: number, parent: number): void {
    this.inTree[unit] = 1;
    this.parent[unit] = parent;
  }

  /** Draws a uniform tree within each group. Each is connected, and holds the root or one attached unit. */
  growWithin(group: Uint16Array | Int32Array, random: Random): void {
    const { units, count, whole, within } = this;
    const { start } = this.graph;
    for (let i = 0; i < count; i++) {
      const u = units[i];
      let next = start[u];
      for (let e = next, end = next + whole.degree[u]; e < end; e++) {
        const v = whole.adjacent[e];
        within.adjacent[next] = v;
        next += ((group[u] ^ group[v]) - 1) >>> 31;
      }
      within.degree[u] = next - start[u];
    }
    this.grow(within, random);
  }

  /** Lists the edges that leave both sides between the bounds, and gives their number. */
  findBalanced(lower: number, upper: number): number {
    const { units, count, below, balanced } = this;
    const total = below[units[0]];
    const least = Math.max(lower, total - upper);
    const most = Math.min(upper, total - lower);
    let found = 0;
    for (let i = 1; i < count; i++) {
      const u = units[i];
      balanced[found] = u;
      found += +(below[u] >= least) & +(below[u] <= most);
    }
    return found;
  }

  markSide(edge: number): void {
    const { order, count, parent, side } = this;
    side[order[count - 1]] = 0;
    for (let i = count - 2; i >= 0; i--) {
      const u = order[i];
      side[u] = side[parent[u]] | (((u ^ edge) - 1) >>> 31);
    }
  }

  private followEdges(): void {
    const { units, count, parent, whole } = this;
    const { start } = this.graph;
    parent[units[0]] = -1;
    for (const u of units.subarray(0, count)) {
      for (let e = start[u]; e < start[u] + whole.degree[u]; e++) {
        if (whole.adjacent[e] !== parent[u]) parent[whole.adjacent[e]] = u;
      }
    }
  }

  private grow(subgraph: Subgraph, random: Random): void {
    const { units, count, parent, children, order, below } = this;
    if (this.forced) this.followEdges();
    else wilson(units, count, this.graph.start, subgraph, this.inTree, parent, this.next, random);

    // Peel the leaves, so that a unit comes up once all its children have been added to it.
    for (let i = 0; i < count; i++) children[units[i]] = 0;
    for (let i = 1; i < count; i++) children[parent[units[i]]]++;
    let tail = 0;
    for (let i = 0; i < count; i++) {
      order[tail] = units[i];
      tail += (children[units[i]] - 1) >>> 31;
    }
    for (let head = 0; head < count - 1; head++) {
      const u = order[head];
      const p = parent[u];
      below[p] += below[u];
      order[tail] = p;
      tail += (--children[p] - 1) >>> 31;
    }
  }
}
