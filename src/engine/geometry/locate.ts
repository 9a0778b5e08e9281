import type { Shapes } from "../model.js";
import { indexBoxes, type Runs, runsOf, unitContains } from "./runs.js";
import { hairline } from "./tolerance.js";

/**
 * The unit that holds each point, or -1. Where units overlap, the smallest box wins, which finds an enclave
 * that was drawn without a hole. A point within a hairline of a unit counts as inside it.
 */
export function locatePoints(shapes: Shapes, coordinates: Float64Array): Int32Array {
  const runs = runsOf(shapes);
  const boxes = runs.unitBoxes;
  const searchUnits = indexBoxes(boxes);
  const size = (u: number): number =>
    (boxes[4 * u + 2] - boxes[4 * u]) * (boxes[4 * u + 3] - boxes[4 * u + 1]);
  const bySize = (a: number, b: number): number => size(a) - size(b) || a - b;
  const tolerance = hairline(shapes);
  const located = new Int32Array(coordinates.length / 2).fill(-1);
  for (let p = 0; p < located.length; p++) {
    const x = coordinates[2 * p];
    const y = coordinates[2 * p + 1];
    if (!Number.isFinite(x + y)) continue;
    for (const unit of searchUnits(x, y, x, y).sort(bySize)) {
      if (!unitContains(runs, unit, x, y)) continue;
      located[p] = unit;
      break;
    }
    if (located[p] < 0) located[p] = nearestWithin(runs, x, y, tolerance);
  }
  return located;
}

function nearestWithin(runs: Runs, x: number, y: number, reach: number): number {
  const { coordinates, first, end, unit } = runs;
  let nearest = -1;
  let least = reach * reach;
  for (const run of runs.search(x - reach, y - reach, x + reach, y + reach)) {
    for (let i = first[run]; i < end[run]; i += 2) {
      const px = x - coordinates[i];
      const py = y - coordinates[i + 1];
      const dx = coordinates[i + 2] - coordinates[i];
      const dy = coordinates[i + 3] - coordinates[i + 1];
      const t = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy)));
      const squared = (px - t * dx) ** 2 + (py - t * dy) ** 2;
      if (squared < least || (squared === least && unit[run] < nearest)) {
        least = squared;
        nearest = unit[run];
      }
    }
  }
  return nearest;
}
