/** Who the units are: their ids, names, state and order. */
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { counted, listed, whole } from "../../text.js";
import { rowName, selectRows, type Layer } from "../formats/layer.js";
import { areCensusIds, composedIds, statesOf } from "./census-ids.js";
import { columnsLike, namedColumn } from "./columns.js";
import type { Context } from "./context.js";
import { compareIds, idKey, readIds } from "./ids.js";
import { duplicateId } from "./join.js";
import { chooseId, ROW_IN_FILE } from "./keys.js";
import type { Target } from "./lookup.js";
import { CENSUS_PARTS, NAME } from "./names.js";
import { joinParts } from "./unit-parts.js";

export interface Roster extends Required<Target> {
  /** The units' own file, with its rows in the order of `ids`. */
  layer: Layer;
  /** How many of the file's rows went into the units. */
  usedRows: number;
  /** Whether the state was named or is shown by census codes, and is not merely what the ids look like. */
  isPlaced: boolean;
}

export interface State {
  name: string;
  fips: string;
}

function findIds(
  layer: Layer,
  { options, warnings }: Context,
): { layer: Layer; column: string | null; ids: string[] } {
  const composed = composedIds(layer);
  if (composed && options.id === composed.column) return { layer, ...composed };
  const read = (column: string) => ({ layer, column, ids: readIds(layer, column) });
  if (options.id) return read(namedColumn(layer.name, layer.columns.keys(), options.id, "id"));
  const { key, isNamed } = chooseId(layer);
  const numbers = Array.from({ length: layer.rows }, (_, row) => row + 1);
  if (!key) {
    warnings.push(
      `${layer.name} has no recognised id column, so its units are numbered in order. Name one with --id.`,
    );
    return { layer, column: null, ids: numbers.map(String) };
  }
  const found = layer.columns.has(key.column) ? read(key.column) : { layer, ...key };
  // Plans that were saved while such units were numbered in order refer to them by those numbers.
  return isNamed
    ? found
    : { ...found, layer: { ...layer, columns: new Map(layer.columns).set(ROW_IN_FILE, numbers) } };
}

/** The rows of the state that was asked for, and the state that the rows are in. */
function keepState(
  file: Layer,
  column: string | null,
  ids: string[],
  state: State | null,
  { warnings }: Context,
): Pick<Roster, "fips" | "isPlaced"> & { rows: number[] } {
  let rows = [...ids.keys()];
  const states = statesOf(file, ids, state?.fips);
  const several = new Set(states).size > 1;
  const isCensus = /geo.?id|fips|state/i.test(column ?? "") || areCensusIds(ids);
  if (state && states && isCensus && !states.includes(state.fips)) {
    throw new InputError(
      `${file.name} has no unit in ${state.name}: its census ids start with ${listed([...new Set(states)], 3)}, not ${state.fips}.`,
      "Choose the units' own state with --state, or none.",
    );
  }
  const hasCodes = columnsLike(file.columns.keys(), CENSUS_PARTS.state[0]).length > 0;
  if (state && several && states!.includes(state.fips)) {
    rows = rows.filter((row) => states![row] === state.fips);
    warnings.push(
      `${file.name} covers several states. Its ${counted(rows.length, "unit")} in ${state.name} were kept, and ${whole(ids.length - rows.length)} left out.`,
    );
  } else if (several && isCensus) {
    warnings.push(`${file.name} covers several states, and all were kept. Choose one with --state.`);
  }
  const fips = state?.fips ?? (states && !several ? states[0] : null);
  return { rows, fips, isPlaced: !!state || (!!fips && (isCensus || hasCodes)) };
}

/** One row for each id, with the shapes of a unit's parts put together. `rows` are sorted by id. */
function oneEach(
  file: Layer,
  column: string,
  ids: string[],
  rows: number[],
  context: Context,
): [Layer, number[]] {
  const groups: number[][] = [];
  for (const row of rows) {
    const last = groups.at(-1);
    if (last && idKey(ids[last[0]]) === idKey(ids[row])) last.push(row);
    else groups.push([row]);
  }
  const kept = groups.map(([row]) => row);
  const layer = selectRows(file, kept);
  const joined = groups.flatMap((group, unit) => {
    if (group.length === 1) return [];
    const shape = joinParts(file, group, context);
    if (!shape) throw duplicateId(file, column, ids[group[1]], group[0], group[1]);
    layer.geometries![unit] = shape;
    return ids[group[0]];
  });
  if (joined.length > 0) {
    context.warnings.push(
      `${file.name} has a row for each part of ${counted(joined.length, "unit")}: ${listed(joined, 5)}. The parts were put together, and their people counted once.`,
    );
  }
  return [layer, kept];
}

export function readRoster(given: Layer, state: State | null, context: Context): Roster {
  const { layer: file, column, ids } = findIds(given, context);
  const { rows, ...place } = keepState(file, column, ids, state, context);
  const checkCount = (count: number) => {
    if (count >= 2 && count <= LIMITS.units) return;
    throw new InputError(
      `${file.name} has ${counted(count, "unit")}; there must be at least 2, and the limit is ${whole(LIMITS.units)}.`,
      "Give the counties, tracts, block groups or precincts of one state.",
    );
  };
  checkCount(rows.length);
  const blank = rows.find((row) => ids[row] === "");
  if (blank !== undefined) {
    throw new InputError(
      `${file.name}, ${rowName(file, blank)}: the id in column ${column} is missing.`,
      "Give it one, or name another column with --id.",
    );
  }
  rows.sort((p, q) => compareIds(ids[p], ids[q]));
  const [layer, kept] = oneEach(file, column!, ids, rows, context);
  checkCount(kept.length);
  const names = layer.columns.get(columnsLike(layer.columns.keys(), NAME)[0]);
  return {
    ...place,
    layer,
    column,
    usedRows: rows.length,
    ids: kept.map((row) => ids[row]),
    names: kept.map((row, unit) => `${names?.[unit] ?? ids[row]}`),
    columns: Object.fromEntries(layer.columns),
  };
}
