/** Fits a plan that was drawn as shapes or on blocks to whole units. */
import { InputError } from "../errors.js";
import type { overlapShares } from "../geometry/overlay.js";
import { selectShapes } from "../geometry/select.js";
import type { Plan, Shapes } from "../model.js";
import { labelKey, planFromLabels, unitNames, WATER } from "../read/meaning/plan-column.js";
import { counted, listed } from "../text.js";
import { connectedAsDrawn, piecesOfBlocks, piecesOfShapes, type PiecesOf } from "./as-drawn.js";
import type { Choice, Ground } from "./choice.js";
import { chooseByBlocks, type Blocks } from "./from-blocks.js";
import { chooseByShapes } from "./from-shapes.js";

export interface Drawing {
  name: string;
  /** The file, as a message starts with it. */
  origin: string;
  /** The districts, in the order in which they are numbered. */
  labels: string[];
}

/** A message names this many units. */
const NAMED = 3;

export function fitShapes(
  drawing: Drawing,
  lines: Shapes,
  units: Ground,
  overlap: typeof overlapShares,
  warnings: string[],
): Plan {
  const { bare, ...choice } = chooseByShapes(units, lines, overlap);
  if (choice.district.every((d) => d < 0)) {
    throw new InputError(
      `The districts of ${drawing.origin} lie outside the units.`,
      "Check that both are for the same state.",
    );
  }
  if (bare.length > 0) {
    warnings.push(
      `The districts of ${drawing.origin} cover less than half of ${counted(bare.length, "unit")}: ${unitNames(units, bare, NAMED)}.`,
    );
  }
  return toPlan(drawing, choice, lines, piecesOfShapes(units, lines, overlap), units, warnings);
}

export function fitBlocks(drawing: Drawing, blocks: Blocks, units: Ground, warnings: string[]): Plan {
  const { touched, ...choice } = chooseByBlocks(units, blocks, drawing.labels.length);
  return toPlan(drawing, choice, null, piecesOfBlocks(units, touched), units, warnings);
}

function toPlan(
  { name, origin, labels }: Drawing,
  { by, district, split, leeway }: Choice,
  lines: Shapes | null,
  piecesOf: PiecesOf,
  units: Ground,
  warnings: string[],
): Plan {
  if (split.length > 0 && (by === "area" || by === "blocks")) {
    warnings.push(
      `The districts of ${origin} split ${counted(split.length, "unit")}: ${unitNames(units, split, NAMED)}. ` +
        `Each went whole to the district with most of its ${by === "area" ? "area" : "rows"}, so the plan that is scored differs from the one drawn. ` +
        (by === "area"
          ? "Smaller units follow it more closely, and so does a table of centres of population."
          : "Smaller units follow it more closely, and so does a column with each block's population."),
    );
  }
  const kept = new Set(district);
  const lost = [...labels.keys()].filter((d) => !kept.has(d));
  if (lost.length > 0) {
    warnings.push(
      `${origin} has ${counted(lost.length, "district")} with the largest share of no unit: ${listed(lost.map((d) => labels[d]))}. ` +
        "The plan that is scored has that many fewer. Use smaller units.",
    );
  }
  const plan = planFromLabels(
    name,
    origin,
    Array.from(district, (d) => labels[d] ?? WATER),
    units,
    warnings,
  );
  const number = new Map(labels.map((label, d) => [labelKey(label), d]));
  const order = plan.districts.map((label) => number.get(labelKey(label))!);
  const fit = {
    by,
    splitUnits: split.length,
    assignment: plan.assignment.slice(),
    connected: connectedAsDrawn(units, plan.assignment, order.length, (d, members) =>
      piecesOf(order[d], members),
    ),
    leeway: Float64Array.from(order, (d) => leeway[d]),
    lines: lines && selectShapes(lines, [...order, ...lost]),
  };
  return { ...plan, fit };
}
