/** Finds the town of each point. */

import { groundDistance } from "../geometry/ground.js";
import { nearestUnits } from "../geometry/nearest.js";
import { plainName } from "../towns/format.js";
import type { Towns } from "../towns/model.js";

/** No point is said to be in a town that is farther than this, in metres. */
const FARTHEST = 100_000;
const OWN_TOWN = 25_000;

/**
 * The town that a point is named for, if that is near, and otherwise the nearest; empty where there is none.
 * ZIP codes count as places of their towns, so that the edge of a city is not given to a suburb.
 */
export function townsOfPoints(task: { towns: Towns; coordinates: Float64Array; names: string[] }): string[] {
  const { towns, coordinates, names } = task;
  const rows = towns.names.flatMap((_, row) => (towns.isNeighbourhood[row] ? [] : row));
  const labels = [...rows.map((row) => towns.names[row]), ...towns.zips.names];
  const sites = new Float64Array(2 * labels.length);
  rows.forEach((row, i) => sites.set(towns.coordinates.subarray(2 * row, 2 * row + 2), 2 * i));
  sites.set(towns.zips.coordinates, 2 * rows.length);

  const byName = new Map<string, number[]>();
  labels
    .map(plainName)
    .forEach((name, site) => (byName.get(name) ?? byName.set(name, []).get(name)!).push(site));
  const { unit: nearest, distance } = nearestUnits(sites, coordinates);
  return names.map((name, i) => {
    const isNear = (site: number): boolean =>
      groundDistance(sites[2 * site], sites[2 * site + 1], coordinates[2 * i], coordinates[2 * i + 1]) <
      OWN_TOWN;
    const site = byName.get(plainName(name))?.find(isNear) ?? (distance[i] <= FARTHEST ? nearest[i] : -1);
    return labels[site] ?? "";
  });
}
