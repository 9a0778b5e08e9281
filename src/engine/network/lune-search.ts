import type { Budget } from "./budget.js";
import { luneComponents } from "./lune.js";
import { chord, precedes, ROUNDING, squareOfChord } from "./space.js";
import { squareToCentre, STACK_SIZE, type Tree } from "./tree.js";

/** A lune reaches √3 / 2 of its edge's length from the edge's middle. */
const LUNE_RADIUS = 0.867;

/** Looks into the lune of an edge uv, where u < v, without listing all of a large one. */
export class LuneSearch {
  /** Where a search leaves its points. */
  readonly found: Int32Array;
  /** Points of the lune, no two of them joined, that every other point met so far is joined to. */
  private readonly hubs: Int32Array;
  private readonly stack = new Int32Array(STACK_SIZE);

  constructor(
    private readonly tree: Tree,
    private readonly budget: Budget,
  ) {
    this.found = new Int32Array(tree.original.length);
    this.hubs = new Int32Array(tree.original.length);
  }

  /** A point of the lune, as near its middle as can be found, or -1 if it is empty. */
  witness(u: number, v: number): number {
    const { xyz } = this.tree;
    const { found } = this;
    const size = this.gather(u, v);
    let best = -1;
    let shortest = Infinity;
    for (let i = 0; i < size; i++) {
      const longer = Math.max(chord(xyz, found[i], u), chord(xyz, found[i], v));
      if (longer >= shortest) continue;
      shortest = longer;
      best = found[i];
    }
    return best;
  }

  /** Leaves at least one point of each component of the lune in `found`, and returns how many it left. */
  representatives(u: number, v: number): number {
    const { xyz } = this.tree;
    const size = this.gather(u, v);
    this.budget.spend(size * (size >> 4));
    return luneComponents(xyz, this.found, size, u, v, chord(xyz, u, v));
  }

  /** Lists points of the lune, middle first, skipping every ball that is wholly joined to one that it has. */
  private gather(u: number, v: number): number {
    const { xyz, balls, start, end, firstLeaf, axes, splits } = this.tree;
    const { stack, found, hubs } = this;
    const length = chord(xyz, u, v);
    const beyond = (length + ROUNDING) * (length + ROUNDING);
    let size = 0;
    let hubCount = 0;
    let steps = 0;
    stack[0] = 1;
    search: for (let top = 1; top > 0; steps++) {
      let node = stack[--top];
      // A large ball seldom misses the lune, so the splits alone lead the way down to the edge's own scale.
      for (; node < firstLeaf && balls[4 * node + 3] > 2 * length; steps++) {
        const side = (xyz[3 * u + axes[node]] + xyz[3 * v + axes[node]]) / 2 - splits[node];
        node = 2 * node + (side < 0 ? 0 : 1);
        if (Math.abs(side) < LUNE_RADIUS * length + ROUNDING) stack[top++] = node ^ 1;
      }
      const radius = balls[4 * node + 3];
      const outer = (length + radius) * (length + radius);
      if (squareToCentre(balls, node, xyz, u) > outer || squareToCentre(balls, node, xyz, v) > outer)
        continue;
      for (let h = 0; h < hubCount && radius < length; h++) {
        if (squareToCentre(balls, node, xyz, hubs[h]) < (length - radius) * (length - radius))
          continue search;
      }
      if (node < firstLeaf) {
        const nearer =
          2 * node + (xyz[3 * u + axes[node]] + xyz[3 * v + axes[node]] < 2 * splits[node] ? 0 : 1);
        stack[top++] = nearer ^ 1;
        stack[top++] = nearer;
        continue;
      }
      for (let w = start[node]; w < end[node]; w++, steps++) {
        if (squareOfChord(xyz, w, u) > beyond || squareOfChord(xyz, w, v) > beyond || w === u || w === v)
          continue;
        if (!precedes(xyz, w, u, u, v, length) || !precedes(xyz, w, v, u, v, length)) continue;
        found[size++] = w;
        let h = 0;
        while (h < hubCount && !precedes(xyz, w, hubs[h], u, v, length)) h++;
        if (h === hubCount) hubs[hubCount++] = w;
      }
    }
    this.budget.spend(steps);
    return size;
  }
}
