/**
 * Finds the pairs uv that no third point w hides by making a wide angle uwv (a β-skeleton). Seen from u,
 * each w hides a cone with its apex at w, so the search skips every ball of the tree that is inside a cone.
 */
import type { Budget } from "./budget.js";
import { STACK_SIZE, type Tree } from "./tree.js";

/** Metres. Nearer than this to an end of an edge, rounding could decide whether a point is in its lune. */
const CLEARANCE = 1e-4;

/** Sectors to try for a cone that hides something, counted from the one that it is in. */
const NEARBY = Int8Array.of(0, 1, -1, 2, -2);

export class Skeleton {
  private readonly sine: number;
  private readonly cosineSquared: number;
  private readonly sectors: number;
  /** For each sector of the compass, the direction and distance of the nearest point that has been seen. */
  private readonly cones: Float64Array;
  /** The east and north of the point that is looking. They only choose which cones to try. */
  private readonly compass = new Float64Array(5);
  /** The offset from that point to whatever it is looking at, its square, and the radius of what is there. */
  private readonly offset = new Float64Array(5);
  private readonly stack = new Int32Array(STACK_SIZE);
  private readonly seen: Int32Array;

  /** @param angle In radians, over 90°. */
  constructor(
    private readonly tree: Tree,
    angle: number,
    private readonly budget: Budget,
  ) {
    const halfAngle = Math.PI - angle;
    this.sine = Math.sin(halfAngle);
    this.cosineSquared = Math.cos(halfAngle) ** 2;
    // A power of two, so that a mask wraps round the compass.
    this.sectors = halfAngle > 1 ? 8 : 32;
    this.cones = new Float64Array(4 * this.sectors);
    this.seen = new Int32Array(tree.original.length);
  }

  /**
   * Every unhidden pair that is longer than `from` and at most `to`, and some hidden ones, interleaved with
   * the lower point first. Null if there are more than `most`.
   */
  pairs(from: number, to: number, most: number): number[] | null {
    const pairs: number[] = [];
    for (let u = 0; u < this.seen.length; u++) {
      this.face(u);
      this.keepUnhidden(u, this.lookAround(u, to), from, pairs);
      if (pairs.length > 2 * most) return null;
    }
    return pairs;
  }

  private face(u: number): void {
    const { compass, cones } = this;
    const { xyz } = this.tree;
    const x = xyz[3 * u];
    const y = xyz[3 * u + 1];
    const z = xyz[3 * u + 2];
    const fromAxis = Math.sqrt(x * x + y * y);
    const fromCentre = Math.sqrt(x * x + y * y + z * z);
    compass[0] = -y / fromAxis;
    compass[1] = x / fromAxis;
    compass[2] = (-compass[1] * z) / fromCentre;
    compass[3] = (compass[0] * z) / fromCentre;
    compass[4] = fromAxis / fromCentre;
    for (let c = 3; c < cones.length; c += 4) cones[c] = Infinity;
  }

  /** Lists in `seen` the later points that no cone hid when they were met, and returns how many. */
  private lookAround(u: number, to: number): number {
    const { xyz, balls, start, end, firstLeaf, axes, splits } = this.tree;
    const { stack, offset, cones, seen } = this;
    let count = 0;
    let steps = 0;
    stack[0] = 1;
    for (let top = 1; top > 0; steps++) {
      const node = stack[--top];
      this.aim(u, balls, 4 * node);
      const radius = (offset[4] = balls[4 * node + 3]);
      if (offset[3] > (to + radius) * (to + radius)) continue;
      if (this.sine * this.sine * offset[3] > radius * radius && this.openSector() < 0) continue;
      if (node < firstLeaf) {
        const side = xyz[3 * u + axes[node]] - splits[node];
        const nearer = 2 * node + (side < 0 ? 0 : 1);
        if (Math.abs(side) < to + CLEARANCE) stack[top++] = nearer ^ 1;
        stack[top++] = nearer;
        continue;
      }
      offset[4] = 0;
      for (let v = start[node]; v < end[node]; v++, steps++) {
        this.aim(u, xyz, 3 * v);
        const length = Math.sqrt(offset[3]);
        const c = length > to ? -1 : 4 * this.openSector();
        if (c < 0) continue;
        if (v > u) seen[count++] = v;
        if (length < CLEARANCE || length >= cones[c + 3]) continue;
        cones[c] = offset[0] / length;
        cones[c + 1] = offset[1] / length;
        cones[c + 2] = offset[2] / length;
        cones[c + 3] = length;
      }
    }
    this.budget.spend(steps);
    return count;
  }

  /** Points are not met in order of distance, so a cone found later may hide one. */
  private keepUnhidden(u: number, count: number, from: number, pairs: number[]): void {
    const { offset, seen } = this;
    offset[4] = 0;
    for (let i = 0; i < count; i++) {
      this.aim(u, this.tree.xyz, 3 * seen[i]);
      if (Math.sqrt(offset[3]) > from && this.openSector() >= 0) pairs.push(u, seen[i]);
    }
  }

  private aim(u: number, positions: Float64Array, at: number): void {
    const { offset } = this;
    const { xyz } = this.tree;
    const x = (offset[0] = positions[at] - xyz[3 * u]);
    const y = (offset[1] = positions[at + 1] - xyz[3 * u + 1]);
    const z = (offset[2] = positions[at + 2] - xyz[3 * u + 2]);
    offset[3] = x * x + y * y + z * z;
  }

  /** The sector of the ball at `offset`, or -1 if a cone holds all of it. */
  private openSector(): number {
    const { offset, compass, cones, sectors } = this;
    const x = offset[0];
    const y = offset[1];
    const z = offset[2];
    const east = x * compass[0] + y * compass[1];
    const north = x * compass[2] + y * compass[3] + z * compass[4];
    // Rises with the bearing as an arctangent would, from 0 to 4, at a fraction of the cost.
    const slope = north / (Math.abs(east) + Math.abs(north) + 1e-300);
    const sector = ((east < 0 ? 3 - slope : 1 + slope) * sectors * 0.25) & (sectors - 1);
    for (let i = 0; i < NEARBY.length; i++) {
      const c = 4 * ((sector + NEARBY[i]) & (sectors - 1));
      const along = x * cones[c] + y * cones[c + 1] + z * cones[c + 2];
      const room = (along - cones[c + 3]) * this.sine - offset[4] - CLEARANCE;
      const acrossSquared = offset[3] * (1 + 1e-14) - along * along;
      if (room > 0 && room * room > acrossSquared * this.cosineSquared) return -1;
    }
    return sector;
  }
}
