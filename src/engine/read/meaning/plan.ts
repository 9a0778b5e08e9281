/** What a plan's file says: a district for each unit, for smaller census areas, or as shapes. */
import type { Position } from "geojson";
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { counted, listed } from "../../text.js";
import { readPolygons } from "../formats/coordinates.js";
import { geometryKind, rowName, type Layer } from "../formats/layer.js";
import { columnsLike, findColumn, listColumns } from "./columns.js";
import { note, type Context, type Opened } from "./context.js";
import { namedDistricts, polygonLabels, unnamedDistricts } from "./district-columns.js";
import { isSerial } from "./ids.js";
import { checkMatch, rowsOfUnits, strayRows } from "./join.js";
import { Trust } from "./keys.js";
import type { Target } from "./lookup.js";
import { matchRows, type Match, type Wanted } from "./match.js";
import { DISTRICT, POPULATION } from "./names.js";
import { roughCounts } from "./numbers.js";
import { districtLabel, labelKey, WATER } from "./plan-column.js";

/** A plan as its file has it. `origin` names the file or column, as a message starts with it. */
export type Drawn = OnUnits | OnParts | AsShapes;

export interface OnUnits {
  form: "units";
  origin: string;
  /** For each unit, its district as the file spells it. */
  cells: Cell[];
}

/** A block assignment file. Each array has an item for each of its rows. */
export interface OnParts {
  form: "parts";
  origin: string;
  ids: string[];
  labels: (string | null)[];
  /** The unit that holds the row's area, or -1. */
  unit: Int32Array;
  /** Null where the file has no population. */
  people: Float64Array | null;
}

export interface AsShapes {
  form: "shapes";
  origin: string;
  /** Multipolygons in degrees, in the order of their labels. */
  districts: { label: string; coordinates: Position[][][] }[];
}

export interface PlanTarget extends Target {
  population: Float64Array;
}

/** Districtr numbers its districts from 0, and shows them under other numbers. */
function shownLabels({ name, meta }: Layer, cells: Cell[], { warnings }: Context): Cell[] {
  const parts = Array.isArray(meta?.parts)
    ? (meta.parts as ({ id?: Cell; displayNumber?: Cell } | null)[])
    : [];
  const shown = new Map(parts.map((part) => [`${part?.id}`, districtLabel(part?.displayNumber ?? null)]));
  const isWhole = cells.every((cell) => districtLabel(cell) === null || shown.get(`${cell}`));
  const isDistinct = new Set(shown.values()).size === shown.size;
  if (isWhole && isDistinct) return cells.map((cell) => shown.get(`${cell}`) ?? null);
  if ([...shown.values()].some(Boolean)) {
    warnings.push(
      `${name} lacks a display number of its own for each district, so they go by its ids, which start at 0.`,
    );
  }
  return cells;
}

/** The units' column by which Districtr says that it has keyed a plan. */
function declaredKey({ meta }: Layer): string | undefined {
  const key = (meta?.idColumn as { key?: unknown } | null | undefined)?.key ?? meta?.idColumn;
  return typeof key === "string" ? key : undefined;
}

function readShapes(file: Opened, found: string | undefined, context: Context): AsShapes {
  const { layer } = file;
  const column = found ?? polygonLabels(layer, context);
  note(file, { planDistrict: column });
  const labels =
    layer.columns.get(column!)?.map(districtLabel) ?? layer.geometries!.map((_, row) => `${row + 1}`);
  const polygons = readPolygons(layer, (row) => rowName(layer, row), context, true);
  const districts = new Map<string, AsShapes["districts"][number]>();
  let used = 0;
  labels.forEach((label, row) => {
    if (label === null || label === WATER || polygons[row].coordinates.length === 0) return;
    if (!districts.has(labelKey(label))) districts.set(labelKey(label), { label, coordinates: [] });
    for (const polygon of polygons[row].coordinates)
      districts.get(labelKey(label))!.coordinates.push(polygon);
    used++;
  });
  if (used === 0) {
    throw new InputError(
      `${layer.name} has no district in column ${column}.`,
      "Name another with --plan-district.",
    );
  }
  file.account.usedRows = used;
  // In the order of their labels, so that a tie does not depend on the order of the file.
  const sorted = [...districts.values()].sort((p, q) => (p.label < q.label ? -1 : 1));
  return { form: "shapes", origin: layer.name, districts: sorted };
}

/** Rows with a district and no unit are an error, but for blocks and for other states. */
function checkStrays(
  layer: Layer,
  target: Target,
  match: Match,
  labels: (string | null)[],
  areParts: boolean,
  { warnings }: Context,
): void {
  const counts = (row: number) => labels[row] !== null && labels[row] !== WATER;
  const stray = strayRows(target, match).filter(counts);
  if (stray.length > 0) {
    const shown = listed(
      stray.map((row) => `${match.ids[row] || '""'} (${rowName(layer, row)})`),
      5,
    );
    const fault = `${layer.name} has ${counted(stray.length, "id")} that no unit has: ${shown}.`;
    if (!areParts)
      throw new InputError(fault, "Remove those rows, or give the units that the plan was drawn on.");
    warnings.push(`${fault} They were left out.`);
  }
  const elsewhere = match.unit.filter((unit, row) => unit < 0 && counts(row)).length - stray.length;
  if (elsewhere > 0)
    warnings.push(`${layer.name} has ${counted(elsewhere, "row")} for other states, left out.`);
}

/** Polygons are units if they carry the units' ids and some of them share a district. */
function areUnits(
  layer: Layer,
  column: string | undefined,
  target: Target,
  wanted: Wanted,
  context: Context,
): boolean {
  const shared = column === undefined || new Set(layer.columns.get(column)).size < layer.rows;
  if (!shared || layer.columns.size <= (column === undefined ? 0 : 1) || layer.rows < target.ids.length)
    return false;
  const { covered, trust } = matchRows(layer, target, wanted, context);
  // Where they lie says more than their row numbers do.
  return covered === target.ids.length && trust > Trust.rowNumber;
}

export function readDrawn(file: Opened, target: PlanTarget, context: Context): Drawn {
  const { layer } = file;
  const { planId } = context.options;
  const hasShapes = geometryKind(layer) === "polygons";
  let column = namedDistricts(layer, context, !hasShapes);
  const hasPeople = target.population.some((people) => people > 0);
  const wanted: Wanted = {
    name: "plan-id",
    value: planId,
    except: column === undefined ? columnsLike(layer.columns.keys(), DISTRICT) : [column],
    declared: declaredKey(layer),
    needs: (unit) => !hasPeople || target.population[unit] > 0,
  };
  if (hasShapes && !planId && !areUnits(layer, column, target, wanted, context))
    return readShapes(file, column, context);

  let match = matchRows(layer, target, wanted, context);
  // A block file matches no unit, or matches each many times through its columns for the county and the tract.
  const matched = match.unit.filter((unit) => unit >= 0).length;
  const parts =
    match.covered === target.ids.length && matched === match.covered
      ? null
      : matchRows(layer, target, wanted, context, true);
  if (parts && parts.covered >= Math.max(match.covered, target.ids.length / 2)) match = parts;
  note(file, { planId: match.column, joinedTo: match.other, planDistrict: column });
  checkMatch(layer, target, match, wanted, context);
  const { declared } = wanted;
  if (declared && !findColumn(Object.keys(target.columns ?? {}), declared) && isSerial(match.ids)) {
    context.warnings.push(
      `${layer.name} says that its numbers are those of column ${declared}, which the units lack. They were matched with the units' ids; check that these are the same.`,
    );
  }
  column ??= unnamedDistricts(layer, match.column);
  if (column === undefined) {
    throw new InputError(
      `${layer.name} has no column that is recognised as the district.`,
      `Name it with --plan-district. ${listColumns(layer.columns.keys())}`,
    );
  }
  note(file, { planDistrict: column });
  const labels = shownLabels(layer, layer.columns.get(column)!, context).map(districtLabel);
  checkStrays(layer, target, match, labels, match === parts, context);
  if (match === parts) {
    const [name] = columnsLike(layer.columns.keys(), POPULATION);
    const people = name === undefined ? null : roughCounts(layer, name, context.options);
    file.account.usedRows = match.unit.filter((unit) => unit >= 0).length;
    return {
      form: "parts",
      origin: layer.name,
      ids: match.ids,
      labels,
      unit: match.unit,
      people: people && Float64Array.from(people),
    };
  }
  const agree = (p: number, q: number) => labelKey(labels[p] ?? "") === labelKey(labels[q] ?? "");
  const rows = rowsOfUnits(layer, target, match, agree, context.warnings);
  file.account.usedRows = match.covered;
  return { form: "units", origin: layer.name, cells: rows.map((row) => labels[row] ?? null) };
}
