import { InputError } from "../errors.js";
import { CLEARANCE, luneComponents } from "./lune.js";
import { chord, precedes } from "./space.js";
import { squareToCentre, STACK_SIZE, type Tree } from "./tree.js";

export class Search {
  readonly lune: Int32Array;
  private readonly stack = new Int32Array(STACK_SIZE);
  private readonly cones = new Float64Array(4 * 64);
  private work = 0;

  constructor(private readonly tree: Tree) {
    this.lune = new Int32Array(tree.original.length);
  }

  skeleton(angle: number, from: number, to: number): number[] {
    const { xyz, balls, start, end, firstLeaf } = this.tree;
    const { stack, cones } = this;
    const pairs: number[] = [];
    const sine = Math.sin(Math.PI - angle);
    const cosine = Math.cos(Math.PI - angle);
    let used = 0;
    const hidden = (x: number, y: number, z: number, square: number, radius: number) => {
      for (let c = 0; c < used; c += 4) {
        const along = x * cones[c] + y * cones[c + 1] + z * cones[c + 2];
        const room = (along - cones[c + 3]) * sine - radius;
        if (room > CLEARANCE && room * room > (square * (1 + 1e-14) - along * along) * cosine * cosine)
          return true;
      }
      return false;
    };
    for (let u = 0; u < end[1]; u++) {
      used = 0;
      stack[0] = 1;
      for (let top = 1; top > 0;) {
        const node = stack[--top];
        const x = balls[4 * node] - xyz[3 * u],
          y = balls[4 * node + 1] - xyz[3 * u + 1],
          z = balls[4 * node + 2] - xyz[3 * u + 2];
        const square = x * x + y * y + z * z;
        const radius = balls[4 * node + 3];
        if (square > (to + radius) ** 2 || hidden(x, y, z, square, radius)) continue;
        if (node < firstLeaf) {
          const near =
            squareToCentre(balls, 2 * node, xyz, u) < squareToCentre(balls, 2 * node + 1, xyz, u) ? 0 : 1;
          stack[top++] = 2 * node + 1 - near;
          stack[top++] = 2 * node + near;
          continue;
        }
        for (let v = start[node]; v < end[node]; v++) {
          const x = xyz[3 * v] - xyz[3 * u],
            y = xyz[3 * v + 1] - xyz[3 * u + 1],
            z = xyz[3 * v + 2] - xyz[3 * u + 2];
          const length = chord(xyz, u, v);
          if (length > to || hidden(x, y, z, length * length, 0)) continue;
          if (v > u && length > from) pairs.push(u, v);
          if (length > CLEARANCE && used < cones.length) {
            cones[used++] = x / length;
            cones[used++] = y / length;
            cones[used++] = z / length;
            cones[used++] = length;
          }
        }
      }
      if (pairs.length > 2e7)
        throw new InputError("The points are too regular to find their loops.", "Use fewer points.");
    }
    return pairs;
  }

  gather(u: number, v: number, length: number, most: number): number {
    const { xyz, balls, start, end, firstLeaf } = this.tree;
    const { stack, lune } = this;
    let size = 0;
    stack[0] = 1;
    for (let top = 1; top > 0;) {
      const node = stack[--top];
      const reach = (length + balls[4 * node + 3]) ** 2;
      if (squareToCentre(balls, node, xyz, u) > reach || squareToCentre(balls, node, xyz, v) > reach)
        continue;
      if (node < firstLeaf) {
        stack[top++] = 2 * node;
        stack[top++] = 2 * node + 1;
        continue;
      }
      for (let w = start[node]; w < end[node]; w++) {
        if (precedes(xyz, w, u, u, v, length) && precedes(xyz, w, v, u, v, length)) lune[size++] = w;
      }
      if (size >= most) break;
    }
    this.work += size;
    return size;
  }

  witness(u: number, v: number, length: number): number {
    return this.gather(u, v, length, 1) > 0 ? this.lune[0] : -1;
  }

  components(u: number, v: number, length: number): number {
    return luneComponents(this.tree.xyz, this.lune, this.gather(u, v, length, Infinity), u, v, length);
  }
}
