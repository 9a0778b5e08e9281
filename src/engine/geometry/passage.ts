import type { Shapes } from "../model.js";
import { runsOf, unitContains } from "./runs.js";
import { SegmentGrid } from "./segment-grid.js";

/**
 * An edge passes through a unit when the lines this far to its left and to its right both do, in degrees
 * (about 5 cm). So touching a corner or following a border is not enough, however the digits round.
 */
const MARGIN = 5e-7;

const LEFT = 1;
const RIGHT = 2;
const BOTH = LEFT | RIGHT;
const TOUCHED = 4;

const grids = new WeakMap<Shapes, SegmentGrid>();

/** Finds the units that straight edges pass through. */
export class Passage {
  /** The answer of the last `follow`. */
  readonly units: Int32Array;

  private readonly flags: Uint8Array;
  private readonly grid: SegmentGrid;

  constructor(private readonly shapes: Shapes) {
    this.flags = new Uint8Array(shapes.unitStart.length - 1);
    this.units = new Int32Array(this.flags.length);
    this.grid = grids.get(shapes) ?? new SegmentGrid(shapes, 3 * MARGIN);
    grids.set(shapes, this.grid);
  }

  /** Puts the units of an edge, those of its ends among them, in `units`, and returns how many there are. */
  follow(x: number, y: number, toX: number, toY: number, fromUnit: number, toUnit: number): number {
    const { shapes, flags, units, grid } = this;
    const { coordinates: vertices } = shapes;
    const { spans, start, entries } = grid;
    const length = Math.sqrt((toX - x) ** 2 + (toY - y) ** 2);
    const ux = (toX - x) / length;
    const uy = (toY - y) / length;

    let met = 0;
    units[met++] = fromUnit;
    if (toUnit !== fromUnit) units[met++] = toUnit;
    if (length === 0) return met;
    flags[fromUnit] = flags[toUnit] = BOTH;

    const filled = grid.cover(x, y, toX, toY, 0);
    for (let k = 0; k < filled; k += 2) {
      for (let at = 2 * start[spans[k]], end = 2 * start[spans[k + 1]]; at < end; at += 2) {
        const unit = entries[at + 1];
        if ((flags[unit] & BOTH) === BOTH) continue;
        const i = entries[at];
        // How far each end of the segment lies to the left of the edge, and then how far along it.
        const before = (vertices[i + 1] - y) * ux - (vertices[i] - x) * uy;
        const after = (vertices[i + 3] - y) * ux - (vertices[i + 2] - x) * uy;
        if ((before > MARGIN && after > MARGIN) || (before < -MARGIN && after < -MARGIN)) continue;
        const from = (vertices[i] - x) * ux + (vertices[i + 1] - y) * uy;
        const to = (vertices[i + 2] - x) * ux + (vertices[i + 3] - y) * uy;
        const found = crossings(before, after, from, to, length);
        if (found && !flags[unit]) units[met++] = unit;
        flags[unit] |= found;
      }
    }

    const middleX = (x + toX) / 2;
    const middleY = (y + toY) / 2;
    let size = 0;
    for (let i = 0; i < met; i++) {
      const unit = units[i];
      // An edge can also run from border to border of a unit that holds neither of its ends.
      const through =
        (flags[unit] & BOTH) === BOTH ||
        (unitContains(runsOf(shapes), unit, middleX - uy * MARGIN, middleY + ux * MARGIN) &&
          unitContains(runsOf(shapes), unit, middleX + uy * MARGIN, middleY - ux * MARGIN));
      if (through) units[size++] = unit;
      flags[unit] = 0;
    }
    return size;
  }
}

/** Which of the two lines beside an edge a segment crosses. */
function crossings(before: number, after: number, from: number, to: number, length: number): number {
  let found = 0;
  for (let side = LEFT; side <= RIGHT; side++) {
    const offset = side === LEFT ? MARGIN : -MARGIN;
    if (before > offset === after > offset) continue;
    const along = from + ((to - from) * (offset - before)) / (after - before);
    if (along > MARGIN && along < length - MARGIN) found |= side;
    else if (along >= -MARGIN && along <= length + MARGIN) found |= TOUCHED;
  }
  return found;
}
