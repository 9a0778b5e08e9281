/** Finds what lies at a place of the plane. Plain scans are quick enough: about 1 ms for 100,000 links. */
import type { Shapes } from "../../engine/model.js";
import { unitSide } from "./districts.js";
import type { Geography } from "./geography.js";
import type { Segments } from "./marks.js";

/** The unit at a place, or -1. For a graph, the unit whose dot is nearest. */
export function unitAt(geography: Geography, x: number, y: number): number {
  const { shapes, unitBoxes: boxes, centroids } = geography;
  if (!shapes) return nearestDot(centroids, x, y, unitSide(geography));
  let found = -1;
  let least = Infinity;
  for (let i = 0; i < boxes.length; i += 4) {
    if (x < boxes[i] || y < boxes[i + 1] || x > boxes[i + 2] || y > boxes[i + 3]) continue;
    // The smallest wins, which finds an enclave that was drawn without a hole.
    const area = (boxes[i + 2] - boxes[i]) * (boxes[i + 3] - boxes[i + 1]);
    if (area < least && contains(shapes, i / 4, x, y)) [found, least] = [i / 4, area];
  }
  return found;
}

export function ringsOf({ unitStart, polygonStart }: Shapes, unit: number): number[] {
  const first = polygonStart[unitStart[unit]];
  return Array.from({ length: polygonStart[unitStart[unit + 1]] - first }, (_, i) => first + i);
}

export function contains(shapes: Shapes, unit: number, x: number, y: number): boolean {
  const { coordinates: xy, ringStart } = shapes;
  let inside = false;
  for (const ring of ringsOf(shapes, unit)) {
    for (let i = 2 * ringStart[ring]; i + 2 < 2 * ringStart[ring + 1]; i += 2) {
      if (xy[i + 1] > y === xy[i + 3] > y) continue;
      if (x < xy[i] + ((xy[i + 2] - xy[i]) * (y - xy[i + 1])) / (xy[i + 3] - xy[i + 1])) inside = !inside;
    }
  }
  return inside;
}

/** The nearest dot within reach, or -1. */
export function nearestDot(xy: Float64Array, x: number, y: number, reach: number): number {
  let found = -1;
  let least = reach * reach;
  for (let i = 0; i < xy.length; i += 2) {
    const squared = (xy[i] - x) ** 2 + (xy[i + 1] - y) ** 2;
    if (squared >= least) continue;
    found = i / 2;
    least = squared;
  }
  return found;
}

/** The nearest of some segments within reach, or -1. */
export function nearestSegment(
  segments: Segments,
  rows: Uint32Array,
  x: number,
  y: number,
  reach: number,
): number {
  let found = -1;
  let least = reach * reach;
  const { xy, source, target } = segments;
  for (const row of rows) {
    const squared = squaredGap(xy, 2 * source[row], 2 * target[row], x, y);
    if (!(squared < least)) continue;
    found = row;
    least = squared;
  }
  return found;
}

function squaredGap(xy: ArrayLike<number>, i: number, j: number, x: number, y: number): number {
  const dx = xy[j] - xy[i];
  const dy = xy[j + 1] - xy[i + 1];
  const along = Math.max(
    0,
    Math.min(1, ((x - xy[i]) * dx + (y - xy[i + 1]) * dy) / (dx * dx + dy * dy || 1)),
  );
  return (x - xy[i] - along * dx) ** 2 + (y - xy[i + 1] - along * dy) ** 2;
}

/** The units that a brush meets on its way along a line: those under it, and those with a centroid in reach. */
export function unitsAlong(geography: Geography, line: number[], step: number, reach: number): number[] {
  const [x0, y0, x1, y1] = line;
  const found = new Set<number>();
  const steps = Math.max(1, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / step));
  for (let i = 0; i <= steps; i++) {
    found.add(unitAt(geography, x0 + ((x1 - x0) * i) / steps, y0 + ((y1 - y0) * i) / steps));
  }
  const { centroids } = geography;
  for (let i = 0; reach > 0 && i < centroids.length; i += 2) {
    if (squaredGap(line, 0, 2, centroids[i], centroids[i + 1]) <= reach * reach) found.add(i / 2);
  }
  found.delete(-1);
  return [...found];
}

/** The unit that an arrow key leads to: a near one that lies much in that direction, or else the same one. */
export function unitToward({ centroids }: Geography, unit: number, dx: number, dy: number): number {
  let found = unit;
  let least = Infinity;
  for (let i = 0; i < centroids.length; i += 2) {
    const x = centroids[i] - centroids[2 * unit];
    const y = centroids[i + 1] - centroids[2 * unit + 1];
    const ahead = x * dx + y * dy;
    const aside = Math.abs(x * dy - y * dx);
    if (ahead <= 0 || aside > 2 * ahead || ahead + 2 * aside >= least) continue;
    found = i / 2;
    least = ahead + 2 * aside;
  }
  return found;
}
