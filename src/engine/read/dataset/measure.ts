/** The ground that the units cover. */
import { InputError } from "../../errors.js";
import { measureShapes } from "../../geometry/measure.js";
import { toShapes } from "../../geometry/shapes.js";
import type { Drawing, Units } from "../../model.js";
import { percent } from "../../text.js";
import { readPolygons } from "../formats/coordinates.js";
import { rowName } from "../formats/layer.js";
import type { Context } from "../meaning/context.js";
import { measureGraph } from "../meaning/graph-measures.js";
import { unitNames } from "../meaning/plan-column.js";
import type { Roster } from "../meaning/roster.js";

export type Ground = Pick<Units, "area" | "perimeter" | "centroids" | "neighbours" | "shapes"> & {
  drawing: Drawing | null;
};

/** The share of the borders between units that may fail to line up before the user is told. */
const MOST_MISMATCH = 0.01;

export function measure(roster: Roster, hasPoints: boolean, context: Context): Ground {
  const { layer } = roster;
  if (!layer.geometries) return { ...measureGraph(layer, hasPoints, context), shapes: null, drawing: null };
  const where = (unit: number) => `${rowName(layer, unit)}, unit ${unitNames(roster, [unit])}`;
  const shapes = toShapes(readPolygons(layer, where, context));
  const { area, perimeter, centroids, neighbours, drawing, mismatch } = measureShapes(shapes);
  const flat = area.findIndex((size) => !(size > 0));
  if (flat >= 0) {
    throw new InputError(
      `${layer.name}, ${where(flat)}: the polygon has no area.`,
      "Give it a shape, or remove it.",
    );
  }
  if (mismatch > MOST_MISMATCH) {
    context.warnings.push(
      `In ${layer.name}, about ${percent(mismatch, 0)} of the borders between units have gaps or overlaps too wide to mend. Some neighbours may be missed, and Polsby-Popper scores are too low. Use unsimplified shapes, or snap these together in a GIS.`,
    );
  }
  return { area, perimeter, centroids, neighbours, shapes, drawing };
}
