import Flatbush from "flatbush";
import { groundDistance, stereographic } from "./ground.js";

/** The projection's scale varies a little, so the few nearest in it are compared on the ground. */
const CANDIDATES = 4;

/** For each point, the unit with the nearest centroid and its distance in metres: -1 and Infinity for none. */
export function nearestUnits(
  centroids: Float64Array,
  coordinates: Float64Array,
): { unit: Int32Array; distance: Float64Array } {
  const unit = new Int32Array(coordinates.length / 2).fill(-1);
  const distance = new Float64Array(unit.length).fill(Infinity);
  if (centroids.length === 0) return { unit, distance };

  const sites = stereographic(centroids, centroids[0], centroids[1]);
  const points = stereographic(coordinates, centroids[0], centroids[1]);
  const index = new Flatbush(sites.length / 2, 8);
  for (let i = 0; i < sites.length; i += 2) index.add(sites[i], sites[i + 1]);
  index.finish();
  for (let p = 0; p < unit.length; p++) {
    const x = coordinates[2 * p];
    const y = coordinates[2 * p + 1];
    if (!Number.isFinite(x + y)) continue;
    for (const u of index.neighbors(points[2 * p], points[2 * p + 1], CANDIDATES)) {
      const length = groundDistance(x, y, centroids[2 * u], centroids[2 * u + 1]);
      if (length < distance[p] || (length === distance[p] && u < unit[p])) {
        distance[p] = length;
        unit[p] = u;
      }
    }
  }
  return { unit, distance };
}
