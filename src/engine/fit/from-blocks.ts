import { leewayOf, variance, type Choice, type Ground } from "./choice.js";

/** The rows of a block assignment file. */
export interface Blocks {
  /** The unit that holds each block and the district that it is in, or -1. */
  unit: Int32Array;
  district: Int32Array;
  people: Float64Array | null;
}

/**
 * A unit goes to the district with most of its people or, where the file counts none, most of its blocks.
 * `touched` lists, for each district, the units that hold any of its blocks.
 */
export function chooseByBlocks(
  { population }: Ground,
  blocks: Blocks,
  count: number,
): Choice & { touched: number[][] } {
  const tallies = Array.from(population, () => new Map<number, { people: number; rows: number }>());
  blocks.unit.forEach((u, row) => {
    const d = blocks.district[row];
    if (u < 0 || d < 0) return;
    if (!tallies[u].has(d)) tallies[u].set(d, { people: 0, rows: 0 });
    tallies[u].get(d)!.people += blocks.people?.[row] || 0;
    tallies[u].get(d)!.rows++;
  });

  const touched = Array.from({ length: count }, (): number[] => []);
  const [variances, drawn, fitted] = [0, 1, 2].map(() => new Float64Array(count));
  const district = Int32Array.from(tallies, (tally, u) => {
    const ranked = [...tally].sort(([d, p], [e, q]) => q.people - p.people || q.rows - p.rows || d - e);
    if (ranked.length === 0) return -1;
    const measure = ranked[0][1].people > 0 ? "people" : "rows";
    const total = ranked.reduce((sum, [, part]) => sum + part[measure], 0);
    for (const [d, part] of ranked) {
      touched[d].push(u);
      drawn[d] += (population[u] * part[measure]) / total;
      variances[d] += variance(population[u], part[measure] / total);
    }
    fitted[ranked[0][0]] += population[u];
    return ranked[0][0];
  });
  // With the blocks' people, what fitting added to a district's deviation is known exactly.
  const ideal = fitted.reduce((sum, people) => sum + people, 0) / count;
  const added = fitted.map((people, d) => Math.max(0, Math.abs(people - ideal) - Math.abs(drawn[d] - ideal)));
  return {
    by: blocks.people ? "people" : "blocks",
    district,
    split: [...tallies.keys()].filter((u) => tallies[u].size > 1),
    leeway: blocks.people ? added : leewayOf(variances),
    touched,
  };
}
