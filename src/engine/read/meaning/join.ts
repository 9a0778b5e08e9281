/** Matches the rows of a table or a plan to the units. */
import { InputError } from "../../errors.js";
import type { Units } from "../../model.js";
import { counted, listed } from "../../text.js";
import { columnsLike, listColumns, namedColumn } from "./columns.js";
import { censusIds, cleanId, composedIds, idKey, isDigits, readIds } from "./ids.js";
import { rowName, type Layer } from "../formats/layer.js";
import { ID, POSSIBLE_ID } from "./names.js";
import { unitNames } from "./plan-column.js";

export interface Target extends Pick<Units, "ids" | "names"> {
  /** The name of the units' own id column. */
  column?: string | null;
  /** The census code of the units' state, where it is known. */
  fips?: string | null;
}

export interface Match {
  column: string;
  ids: string[];
  /** For each row, its unit or -1. */
  unit: Int32Array;
  /** How many units have a row. */
  covered: number;
}

/** Looks ids up exactly, or else in any letter case. Keys that several units share match none. */
function lookUp(keys: string[], ids: string[]): Int32Array {
  const index = (fold: (key: string) => string) => {
    const units = new Map<string, number>();
    keys.map(fold).forEach((key, unit) => units.set(key, units.has(key) ? -1 : unit));
    return units;
  };
  const exact = index(idKey);
  const folded = index((key) => key.toLowerCase());
  return Int32Array.from(ids, (id) => exact.get(idKey(id)) ?? folded.get(id.toLowerCase()) ?? -1);
}

const isCountyCode = (id: string) => isDigits(id) && id.length <= 3;
const isCountyId = (id: string) => /^\d{4,5}$/.test(id);

/** The state of five-digit county ids, if they all share one. */
function onlyState(ids: string[]): string | null {
  const states = new Set(ids.filter(isCountyId).map((id) => id.slice(0, -3).padStart(2, "0")));
  return states.size === 1 ? [...states][0] : null;
}

const coverage = (unit: Int32Array) => new Set(unit).add(-1).size - 1;

/** "Adair County, Iowa" as "Adair". */
const bareName = (name: string) => name.normalize().replace(/ (county|parish|borough)(, .*)?$/i, "");

/** The units of ids, also where one side has county codes without the state, or names in place of ids. */
export function matchIds(target: Target, ids: string[]): Int32Array {
  const direct = lookUp(target.ids, ids);
  const covered = coverage(direct);
  if (covered === target.ids.length) return direct;
  const withState = (codes: string[], state: string) =>
    codes.map((code) => (isCountyCode(code) ? state + code.padStart(3, "0") : code));
  const theirs = target.ids.every(isCountyCode) && ids.some(isCountyId) && (target.fips ?? onlyState(ids));
  const ours = target.ids.every(isCountyId) && ids.some(isCountyCode) && onlyState(target.ids);
  const other = theirs
    ? lookUp(withState(target.ids, theirs), ids)
    : ours
      ? lookUp(target.ids, withState(ids, ours))
      : lookUp(
          target.names.map((name) => (isDigits(name) ? "\n" : bareName(name))),
          ids.map(bareName),
        );
  return coverage(other) > covered ? other : direct;
}

/** The units that hold smaller census areas, whose ids begin with theirs. Voting districts do not nest so. */
function matchParts(target: Target, ids: string[]): Int32Array | null {
  const parts = censusIds(ids)?.ids;
  const wholes = target.ids.every(isCountyCode) ? null : censusIds(target.ids)?.ids;
  const width = wholes?.[0].length ?? (target.ids.every(isCountyCode) ? 5 : Infinity);
  if (!parts || parts[0].length <= width) return null;
  return matchIds(
    { ...target, ids: wholes ?? target.ids },
    parts.map((id) => id.slice(0, width)),
  );
}

/**
 * Finds the column that matches the most units, unless the setting names one.
 * @param parts Whether rows may be smaller census areas than the units.
 */
export function matchRows(
  layer: Layer,
  target: Target,
  setting: { name: string; value: string | null | undefined; except?: string },
  parts = false,
): Match {
  const names = [...layer.columns.keys()].filter((name) => name !== setting.except);
  const own = names.filter((name) => name.toLowerCase() === target.column?.toLowerCase());
  const likely = [...own, ...columnsLike(names, [...ID, ...POSSIBLE_ID]), ...names.slice(0, 1)];
  const composed = composedIds(layer);
  const chosen =
    setting.value &&
    setting.value !== composed?.column &&
    namedColumn(layer.name, layer.columns.keys(), setting.value, setting.name);
  const attempt = (column: string, ids: string[]): Match => {
    const unit = parts
      ? (matchParts(target, ids) ?? new Int32Array(ids.length).fill(-1))
      : matchIds(target, ids);
    return { column, ids, unit, covered: coverage(unit) };
  };
  const ours = censusIds(target.ids)?.level;
  let best: Match | null = null;
  for (const column of new Set(chosen ? [chosen] : likely)) {
    // A part of a census id would match the rows of other states too, so the whole id takes its place.
    const isPart = !chosen && composed?.column.split(" + ").includes(column);
    let match = isPart ? attempt(composed!.column, composed!.ids) : null;
    if (!match || (!match.covered && !ours && !target.fips)) {
      match = attempt(column, layer.columns.get(column)!.map(cleanId));
    }
    if (!best || match.covered > best.covered) best = match;
    if (best.covered === target.ids.length) break;
    // Census ids of other places settle it: names and county codes recur from state to state.
    const isCensus = isPart || /geo.?id|fips/i.test(column);
    if (isCensus && ours && best.covered === 0 && censusIds(match.ids)?.level === ours) return match;
  }
  if (!best) {
    throw new InputError(
      `${layer.name} has no column of unit ids.`,
      `Add one. ${listColumns(layer.columns.keys())}`,
    );
  }
  if (best.covered < target.ids.length && layer.columns.has(best.column)) readIds(layer, best.column);
  return best;
}

/** Refuses a match that leaves units without a row. */
export function checkCovered(
  layer: Layer,
  target: Target,
  match: Match,
  setting: string,
  lacks: string,
): void {
  if (match.covered === target.ids.length) return;
  const strangers = match.ids.filter((id, row) => id && match.unit[row] < 0);
  if (match.covered === 0) {
    if (/^label/i.test(match.column) && /total/i.test(match.ids[0])) {
      throw new InputError(
        `${layer.name} is the census site's table as displayed, which has no ids.`,
        "Download it with the ZIP button instead, and give that zip as it is.",
      );
    }
    const [theirs, ours] = [censusIds(strangers)?.level, censusIds(target.ids)?.level];
    const levels =
      theirs && ours && theirs !== ours ? ` These look like ${theirs}, and the units like ${ours}.` : "";
    throw new InputError(
      `No id in ${layer.name} matches a unit: column ${match.column} has ids such as ${listed(strangers.slice(0, 2)) || "blanks"}, ` +
        `and the units have ids such as ${listed(target.ids.slice(0, 2))}.${levels}`,
      `Give a file for the same units, or name the matching columns with --${setting} and --id. ${listColumns(layer.columns.keys())}`,
    );
  }
  const found = new Set(match.unit);
  const missing = [...target.ids.keys()].filter((unit) => !found.has(unit));
  const hint =
    strangers.length > 0 && strangers.length <= 2 * missing.length
      ? ` Its ids that match no unit: ${listed(strangers, 5)}.`
      : "";
  throw new InputError(
    `${layer.name} has no ${lacks} for ${counted(missing.length, "unit")}: ${unitNames(target, missing)}.${hint}`,
    "Add a row for each, and check that both files are for the same state and census year.",
  );
}

/** For each unit, its row. A repeated id is an error, or a warning where its rows `agree`. */
export function rowsOfUnits(
  layer: Layer,
  target: Target,
  match: Match,
  agree: (first: number, second: number) => boolean,
  warnings: string[],
): number[] {
  const repeated = new Set<string>();
  const rows = new Array<number>(target.ids.length).fill(-1);
  match.unit.forEach((unit, row) => {
    if (unit < 0) return;
    if (rows[unit] < 0) rows[unit] = row;
    else if (!agree(rows[unit], row)) throw duplicateId(layer, match.column, match.ids[row], rows[unit], row);
    else repeated.add(target.ids[unit]);
  });
  if (repeated.size > 0) {
    warnings.push(
      `${layer.name} has duplicate rows that agree, each counted once, for ${listed([...repeated])}.`,
    );
  }
  return rows;
}

export function duplicateId(
  layer: Layer,
  column: string,
  id: string,
  first: number,
  second: number,
): InputError {
  return new InputError(
    `${layer.name} has the duplicate id ${id} in column ${column}: ${rowName(layer, first)} and ${rowName(layer, second)}.`,
    `Keep one ${layer.geometries ? "feature" : "row"} for each unit, or name a column of unique ids.`,
  );
}

/** The rows that match no unit, apart from those that their census ids place in another state. */
export function strayRows(target: Target, match: Match): number[] {
  const census = censusIds(target.ids)?.ids;
  const states = new Set(census?.map((id) => id.slice(0, 2)) ?? (target.fips ? [target.fips] : []));
  const width = match.ids.reduce(
    (most, id) => (isDigits(id) ? Math.max(most, id.length) : most),
    census?.[0].length ?? 5,
  );
  const stateOf = (id: string) =>
    isDigits(id) && id.length >= width - 1 ? id.padStart(width, "0").slice(0, 2) : "";
  const inOtherState = (id: string) => {
    const state = stateOf(id);
    return states.size > 0 && state !== "" && Number(state) <= 78 && !states.has(state);
  };
  return [...match.ids.keys()].filter((row) => match.unit[row] < 0 && !inOtherState(match.ids[row]));
}
