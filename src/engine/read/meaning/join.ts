/** Checks a match of a table or a plan to the units, and gives each unit its row. */
import { InputError } from "../../errors.js";
import { counted, listed } from "../../text.js";
import { rowName, type Layer } from "../formats/layer.js";
import { censusIds } from "./census-ids.js";
import { listColumns } from "./columns.js";
import type { Context } from "./context.js";
import { cleanId, isDigits } from "./ids.js";
import { Trust } from "./keys.js";
import type { Target } from "./lookup.js";
import type { Match, Wanted } from "./match.js";
import { unitNames } from "./plan-column.js";
import { isInKnownCounty } from "./states.js";

export { matchIds, type Target } from "./lookup.js";

function noMatch(layer: Layer, target: Target, match: Match, flag: string): InputError {
  if (/^label/i.test(match.column) && /total/i.test(match.ids[0])) {
    return new InputError(
      `${layer.name} is the census site's table as displayed, which has no ids.`,
      "Download it with the ZIP button instead, and give that zip as it is.",
    );
  }
  const strangers = match.ids.filter(Boolean);
  const ids = match.other ? target.columns![match.other].map(cleanId) : target.ids;
  const [theirs, ours] = [strangers, ids].map((list) => listed(list.slice(0, 2)) || '""');
  const [theirLevel, ourLevel] = [strangers, ids].map((list) => censusIds(list)?.level);
  const cause = `No id in ${layer.name} matches a unit: column ${match.column} has ids such as ${theirs}, and the units have ids such as ${ours}.`;
  const levels = `These look like ${theirLevel}, and the units like ${ourLevel}.`;
  return new InputError(
    theirLevel && ourLevel && theirLevel !== ourLevel ? `${cause} ${levels}` : cause,
    `Give a file for the same units, or name the matching columns with --${flag} and --id. ${listColumns(layer.columns.keys())}`,
  );
}

/** Refuses a match that leaves units without the row that they need, and warns of one by row numbers. */
export function checkMatch(
  layer: Layer,
  target: Target,
  match: Match,
  wanted: Wanted,
  context: Context,
): void {
  if (match.covered === 0) throw noMatch(layer, target, match, wanted.name);
  const found = new Set(match.unit);
  const missing = [...target.ids.keys()].filter((unit) => !found.has(unit) && (wanted.needs?.(unit) ?? true));
  if (missing.length > 0) {
    const [count, names] = [counted(missing.length, "unit"), unitNames(target, missing)];
    const cause =
      wanted.name === "table-id"
        ? `${layer.name} has no row for ${count}: ${names}.`
        : `${layer.name} has no district for ${count}: ${names}.`;
    const strangers = match.ids.filter((id, row) => id && match.unit[row] < 0);
    const hint = `Its ids that match no unit: ${listed(strangers, 5)}.`;
    throw new InputError(
      strangers.length > 0 && strangers.length <= 2 * missing.length ? `${cause} ${hint}` : cause,
      "Add a row for each, and check that both files are for the same state and census year.",
    );
  }
  if (match.trust === Trust.rowNumber && !wanted.value && !context.options.id) {
    context.warnings.push(
      `${layer.name} was joined on ${match.column}, a row number, which is right only if it was made from the very file of the units. Confirm it with --${wanted.name}, or name a column of real ids.`,
    );
  }
}

/** For each unit, its row or -1. A repeated id is an error, or a warning where its rows `agree`. */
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
    layer.geometries
      ? "If they are parts of one unit, dissolve them into one feature. If not, give each its own id, or name a column of unique ids with --id."
      : "Keep one row for each unit, or name a column of unique ids.",
  );
}

/** The rows that match no unit, apart from those that their census ids place in another state. */
export function strayRows(target: Target, match: Match): number[] {
  const census = censusIds(target.ids, target.fips)?.ids;
  const states = new Set(census?.map((id) => id.slice(0, 2)) ?? (target.fips ? [target.fips] : []));
  const width = match.ids.reduce(
    (most, id) => (isDigits(id) ? Math.max(most, id.length) : most),
    census?.[0].length ?? 5,
  );
  const stateOf = (id: string) =>
    isDigits(id) && id.length >= width - 1 ? id.padStart(width, "0").slice(0, 2) : "";
  const inOtherState = (id: string) => {
    const state = stateOf(id);
    // A town's id is a digit shorter than a tract's, and has lost no zero.
    if (id.length >= 10 && states.has(id.slice(0, 2)) && isInKnownCounty(id)) return false;
    return states.size > 0 && state !== "" && Number(state) <= 78 && !states.has(state);
  };
  return [...match.ids.keys()].filter((row) => match.unit[row] < 0 && !inOtherState(match.ids[row]));
}
