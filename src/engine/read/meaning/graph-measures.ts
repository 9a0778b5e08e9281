/** What can be measured of units that come as a graph, without shapes. */
import { InputError } from "../../errors.js";
import type { Units } from "../../model.js";
import { findColumn } from "./columns.js";
import { toDegrees } from "../formats/coordinates.js";
import { rowName, type Layer } from "../formats/layer.js";
import type { Context } from "./context.js";
import { toNeighbours } from "./neighbours.js";
import { parseNumber } from "./numbers.js";
import { coordinatePairs, positionsInColumns } from "./coordinate-columns.js";

/** @param areNeeded Whether there are points to place, which makes a fault in the coordinates an error. */
function readCentroids(layer: Layer, areNeeded: boolean, context: Context): Float64Array | null {
  const [columns] = coordinatePairs(layer, context.options);
  if (!columns) return null;
  try {
    const positions = positionsInColumns(layer, columns, context.options);
    if (positions.some((list) => list.length === 0))
      throw new InputError(
        `${layer.name} has nodes without coordinates.`,
        "Give each a longitude and a latitude.",
      );
    // A projected graph often keeps the census's internal points, which are degrees.
    const projected = positions.some(([[x]]) => Math.abs(x) > 360);
    const system = { ...layer, crs: projected ? layer.crs : undefined };
    toDegrees(
      system,
      positions.map((list) => [list]),
      (row) => rowName(layer, row),
      context,
    );
    return Float64Array.from(positions.flat(2));
  } catch (error) {
    if (areNeeded || !(error instanceof InputError)) throw error;
    context.warnings.push(`The nodes' coordinates were not used. ${error.message}`);
    return null;
  }
}

/** Metres in the graph's unit of length, or null where its lengths are not those on the ground. */
function metresPerUnit({ graph, crs }: Layer, totalArea: number): number | null {
  if (graph?.lengthUnit) return /^(m|met(re|er)s?)$/i.test(graph.lengthUnit) ? 1 : null;
  if (/Pseudo.Mercator|Mercator.Auxiliary|\b3857$/i.test(crs ?? "")) return null;
  const projected = /ProjectedCRS|^PROJC/.test(crs ?? "");
  // The whole globe is 64,800 square degrees, so a larger total is in some other unit.
  if (!projected && totalArea < 1e6) return null;
  return /foot|ftUS/i.test(crs ?? "") ? 0.3048 : 1;
}

export function measureGraph(
  layer: Layer,
  hasPoints: boolean,
  context: Context,
): Pick<Units, "area" | "perimeter" | "centroids" | "neighbours"> {
  const numbers = (name: string) =>
    layer.columns
      .get(findColumn(layer.columns.keys(), name) ?? "")
      ?.map((cell) => parseNumber(cell, "point"));
  const links = layer.graph?.links ?? [];
  const [areas, outer] = [numbers("area"), numbers("boundary_perim")];
  const complete =
    areas?.every((area) => area >= 0) &&
    outer &&
    links.filter(({ border }) => border === null).length < links.length / 2;
  const scale = complete
    ? metresPerUnit(
        layer,
        areas!.reduce((p, q) => p + q, 0),
      )
    : null;
  const neighbours = toNeighbours(
    links.map(({ a, b, border }) => ({ a, b, border: (border ?? 0) * (scale ?? 0) })),
  );
  const centroids = readCentroids(layer, hasPoints, context);
  if (scale === null) {
    context.warnings.push(
      complete
        ? `${layer.name} is a graph with no shapes, and its areas and perimeters are not in metres on the ground. Polsby-Popper scores, the compactness rule and the crossing rule cannot be had.`
        : `${layer.name} is a graph with no shapes, and it lacks areas or perimeters. Polsby-Popper scores, the compactness rule and the crossing rule cannot be had.`,
    );
    return { area: null, perimeter: null, centroids, neighbours };
  }
  context.warnings.push(`${layer.name} is a graph with no shapes, so the crossing rule cannot be had.`);
  const perimeter = Float64Array.from(outer!, (length) => (length > 0 ? length * scale : 0));
  neighbours.border.forEach((border, i) => {
    perimeter[neighbours.a[i]] += border;
    perimeter[neighbours.b[i]] += border;
  });
  return {
    area: Float64Array.from(areas!, (area) => area * scale * scale),
    perimeter,
    centroids,
    neighbours,
  };
}
