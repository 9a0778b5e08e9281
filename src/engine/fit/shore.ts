import { measureAreas } from "../geometry/measure.js";
import { smoothShores } from "../geometry/shore.js";
import { buildTopology } from "../geometry/topology.js";
import type { Plan, Units } from "../model.js";

/** Districts that cover this much more than the units do were drawn over water. */
const WATER_SHARE = 0.01;

/**
 * The perimeters by which plans are scored. Where the units stop at a shore that the reference plan's districts run
 * past, its windings are no part of that plan, and are smoothed for every plan alike.
 */
export function perimetersUnder(
  reference: Plan | null,
  { shapes, area, perimeter }: Units,
): Float64Array | null {
  const lines = reference?.fit?.lines;
  if (!lines || !shapes || !area || !perimeter) return perimeter;
  const [drawn, land] = [measureAreas(lines).area, area].map((areas) =>
    areas.reduce((sum, own) => sum + own, 0),
  );
  return drawn > land * (1 + WATER_SHARE) ? smoothShores(buildTopology(shapes), area, perimeter) : perimeter;
}
