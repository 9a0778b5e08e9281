import { locatePoints } from "../geometry/locate.js";
import type { overlapShares } from "../geometry/overlay.js";
import { alignLongitudes } from "../geometry/shapes.js";
import type { Shapes } from "../model.js";
import { leewayOf, variance, type Choice, type Ground } from "./choice.js";

/** A second district must hold this share of a unit's area to split it. Less is a mismatch of outlines. */
const SLIVER = 0.01;

/** The columns of the Census Bureau's tables of centres of population. */
export const CENTRE_COLUMNS = ["LONGITUDE", "LATITUDE"] as const;

/** Each unit's centre of population, where the units have the columns of the Bureau's table. */
function centresOf({ columns }: Ground, shapes: Shapes): Float64Array | null {
  const [x, y] = CENTRE_COLUMNS.map((name) => columns[name]);
  if (!x || !y || !columns.POPULATION) return null;
  const centres = Float64Array.from({ length: 2 * x.length }, (_, i) =>
    Number((i % 2 ? y : x)[i >> 1] ?? NaN),
  );
  alignLongitudes(centres, shapes);
  return centres;
}

/**
 * A unit goes to the district that holds its centre of population, or else to the one with most of its area.
 * `bare` lists the units that the districts cover less than half of.
 */
export function chooseByShapes(
  units: Ground,
  lines: Shapes,
  overlap: typeof overlapShares,
): Choice & { bare: number[] } {
  const shapes = units.shapes!;
  const { district: largest, share, runnerUp, second } = overlap(shapes, lines);
  const centres = centresOf(units, shapes);
  const [holder, home] = centres ? [locatePoints(lines, centres), locatePoints(shapes, centres)] : [];
  const variances = new Float64Array(lines.unitStart.length - 1);
  const split: number[] = [];
  const bare: number[] = [];
  const district = largest.map((byArea, u) => {
    const people = units.population[u];
    const centre = holder && people > 0 ? holder[u] : -1;
    // The centre of a crescent or a ring lies outside it, perhaps in a district that has none of it.
    const holds = centre >= 0 && (home![u] === u || (centre === runnerUp[u] && second[u] >= SLIVER));
    const chosen = holds ? centre : share[u] < SLIVER ? -1 : byArea;
    if (chosen < 0 || byArea < 0) return chosen;
    if (chosen !== byArea || second[u] >= SLIVER) {
      split.push(u);
      const doubt = variance(people, chosen === byArea ? second[u] / (share[u] + second[u]) : 0.5);
      for (const d of new Set([chosen, byArea, runnerUp[u]])) if (d >= 0) variances[d] += doubt;
    } else if (share[u] < 0.5) bare.push(u);
    return chosen;
  });
  return { by: centres ? "centre" : "area", district, split, bare, leeway: leewayOf(variances) };
}
