import { connectedParts, type Graph } from "./graph.js";

/**
 * Makes every district connected: it keeps its most populous part, and its neighbours grow over the others.
 * Null where a district has no unit at all.
 */
export function mendDistricts(graph: Graph, districts: number, plan: Uint16Array): Uint16Array | null {
  const { part, count } = connectedParts(graph, plan);
  const people = new Float64Array(count);
  part.forEach((p, u) => (people[p] += graph.population[u]));
  const kept = new Int32Array(districts).fill(-1);
  part.forEach((p, u) => {
    if (kept[plan[u]] < 0 || people[p] > people[kept[plan[u]]]) kept[plan[u]] = p;
  });
  if (kept.includes(-1)) return null;

  const assignment = plan.slice();
  const settled = Uint8Array.from(part, (p, u) => (kept[plan[u]] === p ? 1 : 0));
  const queue = [...settled.keys()].filter((u) => settled[u]);
  for (const u of queue) {
    for (let e = graph.start[u]; e < graph.start[u + 1]; e++) {
      const v = graph.neighbour[e];
      if (settled[v]) continue;
      settled[v] = 1;
      assignment[v] = assignment[u];
      queue.push(v);
    }
  }
  return assignment;
}
