import type { Random } from "../random.js";
import type { Partition } from "../scores/partition.js";

/** A uniformly chosen adjacency cut edge, as an index into the graph's pairs. */
export function pickCutEdge({ assignment, adjacencyCutEdges, problem }: Partition, random: Random): number {
  const { pairA, pairB } = problem.graph;
  // Guessing is quick. Counting is sure to end, and is as uniform.
  for (let guesses = pairA.length >> 3; guesses > 0; guesses--) {
    const i = random.below(pairA.length);
    if (assignment[pairA[i]] !== assignment[pairB[i]]) return i;
  }
  let i = -1;
  for (let left = random.below(adjacencyCutEdges); left >= 0;) {
    i++;
    if (assignment[pairA[i]] !== assignment[pairB[i]]) left--;
  }
  return i;
}
