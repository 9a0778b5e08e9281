import type { Graph } from "../../problem/graph.js";
import type { Random } from "../../random.js";

const OUTSIDE = 0;
const WAITING = 1;
const IN_TREE = 2;
/** The state of the made-up unit that fills the ways of a unit with too many neighbours for the table. */
const CROWDED = 3;
const WAY_BITS = 5;
const WAYS = 1 << WAY_BITS;

type Ways = Uint16Array | Int32Array;

const tables = new WeakMap<Graph, Ways>();

/**
 * 32 ways out of each unit, so that a step is one look-up. Each neighbour has as many, and those left over
 * lead to a made-up unit that is always outside.
 */
function waysOf(graph: Graph): Ways {
  const { size, start, neighbour } = graph;
  if (tables.has(graph)) return tables.get(graph)!;
  const ways = new (size + 2 <= 2 ** 16 ? Uint16Array : Int32Array)(size * WAYS);
  for (let u = 0; u < size; u++) {
    const degree = start[u + 1] - start[u];
    const used = degree ? WAYS - (WAYS % degree) : 0;
    for (let i = 0; i < WAYS; i++) {
      ways[u * WAYS + i] = i < used ? neighbour[start[u] + (i % degree)] : degree > WAYS ? size + 1 : size;
    }
  }
  tables.set(graph, ways);
  return ways;
}

/**
 * Wilson's algorithm on some units of the whole graph. A step that would leave them is drawn again, which
 * changes no tree's chance and saves building their subgraph.
 */
export class Walker {
  /** After `grow`, the units but the root, each after its parent. */
  readonly order: Int32Array;
  private readonly units: Int32Array;
  private count = 0;
  private readonly state: Uint8Array;
  private readonly path: Int32Array;
  private readonly ways: Ways;

  constructor(private readonly graph: Graph) {
    this.order = new Int32Array(graph.size);
    this.units = new Int32Array(graph.size);
    this.state = new Uint8Array(graph.size + 2);
    this.state[graph.size + 1] = CROWDED;
    this.path = new Int32Array(graph.size);
    this.ways = waysOf(graph);
  }

  /** Adds units to those that the next tree spans. */
  include(members: Int32Array, size: number, below: Float64Array): void {
    const { units, state, count } = this;
    const { population } = this.graph;
    for (let i = 0; i < size; i++) {
      const u = members[i];
      units[count + i] = u;
      state[u] = WAITING;
      below[u] = population[u];
    }
    this.count += size;
  }

  /** Draws a uniform tree of the included units, with the people under each, and gives its number of edges. */
  grow(root: number, parent: Int32Array, below: Float64Array, random: Random): number {
    const { state, order } = this;
    state[root] = IN_TREE;
    parent[root] = -1;
    const edges = this.walk(parent, random);
    for (let i = edges - 1; i >= 0; i--) {
      const u = order[i];
      below[parent[u]] += below[u];
      state[u] = OUTSIDE;
    }
    state[root] = OUTSIDE;
    this.count = 0;
    return edges;
  }

  private walk(parent: Int32Array, random: Random): number {
    const { units, count, state, order, path, ways } = this;
    // This loop is most of the time that sampling takes, so each tree has a generator of one word: a linear
    // congruential one with a scrambled output, whose seed and increment come from the chain's stream.
    let word = random.bits();
    const increment = random.bits() | 1;
    let edges = 0;
    for (let i = 0; i < count; i++) {
      const first = units[i];
      if (state[first] === IN_TREE) continue;
      let u = first;
      for (;;) {
        word = (Math.imul(word, 747796405) + increment) | 0;
        let v = ways[(u << WAY_BITS) | (Math.imul(word ^ (word >>> 16), 277803737) >>> (32 - WAY_BITS))];
        let met = state[v];
        if (met === OUTSIDE) continue;
        if (met === CROWDED) met = state[(v = this.anyNeighbour(u, random))];
        // A later visit overwrites a unit's way out, which erases the loop in between.
        parent[u] = v;
        if (met === IN_TREE) break;
        u = v;
      }
      let length = 0;
      u = first;
      do {
        state[u] = IN_TREE;
        path[length++] = u;
        u = parent[u];
      } while (state[u] !== IN_TREE);
      while (length > 0) order[edges++] = path[--length];
    }
    return edges;
  }

  private anyNeighbour(unit: number, random: Random): number {
    const { start, neighbour } = this.graph;
    for (;;) {
      const v = neighbour[start[unit] + random.below(start[unit + 1] - start[unit])];
      if (this.state[v] !== OUTSIDE) return v;
    }
  }
}
