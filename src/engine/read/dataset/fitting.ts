/** Fits a plan, as its file has it, to whole units. */
import type { Geometry } from "geojson";
import { InputError } from "../../errors.js";
import { alignLongitudes, toShapes } from "../../geometry/shapes.js";
import type { Cell, Plan, Units } from "../../model.js";
import { counted, listed } from "../../text.js";
import { needExtras } from "../formats/layer.js";
import type { Context } from "../meaning/context.js";
import { planFromLabels, unitNames, WATER } from "../meaning/plan-column.js";
import type { AsShapes, Drawn, OnParts } from "../meaning/plan.js";

/** A second district must hold this share of a unit's area to split it. Less is a mismatch of outlines. */
const SLIVER = 0.01;

export function fitDrawn(name: string, drawn: Drawn, units: Units, context: Context): Plan {
  const cells =
    drawn.form === "units"
      ? drawn.cells
      : drawn.form === "parts"
        ? byMostParts(drawn, units, context)
        : byArea(drawn, units, context);
  return planFromLabels(name, drawn.origin, cells, units, context.warnings);
}

function warnOfSplits(origin: string, target: Units, split: number[], most: string, context: Context): void {
  if (split.length === 0) return;
  context.warnings.push(
    `The districts of ${origin} split ${counted(split.length, "unit")}: ${unitNames(target, split, 30)}. ` +
      `Each went whole to the district with most of its ${most}, so the plan that is scored differs from the one drawn. ` +
      "Smaller units follow it more closely.",
  );
}

/** A block assignment file, read onto larger units. */
function byMostParts({ origin, labels, unit: unitOf }: OnParts, target: Units, context: Context): Cell[] {
  const tallies = target.ids.map(() => new Map<string, number>());
  const cells = new Array<Cell>(target.ids.length).fill(null);
  unitOf.forEach((unit, row) => {
    const label = labels[row];
    if (unit < 0 || label === null) return;
    if (label === WATER) cells[unit] = WATER;
    else tallies[unit].set(label, (tallies[unit].get(label) ?? 0) + 1);
  });
  warnOfSplits(
    origin,
    target,
    [...tallies.keys()].filter((unit) => tallies[unit].size > 1),
    "rows",
    context,
  );
  tallies.forEach((tally, unit) => {
    cells[unit] = [...tally].sort((p, q) => q[1] - p[1] || (p[0] < q[0] ? -1 : 1))[0]?.[0] ?? cells[unit];
  });
  warnOfLost(
    origin,
    labels.filter((_, row) => unitOf[row] >= 0),
    cells,
    context,
  );
  return cells;
}

function warnOfLost(origin: string, drawn: (string | null)[], cells: Cell[], context: Context): void {
  const kept = new Set<Cell>([...cells, null, WATER]);
  const lost = [...new Set(drawn)].filter((label) => !kept.has(label)) as string[];
  if (lost.length === 0) return;
  context.warnings.push(
    `${origin} has ${counted(lost.length, "district")} with the largest share of no unit: ${listed(lost)}. ` +
      "The plan that is scored has that many fewer. Use smaller units.",
  );
}

function byArea({ origin, districts: drawn }: AsShapes, target: Units, context: Context): Cell[] {
  const { shapes } = target;
  if (!shapes) {
    throw new InputError(
      `${origin} holds district polygons, but the units are a graph and have no shapes to compare with them.`,
      "Give the plan as a table of unit ids and districts.",
    );
  }
  const { overlapShares } = needExtras(context.extras);
  const outlines = toShapes(
    drawn.map(({ coordinates }) => ({ type: "MultiPolygon", coordinates }) satisfies Geometry),
  );
  alignLongitudes(outlines.coordinates, shapes);
  const { district, share, second } = overlapShares(shapes, outlines);
  const units = [...target.ids.keys()];
  const cells = units.map((unit) =>
    district[unit] < 0 || share[unit] < SLIVER ? WATER : drawn[district[unit]].label,
  );
  if (cells.every((cell) => cell === WATER)) {
    throw new InputError(
      `The districts of ${origin} lie outside the units.`,
      "Check that both are for the same state.",
    );
  }
  warnOfSplits(
    origin,
    target,
    units.filter((unit) => second[unit] >= SLIVER),
    "area",
    context,
  );
  const bare = units.filter((unit) => cells[unit] !== WATER && share[unit] < 0.5 && second[unit] < SLIVER);
  if (bare.length > 0) {
    context.warnings.push(
      `The districts of ${origin} cover less than half of ${counted(bare.length, "unit")}: ${unitNames(target, bare)}.`,
    );
  }
  warnOfLost(
    origin,
    drawn.map(({ label }) => label),
    cells,
    context,
  );
  return cells;
}
