import { nearestUnits } from "../geometry/nearest.js";
import type { Towns } from "./model.js";

/**
 * For each point, the nearest town that is no part of a larger one, as a row of `towns`, and its distance in
 * metres: -1 and Infinity where there are no towns.
 */
export function nearestTowns(
  towns: Towns,
  coordinates: Float64Array,
): { town: Int32Array; distance: Float64Array } {
  const rows = towns.names.flatMap((_, row) => (towns.isNeighbourhood[row] ? [] : row));
  const sites = Float64Array.from(
    rows.flatMap((row) => [...towns.coordinates.subarray(2 * row, 2 * row + 2)]),
  );
  const { unit, distance } = nearestUnits(sites, coordinates);
  return { town: unit.map((site) => rows[site] ?? -1), distance };
}
