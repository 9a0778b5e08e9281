import { Passage } from "../geometry/passage.js";
import type { Edges, EdgeSets, Shapes } from "../model.js";
import type { Located } from "../network/candidates.js";

/**
 * The units that each edge passes through, as `crossingSets` gives them, but neither sorted nor shared between
 * edges. They stay about in the order of the way, where the same few pairs of neighbours follow one another.
 */
export function trails(
  shapes: Shapes,
  { coordinates: at, unit }: Located,
  { source, target }: Edges,
): EdgeSets {
  const passage = new Passage(shapes);
  const start = new Int32Array(source.length + 1);
  const set = new Int32Array(source.length).fill(-1);
  let members = new Int32Array(passage.units.length);
  let sets = 0;
  // Edges that leave one point meet the same borders, so they are taken together.
  const order = Float64Array.from(source, (from, e) => from * source.length + e).sort();
  for (const key of order) {
    const e = key % source.length;
    const [a, b] = [source[e], target[e]];
    const size = passage.follow(at[2 * a], at[2 * a + 1], at[2 * b], at[2 * b + 1], unit[a], unit[b]);
    if (size < 2) continue;
    const from = start[sets];
    if (from + size > members.length) {
      const longer = new Int32Array(2 * members.length);
      longer.set(members);
      members = longer;
    }
    for (let i = 0; i < size; i++) members[from + i] = passage.units[i];
    set[e] = sets;
    start[++sets] = from + size;
  }
  return { sets: { start: start.subarray(0, sets + 1), members }, set };
}
