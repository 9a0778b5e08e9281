/**
 * A polygon is the signed sum of the trapezoids under its segments, so the area that two have in common is
 * the signed sum of the areas under the lower of each pair of segments. That sum has no special cases, which
 * matters here: district outlines follow the units' borders, the hardest input for a clipping library.
 */
import type { Shapes } from "../model.js";
import { type Runs, runsOf } from "./runs.js";
import { alignLongitudes } from "./shapes.js";

/** A segment from west to east. `sign` is 1 where the inside lies below it and -1 where above. */
interface Span {
  west: number;
  east: number;
  height: number;
  slope: number;
  sign: number;
  owner: number;
}

/** A share below this is rounding. */
const LEAST_SHARE = 1e-9;

/** For each unit, the district that covers most of it and the runner-up (-1 for none), and the share of each. */
export function overlapShares(
  units: Shapes,
  districts: Shapes,
): { district: Int32Array; share: Float64Array; runnerUp: Int32Array; second: Float64Array } {
  const aligned = { ...districts, coordinates: districts.coordinates.slice() };
  alignLongitudes(aligned.coordinates, units);
  const runs = runsOf(aligned);
  const { unitBoxes } = runsOf(units);
  const district = new Int32Array(units.unitStart.length - 1).fill(-1);
  const runnerUp = district.slice();
  const share = new Float64Array(district.length);
  const second = new Float64Array(district.length);
  const covered = new Float64Array(districts.unitStart.length - 1);
  for (let u = 0; u < district.length; u++) {
    const box = unitBoxes.subarray(4 * u, 4 * u + 4);
    const own = unitSpans(units, u, box[1]);
    const area = own.reduce((sum, span) => sum + span.sign * areaUnderBoth(span, span), 0);
    if (!(area > 0)) continue;
    addOverlaps(own, districtSpans(runs, box), covered.fill(0));
    for (let d = 0; d < covered.length; d++) {
      const part = Math.min(1, Math.round(covered[d] / area / LEAST_SHARE) / Math.round(1 / LEAST_SHARE));
      if (part > share[u]) {
        second[u] = share[u];
        runnerUp[u] = district[u];
        share[u] = part;
        district[u] = d;
      } else if (part > second[u]) {
        second[u] = part;
        runnerUp[u] = d;
      }
    }
  }
  return { district, share, runnerUp, second };
}

function addSpan(spans: Span[], x0: number, y0: number, x1: number, y1: number, owner: number): void {
  if (x0 === x1) return;
  const slope = (y1 - y0) / (x1 - x0);
  if (x1 < x0) spans.push({ west: x1, east: x0, height: y1, slope, sign: 1, owner });
  else spans.push({ west: x0, east: x1, height: y0, slope, sign: -1, owner });
}

function unitSpans(
  { coordinates, ringStart, polygonStart, unitStart }: Shapes,
  unit: number,
  base: number,
): Span[] {
  const spans: Span[] = [];
  for (let r = polygonStart[unitStart[unit]]; r < polygonStart[unitStart[unit + 1]]; r++) {
    for (let i = 2 * ringStart[r]; i + 2 < 2 * ringStart[r + 1]; i += 2) {
      addSpan(
        spans,
        coordinates[i],
        coordinates[i + 1] - base,
        coordinates[i + 2],
        coordinates[i + 3] - base,
        unit,
      );
    }
  }
  return spans;
}

/** The districts' outlines as they bear on a box: whatever lies north of it is pressed flat onto its top. */
function districtSpans(runs: Runs, [west, south, east, north]: Float64Array): Span[] {
  const { coordinates, first, end, unit } = runs;
  const spans: Span[] = [];
  const top = north - south;
  const crossingAt = (i: number): number =>
    coordinates[i] +
    ((north - coordinates[i + 1]) * (coordinates[i + 2] - coordinates[i])) /
      (coordinates[i + 3] - coordinates[i + 1]);

  for (const run of runs.search(west, south, east, north)) {
    for (let i = first[run]; i < end[run]; i += 2) {
      const y0 = coordinates[i + 1];
      const y1 = coordinates[i + 3];
      if (y0 > north && y1 > north) continue;
      const x0 = y0 > north ? crossingAt(i) : coordinates[i];
      const x1 = y1 > north ? crossingAt(i) : coordinates[i + 2];
      addSpan(spans, x0, Math.min(y0, north) - south, x1, Math.min(y1, north) - south, unit[run]);
    }
  }

  // Going east along the top, a district begins where its outline runs south and ends where it runs north.
  const windingAtWest = new Map<number, number>();
  for (const run of runs.search(-Infinity, north, east, north)) {
    for (let i = first[run]; i < end[run]; i += 2) {
      if (coordinates[i + 1] > north === coordinates[i + 3] > north) continue;
      const x = crossingAt(i);
      const sign = coordinates[i + 1] > north ? 1 : -1;
      if (x <= west) windingAtWest.set(unit[run], (windingAtWest.get(unit[run]) ?? 0) + sign);
      else if (x < east) spans.push({ west: x, east, height: top, slope: 0, sign, owner: unit[run] });
    }
  }
  for (const [owner, sign] of windingAtWest) {
    if (sign !== 0) spans.push({ west, east, height: top, slope: 0, sign, owner });
  }
  return spans;
}

/** Sweeps from west to east, so that only spans with longitudes in common are paired. */
function addOverlaps(own: Span[], others: Span[], covered: Float64Array): void {
  const byWest = (a: Span, b: Span): number => a.west - b.west;
  const add = (mine: Span, other: Span): void => {
    covered[other.owner] += mine.sign * other.sign * areaUnderBoth(mine, other);
  };
  if (others.length < 8) {
    for (const other of others) for (const mine of own) add(mine, other);
    return;
  }
  own.sort(byWest);
  others.sort(byWest);
  for (let i = 0, j = 0; i < own.length && j < others.length;) {
    if (own[i].west <= others[j].west) {
      for (let k = j; k < others.length && others[k].west < own[i].east; k++) add(own[i], others[k]);
      i++;
    } else {
      for (let k = i; k < own.length && own[k].west < others[j].east; k++) add(own[k], others[j]);
      j++;
    }
  }
}

function areaUnderBoth(a: Span, b: Span): number {
  const west = Math.max(a.west, b.west);
  const width = Math.min(a.east, b.east) - west;
  if (width <= 0) return 0;
  const a0 = a.height + a.slope * (west - a.west);
  const b0 = b.height + b.slope * (west - b.west);
  const a1 = a0 + a.slope * width;
  const b1 = b0 + b.slope * width;
  const low0 = Math.min(a0, b0);
  const low1 = Math.min(a1, b1);
  if ((a0 - b0) * (a1 - b1) >= 0) return (width * (low0 + low1)) / 2;
  const t = (a0 - b0) / (a0 - b0 - (a1 - b1));
  return (width * (t * low0 + (1 - t) * low1 + a0 + t * (a1 - a0))) / 2;
}
