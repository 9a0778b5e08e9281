import type { Problem } from "../../problem/problem.js";
import type { Random } from "../../random.js";
import { SpanningTree } from "../spanning-tree.js";

/** Trees to try for each split. The repair that follows makes up for a poor one. */
const TREES = 6;

/**
 * A plan of connected districts of roughly equal population: the units are split along a random spanning
 * tree into two parts, each with a whole number of districts, and so on until each part is one district.
 */
export function randomTreePlan({ graph, rules }: Problem, random: Random): Uint16Array {
  const assignment = new Uint16Array(graph.size);
  const tree = new SpanningTree(graph);
  const unitsBelow = new Int32Array(graph.size);
  const side = new Uint8Array(graph.size);
  // A part is labelled by the first of its districts.
  const parts = [{ root: 0, districts: rules.districts }];

  for (let part = parts.pop(); part; part = parts.pop()) {
    const { root, districts } = part;
    if (districts === 1) continue;
    tree.gather(assignment, root, assignment[root]);
    const { order, count, parent, below, units } = tree;
    let best = { error: Infinity, edge: 0, districts: 0 };
    for (let attempt = 0; attempt < TREES; attempt++) {
      tree.draw(random);
      const before = best;
      const total = below[root];
      for (let i = 0; i < count; i++) unitsBelow[units[i]] = 1;
      for (let i = 0; i < count - 1; i++) {
        const edge = order[i];
        unitsBelow[parent[edge]] += unitsBelow[edge];
        // Each side needs a unit for each of its districts.
        const fewest = Math.max(1, districts - (count - unitsBelow[edge]));
        const most = Math.min(districts - 1, unitsBelow[edge]);
        const share = Math.min(most, Math.max(fewest, Math.round((districts * below[edge]) / (total || 1))));
        const error =
          Math.abs(below[edge] - (total * share) / districts) / Math.min(share, districts - share);
        if (error < best.error) best = { error, edge, districts: share };
      }
      if (best === before) continue;
      tree.markSide(best.edge);
      for (let i = 0; i < count; i++) side[units[i]] = tree.side[units[i]];
    }
    const kept = districts - best.districts;
    for (let i = 0; i < count; i++) assignment[units[i]] += side[units[i]] * kept;
    parts.push({ root, districts: kept }, { root: best.edge, districts: best.districts });
  }
  return assignment;
}
