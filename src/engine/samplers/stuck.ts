import type { Problem } from "../problem/problem.js";

/**
 * The units that no single flip can move, largest first. Each has more people than lie between the bounds,
 * so the start decides for ever which of them share a district.
 */
export function stuckUnits({ graph, rules }: Problem): number[] {
  const { population } = graph;
  return [...population.keys()]
    .filter((u) => population[u] > rules.upper - rules.lower)
    .sort((u, v) => population[v] - population[u]);
}
