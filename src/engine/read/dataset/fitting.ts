/** Fits a plan, as its file has it, to whole units. */
import { InputError } from "../../errors.js";
import { fitBlocks, fitShapes } from "../../fit/fit.js";
import { alignLongitudes, toShapes } from "../../geometry/shapes.js";
import type { Plan, Units } from "../../model.js";
import { needExtras } from "../formats/layer.js";
import type { Context } from "../meaning/context.js";
import { labelKey, planFromLabels, WATER } from "../meaning/plan-column.js";
import type { AsShapes, Drawn, OnParts } from "../meaning/plan.js";

export function fitDrawn(name: string, drawn: Drawn, units: Units, context: Context): Plan {
  if (drawn.form === "units") return planFromLabels(name, drawn.origin, drawn.cells, units, context.warnings);
  return drawn.form === "parts"
    ? fromBlocks(name, drawn, units, context)
    : fromShapes(name, drawn, units, context);
}

function fromBlocks(
  name: string,
  { origin, labels: cells, unit, people }: OnParts,
  units: Units,
  { warnings }: Context,
): Plan {
  const spellings = [
    ...new Set(cells.filter((label, row) => label !== null && label !== WATER && unit[row] >= 0)),
  ] as string[];
  // In the order of their labels, so that a tie does not depend on the order of the file.
  const labels = [...new Map(spellings.sort().map((label) => [labelKey(label), label])).values()];
  const keys = labels.map(labelKey);
  const number = new Map<string | null, number>(
    spellings.map((label) => [label, keys.indexOf(labelKey(label))]),
  );
  const district = Int32Array.from(cells, (label) => number.get(label) ?? -1);
  return fitBlocks({ name, origin, labels }, { unit, district, people }, units, warnings);
}

function fromShapes(
  name: string,
  { origin, districts }: AsShapes,
  units: Units,
  { extras, warnings }: Context,
): Plan {
  if (!units.shapes) {
    throw new InputError(
      `${origin} holds district polygons, but the units are a graph and have no shapes to compare with them.`,
      "Give the plan as a table of unit ids and districts.",
    );
  }
  const { overlapShares } = needExtras(extras);
  const lines = toShapes(districts.map(({ coordinates }) => ({ type: "MultiPolygon", coordinates })));
  alignLongitudes(lines.coordinates, units.shapes);
  return fitShapes(
    { name, origin, labels: districts.map(({ label }) => label) },
    lines,
    units,
    overlapShares,
    warnings,
  );
}
