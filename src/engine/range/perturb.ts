/** Points as they might have been: each a little elsewhere, or some missing. */

import { locatePoints } from "../geometry/locate.js";
import { nearestUnits } from "../geometry/nearest.js";
import type { Units } from "../model.js";
import type { Located } from "../network/candidates.js";
import type { Random } from "../random.js";

const METRES_PER_DEGREE = 111_195;
/** A point that lands outside the units is moved afresh this often, and then left where it was. */
const TRIES = 8;

/** Moves each point by a round normal error whose root mean square length is its own of `errors`. */
export function movePoints(
  points: Located,
  errors: Float64Array,
  { shapes, centroids }: Pick<Units, "shapes" | "centroids">,
  random: Random,
): Located {
  const coordinates = points.coordinates.slice();
  const unit = points.unit.slice();
  let left = [...unit.keys()];
  for (let attempt = 0; attempt < TRIES && left.length > 0; attempt++) {
    const tried = new Float64Array(2 * left.length);
    left.forEach((i, k) => {
      const degrees = (errors[i] * Math.sqrt(-Math.log(1 - random.float()))) / METRES_PER_DEGREE;
      const angle = 2 * Math.PI * random.float();
      const latitude = coordinates[2 * i + 1];
      tried[2 * k] = coordinates[2 * i] + (degrees * Math.cos(angle)) / Math.cos((latitude * Math.PI) / 180);
      tried[2 * k + 1] = latitude + degrees * Math.sin(angle);
    });
    const found = shapes ? locatePoints(shapes, tried) : nearestUnits(centroids!, tried).unit;
    left = left.filter((i, k) => {
      if (found[k] < 0) return true;
      coordinates.set(tried.subarray(2 * k, 2 * k + 2), 2 * i);
      unit[i] = found[k];
      return false;
    });
  }
  return { coordinates, unit };
}

/** The rows that are left, ascending, when a share of so many is dropped. */
export function keptRows(count: number, share: number, random: Random): Int32Array {
  const rows = new Int32Array(count).map((_, i) => i);
  const dropped = Math.round(share * count);
  for (let i = 0; i < dropped; i++) {
    const j = i + random.below(count - i);
    [rows[i], rows[j]] = [rows[j], rows[i]];
  }
  return rows.slice(dropped).sort();
}

export function pickPoints({ coordinates, unit }: Located, rows: Int32Array): Located {
  return {
    coordinates: new Float64Array(2 * rows.length).map((_, i) => coordinates[2 * rows[i >> 1] + (i & 1)]),
    unit: rows.map((row) => unit[row]),
  };
}
