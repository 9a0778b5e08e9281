import { ROUNDING } from "./space.js";

const LEAF_SIZE = 8;

/**
 * A balanced tree of balls around points in space. Node 1 is the root, node `i` has the children `2i`
 * and `2i + 1`, and nodes from `firstLeaf` on are leaves. Points are renumbered so that a node holds a
 * run of them.
 */
export interface Tree {
  /** The points, in the tree's order. */
  xyz: Float64Array;
  /** The number that each point had before. */
  original: Int32Array;
  firstLeaf: number;
  /** Node `i` holds the points from `start[i]` up to `end[i]`. */
  start: Int32Array;
  end: Int32Array;
  /** Centre and radius of each node, with room for rounding. */
  balls: Float64Array;
  /** Along this axis, a node's first child has nothing above its split and the second nothing below. */
  axes: Uint8Array;
  splits: Float64Array;
}

/** Enough for a depth-first search of any tree. */
export const STACK_SIZE = 64;

/** Hoare's selection: puts the median along an axis at `middle`, with nothing larger before it. */
function partition(
  xyz: Float64Array,
  order: Int32Array,
  axis: number,
  low: number,
  middle: number,
  high: number,
) {
  while (low < high) {
    const pivot = xyz[3 * order[middle] + axis];
    let i = low;
    let j = high;
    while (i <= j) {
      while (xyz[3 * order[i] + axis] < pivot) i++;
      while (xyz[3 * order[j] + axis] > pivot) j--;
      if (i > j) break;
      const held = order[i];
      order[i++] = order[j];
      order[j--] = held;
    }
    if (j < middle) low = i;
    if (middle < i) high = j;
  }
}

/** Sets a node's ball, and returns the axis along which its points spread most. */
function enclose(xyz: Float64Array, { original, start, end, balls }: Tree, node: number): number {
  let widest = 0;
  let width = 0;
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = start[node]; i < end[node]; i++) {
      const value = xyz[3 * original[i] + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    balls[4 * node + axis] = (low + high) / 2;
    if (high - low > width) {
      width = high - low;
      widest = axis;
    }
  }
  let farthest = 0;
  for (let i = start[node]; i < end[node]; i++) {
    farthest = Math.max(farthest, squareToCentre(balls, node, xyz, original[i]));
  }
  balls[4 * node + 3] = Math.sqrt(farthest) + ROUNDING;
  return widest;
}

export function buildTree(xyz: Float64Array): Tree {
  const count = xyz.length / 3;
  let firstLeaf = 1;
  while (firstLeaf * LEAF_SIZE < count) firstLeaf *= 2;
  const tree = {
    xyz: new Float64Array(xyz.length),
    original: new Int32Array(count).map((_, i) => i),
    firstLeaf,
    start: new Int32Array(2 * firstLeaf),
    end: new Int32Array(2 * firstLeaf),
    balls: new Float64Array(8 * firstLeaf),
    axes: new Uint8Array(firstLeaf),
    splits: new Float64Array(firstLeaf),
  };
  const { original, start, end } = tree;
  end[1] = count;
  for (let node = 1; node < 2 * firstLeaf; node++) {
    const axis = enclose(xyz, tree, node);
    if (node >= firstLeaf) continue;
    const middle = (start[node] + end[node]) >> 1;
    partition(xyz, original, axis, start[node], middle, end[node] - 1);
    tree.axes[node] = axis;
    tree.splits[node] = xyz[3 * original[middle] + axis];
    start[2 * node] = start[node];
    end[2 * node] = start[2 * node + 1] = middle;
    end[2 * node + 1] = end[node];
  }
  for (let i = 0; i < count; i++) {
    for (let axis = 0; axis < 3; axis++) tree.xyz[3 * i + axis] = xyz[3 * original[i] + axis];
  }
  return tree;
}

/** The square of the distance from a point to the centre of a node. */
export function squareToCentre(balls: Float64Array, node: number, xyz: Float64Array, point: number): number {
  const x = balls[4 * node] - xyz[3 * point];
  const y = balls[4 * node + 1] - xyz[3 * point + 1];
  const z = balls[4 * node + 2] - xyz[3 * point + 2];
  return x * x + y * y + z * z;
}
