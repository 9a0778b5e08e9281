/** A city with n points has about n² links in the paper's network. Drawn whole, they are a blot. */
import type { Segments } from "./marks.js";

/** The links of each point that are drawn in a crowded network. */
export const SHORTEST = 5;

/** A network is crowded when the end of a typical link has more links than this. */
const CROWD = 20;

export function isCrowded({ source, target }: Segments, rows: Uint32Array): boolean {
  const degree: number[] = [];
  for (const row of rows) {
    degree[source[row]] = (degree[source[row]] ?? 0) + 1;
    degree[target[row]] = (degree[target[row]] ?? 0) + 1;
  }
  return degree.reduce((sum, links) => sum + links * links, 0) > CROWD * 2 * rows.length;
}

/** Those of some links, in order of length, that are among the `most` shortest at either of their ends. */
export function shortest({ xy, source, target }: Segments, rows: Uint32Array, most: number): Uint32Array {
  const seen = new Uint32Array(xy.length / 2);
  return rows.filter((row) => Math.min(seen[source[row]]++, seen[target[row]]++) < most);
}
