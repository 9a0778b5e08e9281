import type { Budget } from "./budget.js";
import { luneComponents } from "./lune.js";
import { chord, precedes } from "./space.js";
import { squareToCentre, STACK_SIZE, type Tree } from "./tree.js";

/** Looks into the lune of an edge uv, where u < v, without listing all of a large one. */
export class LuneSearch {
  /** Where a search leaves its points. */
  readonly found: Int32Array;
  /** Points of the lune, no two of them joined, that every other point met so far is joined to. */
  private readonly hubs: Int32Array;
  private readonly stack = new Int32Array(STACK_SIZE);
  private readonly midpoint = new Float64Array(3);

  constructor(
    private readonly tree: Tree,
    private readonly budget: Budget,
  ) {
    this.found = new Int32Array(tree.original.length);
    this.hubs = new Int32Array(tree.original.length);
  }

  /** A point of the lune, near its middle if there is one, or -1 if it is empty. */
  witness(u: number, v: number): number {
    const { xyz } = this.tree;
    const { found } = this;
    const size = this.gather(u, v, 1);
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
    const size = this.gather(u, v, Infinity);
    this.budget.spend((size * size) / 16);
    return luneComponents(xyz, this.found, size, u, v, chord(xyz, u, v));
  }

  /** Lists points of the lune, leaf by leaf, until it has `enough` or the rest are joined to those that it has. */
  private gather(u: number, v: number, enough: number): number {
    const { xyz, balls, start, end, firstLeaf } = this.tree;
    const { stack, found, hubs, midpoint } = this;
    const length = chord(xyz, u, v);
    for (let axis = 0; axis < 3; axis++) midpoint[axis] = (xyz[3 * u + axis] + xyz[3 * v + axis]) / 2;
    let size = 0;
    let hubCount = 0;
    let steps = 0;
    stack[0] = 1;
    search: for (let top = 1; top > 0 && size < enough; steps++) {
      const node = stack[--top];
      const radius = balls[4 * node + 3];
      const outer = (length + radius) * (length + radius);
      if (squareToCentre(balls, node, xyz, u) > outer || squareToCentre(balls, node, xyz, v) > outer)
        continue;
      for (let h = 0; h < hubCount && radius < length; h++) {
        if (squareToCentre(balls, node, xyz, hubs[h]) < (length - radius) * (length - radius))
          continue search;
      }
      if (node < firstLeaf) {
        const left = 2 * node;
        const nearer =
          squareToCentre(balls, left, midpoint, 0) < squareToCentre(balls, left + 1, midpoint, 0)
            ? left
            : left + 1;
        stack[top++] = nearer ^ 1;
        stack[top++] = nearer;
        continue;
      }
      for (let w = start[node]; w < end[node]; w++, steps++) {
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
