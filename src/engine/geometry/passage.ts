import type { Shapes } from "../model.js";
import { indexBoxes, type Runs, runsOf, unitContains } from "./runs.js";

/**
 * An edge passes through a unit when the lines this far to its left and to its right both do, in degrees
 * (about 5 cm). So touching a corner or following a border is not enough, however the digits round.
 */
const MARGIN = 5e-7;

const LEFT = 1;
const RIGHT = 2;
const BOTH = LEFT | RIGHT;
const TOUCHED = 4;

/** Consecutive runs of one unit that are searched for, and mostly ruled out, together. */
const GROUP_LENGTH = 12;

/** Finds the units that straight edges pass through. */
export class Passage {
  /** The answer of the last `follow`. */
  readonly units: Int32Array;

  private readonly runs: Runs;
  private readonly flags: Uint8Array;
  private readonly groupStart: number[] = [];
  private readonly groupBoxes: Float64Array;
  private readonly search: Runs["search"];
  private near: number[] = [];

  constructor(shapes: Shapes) {
    const { unit, boxes } = (this.runs = runsOf(shapes));
    this.flags = new Uint8Array(shapes.unitStart.length - 1);
    this.units = new Int32Array(this.flags.length);
    const merged: number[] = [];
    for (let run = 0, first = 0; run < unit.length; run++) {
      if (run === 0 || unit[run] !== unit[first] || run - first === GROUP_LENGTH) {
        this.groupStart.push((first = run));
        merged.push(Infinity, Infinity, -Infinity, -Infinity);
      }
      for (let k = 0, at = merged.length - 4; k < 4; k++, at++) {
        merged[at] =
          k < 2 ? Math.min(merged[at], boxes[4 * run + k]) : Math.max(merged[at], boxes[4 * run + k]);
      }
    }
    this.groupStart.push(unit.length);
    this.groupBoxes = Float64Array.from(merged);
    this.search = indexBoxes(this.groupBoxes);
  }

  /** Prepares for edges that lie within a box. */
  focus(west: number, south: number, east: number, north: number): void {
    this.near = this.search(west - 2 * MARGIN, south - 2 * MARGIN, east + 2 * MARGIN, north + 2 * MARGIN);
  }

  /** Puts the units of an edge, those of its ends among them, in `units`, and returns how many there are. */
  follow(x: number, y: number, toX: number, toY: number, fromUnit: number, toUnit: number): number {
    const { runs, flags, units, groupStart, groupBoxes, near } = this;
    const { boxes } = runs;
    const length = Math.sqrt((toX - x) ** 2 + (toY - y) ** 2);
    const ux = (toX - x) / length;
    const uy = (toY - y) / length;
    const west = Math.min(x, toX) - 2 * MARGIN;
    const east = Math.max(x, toX) + 2 * MARGIN;
    const south = Math.min(y, toY) - 2 * MARGIN;
    const north = Math.max(y, toY) + 2 * MARGIN;

    let met = 0;
    units[met++] = fromUnit;
    if (toUnit !== fromUnit) units[met++] = toUnit;
    if (length === 0) return met;
    flags[fromUnit] = flags[toUnit] = BOTH;

    for (let i = 0; i < near.length; i++) {
      const at = 4 * near[i];
      if (groupBoxes[at] > east || groupBoxes[at + 2] < west) continue;
      if (groupBoxes[at + 1] > north || groupBoxes[at + 3] < south) continue;
      if (!lineMeets(groupBoxes, at, x, y, ux, uy)) continue;
      const unit = runs.unit[groupStart[near[i]]];
      let found = flags[unit];
      for (let run = groupStart[near[i]]; run < groupStart[near[i] + 1] && (found & BOTH) !== BOTH; run++) {
        if (!lineMeets(boxes, 4 * run, x, y, ux, uy)) continue;
        if (boxes[4 * run] > east || boxes[4 * run + 2] < west) continue;
        if (boxes[4 * run + 1] > north || boxes[4 * run + 3] < south) continue;
        found |= crossings(runs.coordinates, runs.first[run], runs.end[run], x, y, ux, uy, length);
      }
      if (found && !flags[unit]) units[met++] = unit;
      flags[unit] = found;
    }

    const middleX = (x + toX) / 2;
    const middleY = (y + toY) / 2;
    let size = 0;
    for (let i = 0; i < met; i++) {
      const unit = units[i];
      // An edge can also run from border to border of a unit that holds neither of its ends.
      const through =
        (flags[unit] & BOTH) === BOTH ||
        (unitContains(runs, unit, middleX - uy * MARGIN, middleY + ux * MARGIN) &&
          unitContains(runs, unit, middleX + uy * MARGIN, middleY - ux * MARGIN));
      if (through) units[size++] = unit;
      flags[unit] = 0;
    }
    return size;
  }
}

/** Whether the line through (x, y) in the direction (ux, uy) comes within the margin of a box. */
function lineMeets(boxes: Float64Array, at: number, x: number, y: number, ux: number, uy: number): boolean {
  const width = boxes[at + 2] - boxes[at];
  const height = boxes[at + 3] - boxes[at + 1];
  const aside = (2 * (boxes[at + 1] - y) + height) * ux - (2 * (boxes[at] - x) + width) * uy;
  return Math.abs(aside) <= height * Math.abs(ux) + width * Math.abs(uy) + 4 * MARGIN;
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
