import type { Plan } from "../model.js";
import type { Problem } from "../problem/problem.js";

/**
 * Labels a sampled plan. Against a reference plan with as many districts, the pairs of districts with the most
 * people in common are matched first. Otherwise they are numbered from 1 in the order of their first units.
 */
export function labelPlan(
  name: string,
  assignment: Uint16Array,
  { graph, rules }: Problem,
  reference: Plan | null,
): Plan {
  const count = rules.districts;
  const model = reference?.districts.length === count ? reference : null;
  const common = new Map<number, number>();
  model?.assignment.forEach((theirs, u) => {
    const pair = assignment[u] * count + theirs;
    common.set(pair, (common.get(pair) ?? 0) + graph.population[u]);
  });

  const label = new Int32Array(count).fill(-1);
  const free = new Set(label.keys());
  for (const [pair] of [...common].sort((a, b) => b[1] - a[1])) {
    const ours = Math.floor(pair / count);
    if (label[ours] < 0 && free.delete(pair % count)) label[ours] = pair % count;
  }
  const left = free.values();
  for (const ours of assignment) if (label[ours] < 0) label[ours] = left.next().value!;
  return {
    name,
    districts: model?.districts ?? Array.from(label, (_, d) => String(d + 1)),
    assignment: assignment.map((ours) => label[ours]),
  };
}
