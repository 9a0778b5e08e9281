import { InputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Edges } from "../model.js";
import { whole } from "../text.js";
import { chord, earthCentred, LONGEST_CHORD, ROUNDING, sortedEdges } from "./space.js";
import { buildTree, STACK_SIZE, type Tree } from "./tree.js";

/** Counts the pairs within reach, and lists them if given room. Gives up once there are more than `most`. */
function pairsWithin(tree: Tree, reach: number, most: number, pairs?: Int32Array): number {
  const { xyz, original, firstLeaf, start, end, balls } = tree;
  const stack = new Int32Array(4 * STACK_SIZE).fill(1);
  let count = 0;
  for (let top = 2; top > 0 && count <= most;) {
    const b = stack[--top];
    const a = stack[--top];
    const x = balls[4 * a] - balls[4 * b];
    const y = balls[4 * a + 1] - balls[4 * b + 1];
    const z = balls[4 * a + 2] - balls[4 * b + 2];
    const apart = Math.sqrt(x * x + y * y + z * z);
    const radii = balls[4 * a + 3] + balls[4 * b + 3];
    if (apart - radii > reach) continue;
    if (!pairs && apart + radii <= reach) {
      const size = end[a] - start[a];
      count += a === b ? (size * (size - 1)) / 2 : size * (end[b] - start[b]);
    } else if (a < firstLeaf) {
      // Both nodes are on one level. A node paired with itself takes its two children once.
      for (let i = 2 * a; i <= 2 * a + 1; i++) {
        for (let j = Math.max(i, 2 * b); j <= 2 * b + 1; j++) {
          stack[top++] = i;
          stack[top++] = j;
        }
      }
    } else {
      for (let i = start[a]; i < end[a]; i++) {
        for (let j = Math.max(i + 1, start[b]); j < end[b]; j++) {
          if (!(chord(xyz, i, j) <= reach)) continue;
          if (pairs) {
            pairs[2 * count] = Math.min(original[i], original[j]);
            pairs[2 * count + 1] = Math.max(original[i], original[j]);
          }
          count++;
        }
      }
    }
  }
  return count;
}

/** Bisects on a logarithmic scale, to within 1%, below a reach that gives too many edges. */
function shorterReach(tree: Tree, tooLong: number, mostEdges: number): number {
  const fits = (reach: number) => pairsWithin(tree, reach, mostEdges) <= mostEdges;
  let high = Math.min(tooLong, LONGEST_CHORD);
  let low = high / 2;
  for (let step = 4; !fits(low); step *= step) {
    if (low <= ROUNDING) return 0;
    high = low;
    low = Math.max(low / step, ROUNDING);
  }
  while (high > 1.01 * low) {
    const middle = Math.sqrt(low * high);
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

function tooManyEdges(tree: Tree, reach: number): InputError {
  const shorter = shorterReach(tree, reach, LIMITS.edges);
  const most = whole(LIMITS.edges);
  if (shorter < 1) {
    return new InputError(
      `So many points share a location that more than ${most} pairs of them are within a metre.`,
      "Keep one point for each location.",
    );
  }
  return new InputError(
    `At an ε of ${whole(reach)} m the network would have more than ${most} edges.`,
    `Set --epsilon to ${Math.floor(shorter)} m or less, lower --percentile, or use fewer points.`,
  );
}

/** Every pair of points at most `reach` apart. */
export function findEdges(coordinates: Float64Array, reach: number): Edges {
  const xyz = earthCentred(coordinates);
  const tree = buildTree(xyz);
  const count = pairsWithin(tree, reach, LIMITS.edges);
  if (count > LIMITS.edges) throw tooManyEdges(tree, reach);
  const pairs = new Int32Array(2 * count);
  pairsWithin(tree, reach, count, pairs);
  return sortedEdges(xyz, pairs);
}

/**
 * The largest length up to `wanted` that gives at most `mostEdges` edges, to within 1%.
 * It is 0 where coincident points alone give more.
 */
export function reachWithin(coordinates: Float64Array, wanted: number, mostEdges: number): number {
  const tree = buildTree(earthCentred(coordinates));
  return pairsWithin(tree, wanted, mostEdges) <= mostEdges ? wanted : shorterReach(tree, wanted, mostEdges);
}
