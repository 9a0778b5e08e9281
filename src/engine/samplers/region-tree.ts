import type { Random } from "../random.js";
import type { SpanningTree } from "./spanning-tree.js";
import { emptySubgraph, wilson, type Subgraph } from "./wilson.js";

/**
 * Draws uniformly among the spanning trees that span each connected piece of a region by themselves.
 * Cutting one edge of such a tree splits one region at most, and none if the edge runs between two.
 */
export class RegionTree {
  /** Each unit's piece, named by its first unit. */
  private readonly piece: Int32Array;
  private readonly pieces: Int32Array;
  private readonly stack: Int32Array;
  /** The graph of the pieces, with a link for each pair of neighbouring units, from `exit` to `entry`. */
  private readonly between: Subgraph;
  private readonly start: Int32Array;
  private readonly exit: Int32Array;
  private readonly entry: Int32Array;
  private readonly inTree: Uint8Array;
  private readonly parent: Int32Array;

  constructor(
    private readonly tree: SpanningTree,
    private readonly region: Int32Array,
  ) {
    const { graph } = tree;
    this.piece = new Int32Array(graph.size);
    this.pieces = new Int32Array(graph.size);
    this.stack = new Int32Array(graph.size);
    this.between = emptySubgraph(graph);
    this.start = new Int32Array(graph.size);
    this.exit = new Int32Array(graph.neighbour.length);
    this.entry = new Int32Array(graph.neighbour.length);
    this.inTree = new Uint8Array(graph.size);
    this.parent = new Int32Array(graph.size);
  }

  draw(random: Random): void {
    const { tree, pieces, start, between, inTree, parent, exit, entry } = this;
    const count = this.findPieces();
    for (let i = 0; i < count; i++) inTree[pieces[i]] = i === 0 ? 1 : 0;
    wilson(pieces, count, start, between, inTree, parent, this.stack, random);

    tree.clear();
    for (let i = 1; i < count; i++) {
      // The walk chose the next piece; any of the links to it is as likely to have been the way.
      const p = pieces[i];
      let chosen = -1;
      for (let e = start[p], seen = 0; e < start[p] + between.degree[p]; e++) {
        if (between.adjacent[e] === parent[p] && random.below(++seen) === 0) chosen = e;
      }
      tree.attach(exit[chosen], entry[chosen]);
    }
    tree.growWithin(this.piece, random);
  }

  /** Keeps only the balanced edges that split no region, where there are any, and gives the number left. */
  preferWhole(found: number): number {
    const { balanced, parent } = this.tree;
    let kept = 0;
    for (let i = 0; i < found; i++) {
      const u = balanced[i];
      if (this.region[u] !== this.region[parent[u]]) balanced[kept++] = u;
    }
    return kept || found;
  }

  private findPieces(): number {
    const { piece, pieces, stack, region, between, exit, entry } = this;
    const { units, whole, graph } = this.tree;
    for (let i = 0; i < this.tree.count; i++) piece[units[i]] = -1;
    let count = 0;
    let links = 0;
    for (let i = 0; i < this.tree.count; i++) {
      const first = units[i];
      if (piece[first] >= 0) continue;
      piece[first] = pieces[count++] = stack[0] = first;
      this.start[first] = links;
      for (let top = 1; top > 0;) {
        const u = stack[--top];
        for (let e = graph.start[u], end = e + whole.degree[u]; e < end; e++) {
          const v = whole.adjacent[e];
          if (region[v] !== region[u]) {
            exit[links] = u;
            entry[links++] = v;
          } else if (piece[v] < 0) {
            piece[v] = first;
            stack[top++] = v;
          }
        }
      }
      between.degree[first] = links - this.start[first];
    }
    for (let e = 0; e < links; e++) between.adjacent[e] = piece[entry[e]];
    return count;
  }
}
