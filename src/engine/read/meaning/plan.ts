/** Plans from files: assignment tables and district polygons. */
import type { Geometry } from "geojson";
import { InputError } from "../../errors.js";
import { alignLongitudes, toShapes } from "../../geometry/shapes.js";
import type { Cell, Plan, Shapes, Units } from "../../model.js";
import { counted, listed } from "../../text.js";
import { columnsLike, findColumn, listColumns, namedColumn } from "./columns.js";
import { readPolygons } from "../formats/coordinates.js";
import { readLayer } from "../formats/index.js";
import { checkCovered, matchRows, rowsOfUnits, strayRows, type Match, type Target } from "./join.js";
import {
  geometryKind,
  needExtras,
  rowName,
  type Context,
  type Extras,
  type Layer,
} from "../formats/layer.js";
import { DISTRICT, ID, NAME, POSSIBLE_ID } from "./names.js";
import { districtLabel, labelKey, planFromLabels, unitNames, WATER } from "./plan-column.js";
import type { ReadOptions, Source } from "../dataset/request.js";

export { planFromColumn } from "./plan-column.js";

/** A second district must hold this share of a unit's area to split it. Less is a mismatch of outlines. */
const SLIVER = 0.01;

export interface Labels {
  /** For each unit, its district as the file spells it. */
  cells: Cell[];
  used: { planId: string | null; planDistrict: string | null };
}

/** Reads a further plan for units that are already loaded. */
export async function loadPlan(
  source: Source,
  units: Units,
  options: ReadOptions,
  extras?: Extras,
): Promise<{ plan: Plan; warnings: string[] }> {
  const context: Context = { options, extras, warnings: [] };
  const layer = await readLayer(source, "plan", context);
  const { cells } = readLabels(layer, units, units.shapes, forFurtherPlan(layer, context));
  return {
    plan: planFromLabels(source.name, layer.name, cells, units, context.warnings),
    warnings: context.warnings,
  };
}

/** The column settings were made for the reference plan's file, so they hold for another only if it has those columns. */
export function forFurtherPlan(layer: Layer, context: Context): Context {
  const { options } = context;
  const ifPresent = (name?: string | null) => (name && findColumn(layer.columns.keys(), name)) || null;
  return {
    ...context,
    options: { ...options, planId: ifPresent(options.planId), planDistrict: ifPresent(options.planDistrict) },
  };
}

function districtColumn(layer: Layer, options: ReadOptions): string | undefined {
  const names = [...layer.columns.keys()];
  if (options.planDistrict) return namedColumn(layer.name, names, options.planDistrict, "plan-district");
  const found = columnsLike(names, DISTRICT);
  const [plainest] = columnsLike(found, DISTRICT.slice(0, 1));
  const values = (name: string) =>
    layer.columns
      .get(name)!
      .map((cell) => labelKey(districtLabel(cell) ?? ""))
      .join();
  if (plainest || new Set(found.map(values)).size < 2) return plainest ?? found[0];
  throw new InputError(
    `${layer.name} has several columns of districts: ${listed(found)}.`,
    "Choose one with --plan-district.",
  );
}

export function readLabels(layer: Layer, target: Target, shapes: Shapes | null, context: Context): Labels {
  let column = districtColumn(layer, context.options);
  const setting = { name: "plan-id", value: context.options.planId, except: column };
  const hasOthers = layer.columns.size > (column === undefined ? 0 : 1);
  if (geometryKind(layer) === "polygons" && !setting.value) {
    // Polygons are units if they carry the units' ids and some of them share a district.
    const shared = column === undefined || new Set(layer.columns.get(column)).size < layer.rows;
    const areUnits = shared && hasOthers && layer.rows >= target.ids.length;
    const covered = areUnits && matchRows(layer, target, setting).covered === target.ids.length;
    if (!covered) return byArea(layer, column, target, shapes, context);
  }

  let match = matchRows(layer, target, setting);
  // A block file matches no unit, or matches each many times through its columns for the county and the tract.
  const oneToOne =
    match.covered === target.ids.length && match.unit.filter((unit) => unit >= 0).length === match.covered;
  const parts = oneToOne ? null : matchRows(layer, target, setting, true);
  if (parts && parts.covered >= Math.max(match.covered, target.ids.length / 2)) match = parts;
  checkCovered(layer, target, match, "plan-id", "district");
  const others = [...layer.columns.keys()].filter((name) => name !== match.column);
  column ??= others.length === 1 ? others[0] : undefined;
  if (column === undefined) {
    throw new InputError(
      `${layer.name} has no column that is recognised as the district.`,
      `Name it with --plan-district. ${listColumns(layer.columns.keys())}`,
    );
  }
  const labels = layer.columns.get(column)!.map(districtLabel);
  const used = { planId: match.column, planDistrict: column };
  const stray = strayRows(target, match).filter((row) => labels[row] !== null && labels[row] !== WATER);
  if (stray.length > 0) {
    const shown = listed(
      stray.map((row) => `${match.ids[row] || "a blank"} (${rowName(layer, row)})`),
      5,
    );
    const fault = `${layer.name} has ${counted(stray.length, "id")} that no unit has: ${shown}.`;
    if (match !== parts)
      throw new InputError(fault, "Remove those rows, or give the units that the plan was drawn on.");
    context.warnings.push(`${fault} They were left out.`);
  }
  const elsewhere =
    match.unit.filter((unit, row) => unit < 0 && labels[row] !== null && labels[row] !== WATER).length -
    stray.length;
  if (elsewhere > 0)
    context.warnings.push(`${layer.name} has ${counted(elsewhere, "row")} for other states, left out.`);
  if (match === parts) return { cells: byMostParts(layer, labels, match, target, context), used };
  const agree = (p: number, q: number) => labelKey(labels[p] ?? "") === labelKey(labels[q] ?? "");
  return {
    cells: rowsOfUnits(layer, target, match, agree, context.warnings).map((row) => labels[row]),
    used,
  };
}

function warnOfSplits(layer: Layer, target: Target, split: number[], most: string, context: Context): void {
  if (split.length === 0) return;
  context.warnings.push(
    `The districts of ${layer.name} split ${counted(split.length, "unit")}: ${unitNames(target, split, 30)}. ` +
      `Each went whole to the district with most of its ${most}, so the plan that is scored differs from the one drawn. ` +
      "Smaller units follow it more closely.",
  );
}

/** A block assignment file, read onto larger units. */
function byMostParts(
  layer: Layer,
  labels: (string | null)[],
  match: Match,
  target: Target,
  context: Context,
): Cell[] {
  const tallies = target.ids.map(() => new Map<string, number>());
  const cells = new Array<Cell>(target.ids.length).fill(null);
  match.unit.forEach((unit, row) => {
    const label = labels[row];
    if (unit < 0 || label === null) return;
    if (label === WATER) cells[unit] = WATER;
    else tallies[unit].set(label, (tallies[unit].get(label) ?? 0) + 1);
  });
  warnOfSplits(
    layer,
    target,
    [...tallies.keys()].filter((unit) => tallies[unit].size > 1),
    "rows",
    context,
  );
  tallies.forEach((tally, unit) => {
    cells[unit] = [...tally].sort((p, q) => q[1] - p[1] || (p[0] < q[0] ? -1 : 1))[0]?.[0] ?? cells[unit];
  });
  warnOfLost(
    layer,
    labels.filter((_, row) => match.unit[row] >= 0),
    cells,
    context,
  );
  return cells;
}

function warnOfLost(layer: Layer, drawn: (string | null)[], cells: Cell[], context: Context): void {
  const kept = new Set<Cell>([...cells, null, WATER]);
  const lost = [...new Set(drawn)].filter((label) => !kept.has(label)) as string[];
  if (lost.length === 0) return;
  context.warnings.push(
    `${layer.name} has ${counted(lost.length, "district")} with the largest share of no unit: ${listed(lost)}. ` +
      "The plan that is scored has that many fewer. Use smaller units.",
  );
}

function byArea(
  layer: Layer,
  found: string | undefined,
  target: Target,
  shapes: Shapes | null,
  context: Context,
): Labels {
  if (!shapes) {
    throw new InputError(
      `${layer.name} holds district polygons, but the units are a graph and have no shapes to compare with them.`,
      "Give the plan as a table of unit ids and districts.",
    );
  }
  const { overlapShares } = needExtras(context.extras);
  const column = found ?? columnsLike(layer.columns.keys(), [...NAME, ...ID, ...POSSIBLE_ID])[0];
  const labels =
    layer.columns.get(column)?.map(districtLabel) ?? layer.geometries!.map((_, row) => `${row + 1}`);
  const polygons = readPolygons(layer, (row) => rowName(layer, row), context, true);
  const districts = new Map<string, { label: string; coordinates: number[][][][] }>();
  labels.forEach((label, row) => {
    if (label === null || label === WATER || polygons[row].coordinates.length === 0) return;
    if (!districts.has(labelKey(label))) districts.set(labelKey(label), { label, coordinates: [] });
    for (const polygon of polygons[row].coordinates)
      districts.get(labelKey(label))!.coordinates.push(polygon);
  });
  // In the order of their labels, so that a tie does not depend on the order of the file.
  const drawn = [...districts.values()].sort((p, q) => (p.label < q.label ? -1 : 1));
  if (drawn.length === 0) {
    throw new InputError(
      `${layer.name} has no district in column ${column}.`,
      "Name another with --plan-district.",
    );
  }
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
      `The districts of ${layer.name} lie outside the units.`,
      "Check that both are for the same state.",
    );
  }
  warnOfSplits(
    layer,
    target,
    units.filter((unit) => second[unit] >= SLIVER),
    "area",
    context,
  );
  const bare = units.filter((unit) => cells[unit] !== WATER && share[unit] < 0.5 && second[unit] < SLIVER);
  if (bare.length > 0) {
    context.warnings.push(
      `The districts of ${layer.name} cover less than half of ${counted(bare.length, "unit")}: ${unitNames(target, bare)}.`,
    );
  }
  warnOfLost(
    layer,
    drawn.map(({ label }) => label),
    cells,
    context,
  );
  return { cells, used: { planId: null, planDistrict: column ?? null } };
}
