import type { Graph } from "../problem/graph.js";
import type { Random } from "../random.js";

/** Neighbours within a subgraph. Those of `u` begin at the graph's `start[u]`, and there are `degree[u]`. */
export interface Subgraph {
  degree: Int32Array;
  adjacent: Int32Array;
}

export function emptySubgraph(graph: Graph): Subgraph {
  return { degree: new Int32Array(graph.size), adjacent: new Int32Array(graph.neighbour.length) };
}

/**
 * Wilson's algorithm: from each node in turn, walk at random to the tree and add the walk without its loops.
 * The result is uniform over the forests that join every node to one that is already `inTree`.
 * @param next Links the nodes that were added into a list, each before its parent.
 * @returns The first of that list.
 */
export function wilson(
  nodes: Int32Array,
  count: number,
  start: Int32Array,
  { degree, adjacent }: Subgraph,
  inTree: Uint8Array,
  parent: Int32Array,
  next: Int32Array,
  random: Random,
): number {
  // The generator is unrolled here, because this loop is most of the time that sampling takes.
  const { state } = random;
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let counter = state[3];
  let head = 0;
  for (let i = 0; i < count; i++) {
    const first = nodes[i];
    if (inTree[first] !== 0) continue;
    let u = first;
    // A later visit overwrites a node's way out, which erases the loop in between.
    do {
      const bits = (((a + b) | 0) + counter) | 0;
      counter = (counter + 1) | 0;
      a = b ^ (b >>> 9);
      b = (c + (c << 3)) | 0;
      c = (((c << 21) | (c >>> 11)) + bits) | 0;
      u = parent[u] = adjacent[(start[u] + (Math.imul(bits >>> 12, degree[u]) >>> 20)) | 0];
    } while (inTree[u] === 0);
    let last: number;
    u = first;
    do {
      last = u;
      inTree[u] = 1;
      u = next[u] = parent[u];
    } while (inTree[u] === 0);
    next[last] = head;
    head = first;
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = counter;
  return head;
}
