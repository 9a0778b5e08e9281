import type { Edges, EdgeSets, Shapes } from "../model.js";
import { Passage } from "./passage.js";

/** Numbers the distinct sets of units in the order in which they are first met. */
class SetTable {
  private readonly start = [0];
  private readonly members: number[] = [];
  private readonly byHash = new Map<number, number>();

  /** The number of the set of the first `size` units, which are distinct and are sorted in place. */
  add(units: Int32Array, size: number): number {
    if (size < 2) return -1;
    for (let i = 1; i < size; i++) {
      const unit = units[i];
      let j = i;
      for (; j > 0 && units[j - 1] > unit; j--) units[j] = units[j - 1];
      units[j] = unit;
    }
    let hash = 0;
    for (let i = 0; i < size; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ units[i], 0x9e3779b1) + 1;
    for (hash >>= 2; ; hash++) {
      const set = this.byHash.get(hash);
      if (set === undefined) break;
      if (this.equals(set, units, size)) return set;
    }
    for (let i = 0; i < size; i++) this.members.push(units[i]);
    this.byHash.set(hash, this.start.length - 1);
    return this.start.push(this.members.length) - 2;
  }

  private equals(set: number, units: Int32Array, size: number): boolean {
    const start = this.start[set];
    if (this.start[set + 1] - start !== size) return false;
    for (let i = 0; i < size; i++) if (this.members[start + i] !== units[i]) return false;
    return true;
  }

  sets(): EdgeSets["sets"] {
    return { start: Int32Array.from(this.start), members: Int32Array.from(this.members) };
  }
}

/** The rule `endpoints`: an edge touches the units of its two ends. */
export function endpointSets(pointUnit: Int32Array, { source, target }: Edges): EdgeSets {
  const table = new SetTable();
  const units = new Int32Array(2);
  const set = source.map((from, e) => {
    units[0] = pointUnit[from];
    units[1] = pointUnit[target[e]];
    return units[0] === units[1] ? -1 : table.add(units, 2);
  });
  return { sets: table.sets(), set };
}

/** The rule `crossing`: an edge touches the units of its ends and those that its segment passes through. */
export function crossingSets(
  shapes: Shapes,
  coordinates: Float64Array,
  pointUnit: Int32Array,
  { source, target }: Edges,
): EdgeSets {
  const table = new SetTable();
  const set = new Int32Array(source.length);
  const passage = new Passage(shapes);

  // Edges are taken point by point, since those that leave one meet the same borders.
  const head = new Int32Array(pointUnit.length).fill(-1);
  const next = new Int32Array(source.length);
  for (let e = source.length - 1; e >= 0; e--) {
    next[e] = head[source[e]];
    head[source[e]] = e;
  }
  for (let from = 0; from < head.length; from++) {
    if (head[from] < 0) continue;
    const x = coordinates[2 * from];
    const y = coordinates[2 * from + 1];
    for (let e = head[from]; e >= 0; e = next[e]) {
      const to = target[e];
      const size = passage.follow(
        x,
        y,
        coordinates[2 * to],
        coordinates[2 * to + 1],
        pointUnit[from],
        pointUnit[to],
      );
      set[e] = table.add(passage.units, size);
    }
  }
  return { sets: table.sets(), set };
}
