/** Who the units are: their ids, names and order, and the table and population that go with them. */
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { counted, listed, whole } from "../../text.js";
import { columnsLike, findColumn, listColumns, namedColumn } from "./columns.js";
import { censusIds, cleanId, compareIds, composedIds, idKey, readIds } from "./ids.js";
import { checkCovered, duplicateId, matchRows, rowsOfUnits, strayRows, type Target } from "./join.js";
import { rowName, selectRows, type Context, type Layer } from "../formats/layer.js";
import { CENSUS_PARTS, ID, NAME, POPULATION, POSSIBLE_ID } from "./names.js";
import { readCounts } from "./numbers.js";
import { unitNames } from "./plan-column.js";

export interface Roster extends Target {
  column: string | null;
  /** The units' own file, with its rows in the order of `ids`. */
  layer: Layer;
}

export interface State {
  name: string;
  fips: string;
}

function findIds(layer: Layer, { options, warnings }: Context): { column: string | null; ids: string[] } {
  const names = [...layer.columns.keys()];
  const read = (column: string) => ({ column, ids: readIds(layer, column) });
  const composed = composedIds(layer);
  if (composed && options.id === composed.column) return composed;
  if (options.id) return read(namedColumn(layer.name, names, options.id, "id"));
  const hasValues = (name: string) => layer.columns.get(name)!.some((cell) => cell !== null);
  const sure = columnsLike(names, ID).find(hasValues);
  if (sure) return read(sure);
  const possible = columnsLike(names, POSSIBLE_ID).map((column) => ({
    column,
    ids: layer.columns.get(column)!.map(cleanId),
  }));
  if (composed) possible.unshift(composed);
  const distinct = ({ ids }: { ids: string[] }) => new Set(ids.map(idKey)).add("").size - 1;
  // A column that is nearly unique was meant as the id, so its repeats are to be reported.
  const found =
    possible.find((item) => distinct(item) === layer.rows) ??
    possible.find((item) => distinct(item) > 0.6 * layer.rows);
  if (found) return found === composed ? found : read(found.column);
  warnings.push(
    `${layer.name} has no recognised id column, so its units are numbered in order. Name one with --id.`,
  );
  return { column: null, ids: Array.from({ length: layer.rows }, (_, row) => `${row + 1}`) };
}

/** Each row's state, by its census code, where the file shows it. */
function statesOf(layer: Layer, ids: string[]): string[] | null {
  const [column] = columnsLike(layer.columns.keys(), CENSUS_PARTS[0][0]);
  const codes = layer.columns.get(column)?.map(cleanId);
  if (codes?.every((code) => /^\d\d?$/.test(code))) return codes.map((code) => code.padStart(2, "0"));
  const census = censusIds(ids)?.ids;
  // Serial numbers have the length of census ids too, but pass through codes that no state or county has.
  const isReal = (id: string) =>
    Number(id.slice(0, 2)) <= 78 && Number(id.slice(2, 5)) > 0 && Number(id.slice(2, 5)) <= 840;
  return census?.every(isReal) ? census.map((id) => id.slice(0, 2)) : null;
}

export function readRoster(file: Layer, state: State | null, context: Context): Roster {
  const { column, ids } = findIds(file, context);
  let rows = [...ids.keys()];
  const states = statesOf(file, ids);
  const several = new Set(states).size > 1;
  const isCensus = /geo.?id|fips|state/i.test(column ?? "");
  if (state && states && isCensus && !states.includes(state.fips)) {
    throw new InputError(
      `${file.name} has no unit in ${state.name}: its census ids start with ${listed([...new Set(states)], 3)}, not ${state.fips}.`,
      "Choose the units' own state with --state, or none.",
    );
  }
  if (state && several && states!.includes(state.fips)) {
    rows = rows.filter((row) => states![row] === state.fips);
    context.warnings.push(
      `${file.name} covers several states. Its ${counted(rows.length, "unit")} in ${state.name} were kept.`,
    );
  } else if (several && isCensus) {
    context.warnings.push(`${file.name} covers several states, and all were kept. Choose one with --state.`);
  }
  if (rows.length < 2 || rows.length > LIMITS.units) {
    throw new InputError(
      `${file.name} has ${counted(rows.length, "unit")}; there must be at least 2, and the limit is ${whole(LIMITS.units)}.`,
      "Give the counties, tracts, block groups or precincts of one state.",
    );
  }
  const blank = rows.find((row) => ids[row] === "");
  if (blank !== undefined) {
    throw new InputError(
      `${file.name}, ${rowName(file, blank)}: the id in column ${column} is missing.`,
      "Give it one, or name another column with --id.",
    );
  }
  rows.sort((p, q) => compareIds(ids[p], ids[q]));
  const repeat = rows.findIndex((row, i) => i > 0 && idKey(ids[row]) === idKey(ids[rows[i - 1]]));
  if (repeat > 0) throw duplicateId(file, column!, ids[rows[repeat]], rows[repeat - 1], rows[repeat]);
  const layer = selectRows(file, rows);
  const names = layer.columns.get(columnsLike(layer.columns.keys(), NAME)[0]);
  return {
    layer,
    column,
    ids: rows.map((row) => ids[row]),
    names: rows.map((row, unit) => `${names?.[unit] ?? ids[row]}`),
    fips: state?.fips ?? (states && !several ? states[0] : null),
  };
}

/** The table's rows in the order of the units. */
export function joinTable(table: Layer, roster: Roster, context: Context): { layer: Layer; column: string } {
  const match = matchRows(table, roster, { name: "table-id", value: context.options.tableId });
  checkCovered(table, roster, match, "table-id", "row");
  const same = (p: number, q: number) => [...table.columns.values()].every((cells) => cells[p] === cells[q]);
  const layer = selectRows(table, rowsOfUnits(table, roster, match, same, context.warnings));
  const stray = strayRows(roster, match);
  if (stray.length > 0) {
    const shown = listed(
      stray.map((row) => match.ids[row] || rowName(table, row)),
      5,
    );
    context.warnings.push(
      `${table.name} has ${counted(stray.length, "row")} for no unit, left out: ${shown}.`,
    );
  }
  return { layer, column: match.column };
}

/** Reads a column of counts from whichever file has it. `layers` lists the table before the units. */
export function countsIn(
  layers: Layer[],
  column: string,
  what: string,
  roster: Target,
  context: Context,
): Float64Array {
  const layer = layers.find(({ columns }) => columns.has(column))!;
  const where = (unit: number) => `${rowName(layer, unit)}, unit ${unitNames(roster, [unit])}`;
  return readCounts(layer, column, what, where, context.options);
}

export function populationColumn(layers: Layer[], { options, warnings }: Context): string | null {
  for (const layer of layers) {
    const names = [...layer.columns.keys()];
    const [column, ...others] = options.population
      ? names.filter((name) => name === findColumn(names, options.population!))
      : columnsLike(names, POPULATION);
    if (column === undefined) continue;
    const rivals = others.filter((other) => `${layer.columns.get(other)}` !== `${layer.columns.get(column)}`);
    if (rivals.length > 0) {
      warnings.push(
        `The population is column ${column} of ${layer.name}, and not ${listed(rivals)}. Choose another with --population.`,
      );
    }
    return column;
  }
  const files = listed(layers.map(({ name }) => name));
  const all = layers.flatMap(({ columns }) => [...columns.keys()]);
  return options.population ? namedColumn(files, all, options.population, "population") : null;
}

export function noPopulation(layers: Layer[], roster: Roster, bundled: State | null): InputError {
  const level = censusIds(roster.ids)?.level.replace(" or voting districts", "") ?? "units";
  const table = "table P1 of the 2020 Decennial Census (Redistricting Data, PL 94-171)";
  if (bundled && layers.length === 1) {
    return new InputError(
      `No population is bundled for ${bundled.name}.`,
      `At data.census.gov, open ${table}, choose all counties in ${bundled.name}, download it as a ZIP, and give that with --table.`,
    );
  }
  return new InputError(
    `${layers[0].name} has no column that is recognised as the population.`,
    `Name one with --population, or bring a table that has one with --table, such as ${table} for these ${level}, from data.census.gov. ` +
      listColumns(layers[0].columns.keys()),
  );
}
