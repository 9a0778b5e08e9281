/** Which columns hold districts: by their names, and by how their values group the rows. */
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import type { Cell, Units } from "../../model.js";
import { counted, listed } from "../../text.js";
import { commonest } from "../formats/grid.js";
import type { Layer } from "../formats/layer.js";
import { columnsLike, isLike, namedColumn, plain } from "./columns.js";
import type { Context } from "./context.js";
import { keyOf, Trust } from "./keys.js";
import { CENSUS_PART, DISTRICT, ID, MEASURE, NAME, OTHER_COUNT, OTHER_DISTRICT } from "./names.js";
import { POSSIBLE_DISTRICT, POSSIBLE_ID } from "./names.js";
import { districtLabel, labelKey, WATER } from "./plan-column.js";

interface Grouping {
  column: string;
  /** The different labels, without blanks and water. */
  labels: string[];
  /** For each row, its label's place among them, or -1. */
  group: Int32Array;
}

function groupingOf(layer: Layer, column: string): Grouping {
  const places = new Map<string, number>();
  const known = new Map<Cell, number>();
  const group = Int32Array.from(layer.columns.get(column)!, (cell) => {
    if (!known.has(cell)) {
      const label = districtLabel(cell);
      const key = label === null || label === WATER ? null : labelKey(label);
      if (key !== null && !places.has(key)) places.set(key, places.size);
      known.set(cell, key === null ? -1 : places.get(key)!);
    }
    return known.get(cell)!;
  });
  return { column, labels: [...places.keys()], group };
}

/** Whether two columns make the same districts, whatever they call them, of the rows that both place. */
function sameDistricts(p: Grouping, q: Grouping): boolean {
  const [forth, back] = [new Map<number, number>(), new Map<number, number>()];
  return p.group.every((a, row) => {
    const b = q.group[row];
    if (a < 0 || b < 0) return true;
    if (!forth.has(a)) forth.set(a, b);
    if (!back.has(b)) back.set(b, a);
    return forth.get(a) === b && back.get(b) === a;
  });
}

/** 3 for "3" and for "c". */
function placeInSequence(label: string): number {
  return /^[a-z]$/.test(label) ? parseInt(label, 36) - 9 : /^\d+$/.test(label) ? Number(label) : NaN;
}

const isSequence = (labels: string[]) => labels.every((label) => placeInSequence(label) <= labels.length);
const isSeveral = ({ labels }: Grouping) => labels.length > 1 && labels.length <= LIMITS.districts;

/** Columns that are named for nothing else. */
function freeColumns(layer: Layer): string[] {
  const isOther = (name: string) =>
    isLike(name, [...CENSUS_PART, MEASURE, OTHER_DISTRICT]) ||
    (isLike(name, [OTHER_COUNT]) && !isLike(name, POSSIBLE_DISTRICT));
  return [...layer.columns.keys()].filter((name) => isLike(name, DISTRICT) || !isOther(name));
}

function theOnly(layer: Layer, candidates: Grouping[]): string | undefined {
  const rivals = candidates.filter(
    (one, i) => !candidates.slice(0, i).some((other) => sameDistricts(one, other)),
  );
  if (rivals.length < 2) return rivals[0]?.column;
  const shown = listed(rivals.map(({ column }) => column));
  throw new InputError(
    `${layer.name} has several columns that could be the districts, and they differ: ${shown}.`,
    "Choose one with --plan-district.",
  );
}

/** The column that a setting or a name marks as the districts. Others that could be, and differ, are refused. */
export function namedDistricts(
  layer: Layer,
  { options }: Context,
  areRowsUnits: boolean,
): string | undefined {
  if (options.planDistrict)
    return namedColumn(layer.name, layer.columns.keys(), options.planDistrict, "plan-district");
  const free = freeColumns(layer).filter((name) => !options.planId || plain(name) !== plain(options.planId));
  const named = columnsLike(free, DISTRICT).map((column) => groupingOf(layer, column));
  const usable = named.filter(isSeveral);
  if (usable.length === 0) return undefined;
  const size = usable[0].labels.length;
  const rivals = free
    .filter((name) => !isLike(name, DISTRICT))
    .map((column) => groupingOf(layer, column))
    .filter(({ column, labels }) => {
      if (labels.length < 2 || labels.length === layer.rows) return false;
      const isHinted =
        isLike(column, POSSIBLE_DISTRICT) && (labels.length === size || /dist|plan|assign/i.test(column));
      return isHinted
        ? areRowsUnits || labels.length >= size
        : areRowsUnits && labels.length === size && isSequence(labels);
    });
  return theOnly(layer, [...usable, ...rivals.filter(isSeveral)]);
}

/** The districts of an assignment table in which no name marks them. `key` holds the units' ids. */
export function unnamedDistricts(layer: Layer, key: string): string | undefined {
  const others = [...layer.columns.keys()].filter((name) => !key.split(" + ").includes(name));
  if (others.length === 1) return others[0];
  const likely = freeColumns(layer)
    .filter((name) => others.includes(name))
    .map((column) => groupingOf(layer, column))
    .filter((one) => isSeveral(one) && one.labels.length < layer.rows)
    .filter(({ column, labels }) => isLike(column, POSSIBLE_DISTRICT) || isSequence(labels));
  return theOnly(layer, likely) ?? columnsLike(others, DISTRICT)[0];
}

/** The column that labels district polygons, where no name marks one. Polygons that share a label are one district. */
export function polygonLabels(layer: Layer, { warnings }: Context): string | undefined {
  const free = freeColumns(layer);
  const likely = columnsLike(free, [...NAME, ...POSSIBLE_DISTRICT, ...ID, ...POSSIBLE_ID]);
  const all = [...new Set([...likely, ...free])].map((column) => groupingOf(layer, column)).filter(isSeveral);
  const first = all.find(({ column }) => likely.includes(column));
  if (!first) return columnsLike(free, DISTRICT)[0];
  const placed = first.group.filter((group) => group >= 0).length;
  if (first.labels.length === placed) return first.column;
  // A row number tells polygons apart whether or not they are districts.
  const finer = all.filter(({ column, labels }) => {
    const isRowNumber = keyOf(layer, column).trust === Trust.rowNumber;
    const isLabel = likely.includes(column) || labels.every((label) => /^\d{1,3}$|^\D/.test(label));
    return labels.length > first.labels.length && isLabel && !isRowNumber;
  });
  theOnly(layer, [first, ...finer]);
  warnings.push(
    `The ${counted(placed, "polygon")} of ${layer.name} make ${counted(first.labels.length, "district")}, since some share a value of ${first.column}. Choose another column with --plan-district.`,
  );
  return first.column;
}

/** Columns named like plans, and columns of a few short labels that mostly agree between neighbours. */
export function findPlanColumns({ columns, neighbours, ids }: Units): string[] {
  const names = Object.keys(columns);
  const named = new Set(columnsLike(names, [...DISTRICT, /district|plan/]));
  const parts = new Set(columnsLike(names, CENSUS_PART));
  return names.filter((name) => {
    const cells = columns[name];
    const most = named.has(name) ? ids.length - 1 : ids.length / 2;
    const distinct = [...new Set(cells)];
    if (parts.has(name) || distinct.length > Math.min(most, 500)) return false;
    const labels = distinct.map(districtLabel).filter((label) => label !== WATER);
    if (labels.length < 2 || labels.includes(null)) return false;
    if (named.has(name)) return true;
    if (!labels.every((label) => placeInSequence(labelKey(label!)) <= labels.length)) return false;
    const agreeing = neighbours.a.filter((a, i) => cells[a] === cells[neighbours.b[i]]).length;
    const [, largest] = commonest(cells.map((cell) => placeInSequence(labelKey(`${cell}`))));
    return agreeing >= neighbours.a.length / 2 && largest <= 0.8 * ids.length;
  });
}
