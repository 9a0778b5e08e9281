import type { Edges, EdgeSets, Shapes } from "../model.js";
import { runsOf, unitContains } from "./runs.js";

/**
 * An edge passes through a unit when the lines this far to its left and to its right both do, in degrees
 * (about 5 cm). So touching a corner or following a border is not enough, however the digits round.
 */
const MARGIN = 5e-7;

const LEFT = 1;
const RIGHT = 2;
const TOUCHED = 4;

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
  const runs = runsOf(shapes);
  const { boxes } = runs;
  const table = new SetTable();
  const set = new Int32Array(source.length);
  const flags = new Uint8Array(shapes.unitStart.length - 1);
  const units = new Int32Array(flags.length);
  for (let e = 0; e < set.length; e++) {
    const x = coordinates[2 * source[e]];
    const y = coordinates[2 * source[e] + 1];
    const dx = coordinates[2 * target[e]] - x;
    const dy = coordinates[2 * target[e] + 1] - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const ux = dx / length;
    const uy = dy / length;

    let met = 0;
    units[met++] = pointUnit[source[e]];
    if (pointUnit[target[e]] !== units[0]) units[met++] = pointUnit[target[e]];
    for (let i = 0; i < met; i++) flags[units[i]] = LEFT | RIGHT;

    if (length > 0) {
      const near = runs.search(
        x + Math.min(0, dx) - 2 * MARGIN,
        y + Math.min(0, dy) - 2 * MARGIN,
        x + Math.max(0, dx) + 2 * MARGIN,
        y + Math.max(0, dy) + 2 * MARGIN,
      );
      for (const run of near) {
        const unit = runs.unit[run];
        if ((flags[unit] & (LEFT | RIGHT)) === (LEFT | RIGHT)) continue;
        const halfWidth = (boxes[4 * run + 2] - boxes[4 * run]) / 2;
        const halfHeight = (boxes[4 * run + 3] - boxes[4 * run + 1]) / 2;
        const aside = (boxes[4 * run + 1] + halfHeight - y) * ux - (boxes[4 * run] + halfWidth - x) * uy;
        if (Math.abs(aside) > halfHeight * Math.abs(ux) + halfWidth * Math.abs(uy) + 2 * MARGIN) continue;
        const found = crossings(runs.coordinates, runs.first[run], runs.end[run], x, y, ux, uy, length);
        if (found && !flags[unit]) units[met++] = unit;
        flags[unit] |= found;
      }
    }

    let size = 0;
    for (let i = 0; i < met; i++) {
      const unit = units[i];
      // An edge can also run from border to border of a unit that holds neither of its ends.
      const through =
        (flags[unit] & (LEFT | RIGHT)) === (LEFT | RIGHT) ||
        (unitContains(runs, unit, x + dx / 2 - uy * MARGIN, y + dy / 2 + ux * MARGIN) &&
          unitContains(runs, unit, x + dx / 2 + uy * MARGIN, y + dy / 2 - ux * MARGIN));
      if (through) units[size++] = unit;
      flags[unit] = 0;
    }
    set[e] = table.add(units, size);
  }
  return { sets: table.sets(), set };
}

/** Which of the two lines beside an edge a run crosses. The edge leaves (x, y) in the direction (ux, uy). */
function crossings(
  vertices: Float64Array,
  first: number,
  end: number,
  x: number,
  y: number,
  ux: number,
  uy: number,
  length: number,
): number {
  let found = 0;
  let after = (vertices[first + 1] - y) * ux - (vertices[first] - x) * uy;
  for (let i = first; i < end; i += 2) {
    const before = after;
    after = (vertices[i + 3] - y) * ux - (vertices[i + 2] - x) * uy;
    if ((before > MARGIN && after > MARGIN) || (before < -MARGIN && after < -MARGIN)) continue;
    const from = (vertices[i] - x) * ux + (vertices[i + 1] - y) * uy;
    const to = (vertices[i + 2] - x) * ux + (vertices[i + 3] - y) * uy;
    for (let side = LEFT; side <= RIGHT; side++) {
      const offset = side === LEFT ? MARGIN : -MARGIN;
      if (before > offset === after > offset) continue;
      const along = from + ((to - from) * (offset - before)) / (after - before);
      if (along > MARGIN && along < length - MARGIN) found |= side;
      else if (along >= -MARGIN && along <= length + MARGIN) found |= TOUCHED;
    }
  }
  return found;
}
