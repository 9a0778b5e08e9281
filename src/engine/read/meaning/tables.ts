/** The units' columns: their own, and those of the tables that are joined to them. */
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { counted, listed } from "../../text.js";
import { rowName, selectRows, type Layer } from "../formats/layer.js";
import { findColumn, namedColumn } from "./columns.js";
import { note, settingsFor, type Context, type Opened } from "./context.js";
import { cleanId } from "./ids.js";
import { checkMatch, rowsOfUnits, strayRows } from "./join.js";
import { matchRows, type Wanted } from "./match.js";
import { readCounts } from "./numbers.js";
import { unitNames } from "./plan-column.js";
import type { Roster } from "./roster.js";

export interface Column {
  /** What settings call it. Where two tables differ under one name, that has the file's in brackets. */
  name: string;
  /** What its file calls it. */
  own: string;
  file: Opened;
  /** The file's rows, in the order of the units. */
  layer: Layer;
  cells: Cell[];
}

function columnsOf(file: Opened, layer: Layer): Column[] {
  return [...layer.columns].map(([name, cells]) => ({ name, own: name, file, layer, cells }));
}

function joinTable(file: Opened, roster: Roster, context: Context): Column[] {
  const table = file.layer;
  const wanted: Wanted = { name: "table-id", value: context.options.tableId };
  const match = matchRows(table, roster, wanted, context);
  note(file, { tableId: match.column, joinedTo: match.other });
  checkMatch(table, roster, match, wanted, context);
  const same = (p: number, q: number) => [...table.columns.values()].every((cells) => cells[p] === cells[q]);
  const rows = rowsOfUnits(table, roster, match, same, context.warnings);
  file.account.usedRows = rows.length;
  const stray = strayRows(roster, match).map((row) => match.ids[row] || rowName(table, row));
  if (stray.length > 0) {
    context.warnings.push(
      `${table.name} has ${counted(stray.length, "row")} for no unit, left out: ${listed(stray, 5)}.`,
    );
  }
  const keys = [roster.column, match.other].map((name) => name?.toLowerCase());
  return columnsOf(file, selectRows(table, rows)).filter(({ name }) => !keys.includes(name.toLowerCase()));
}

const agree = (p: Column, q: Column) =>
  p.cells.every((cell, unit) => cleanId(cell) === cleanId(q.cells[unit]));

/** Every column, the units' first. A table's takes the place of the units' own of the same name. */
export function joinTables(units: Opened, tables: Opened[], roster: Roster, context: Context): Column[] {
  // With several tables, the setting is for those that have such a column.
  const { tableId } = context.options;
  const isMet = tables.some(({ layer }) => tableId && findColumn(layer.columns.keys(), tableId));
  const added = tables.flatMap((file) =>
    joinTable(file, roster, isMet ? settingsFor(file.layer, ["tableId"], context) : context),
  );
  const namesakes = new Map<string, Column[]>();
  for (const column of added) {
    const key = column.name.toLowerCase();
    const earlier = namesakes.get(key) ?? [];
    if (!earlier.some((other) => other.file !== column.file && agree(other, column)))
      namesakes.set(key, [...earlier, column]);
  }
  const named = [...namesakes.values()].flatMap((group) =>
    group.map((column, i) => {
      if (group.every(({ file }) => file === column.file)) return column;
      const isTwin = group.slice(0, i).some(({ layer }) => layer.name === column.layer.name);
      return { ...column, name: `${column.own} (${column.layer.name}${isTwin ? ` ${i + 1}` : ""})` };
    }),
  );
  return [
    ...columnsOf(units, roster.layer).filter(({ name }) => !namesakes.has(name.toLowerCase())),
    ...named,
  ];
}

/** The column that a setting names. */
export function namedOf(columns: Column[], wanted: string, setting: string): Column {
  const names = columns.map(({ name }) => name);
  const twins = columns.filter(({ name, own }) => name !== own && findColumn([own], wanted));
  if (twins.length > 1 && findColumn(names, wanted) === undefined) {
    throw new InputError(
      `Several tables have a column ${wanted}, and they differ: ${listed(twins.map(({ name }) => `"${name}"`))}.`,
      `Give --${setting} one of these names.`,
    );
  }
  const files = listed([...new Set(columns.map(({ layer }) => layer.name))]) || "the units";
  return columns[names.indexOf(namedColumn(files, names, wanted, setting))];
}

/** Reads a column of people or of votes. */
export function countsIn(
  { layer, own }: Column,
  what: string,
  roster: Roster,
  context: Context,
): Float64Array {
  const where = (unit: number) => `${rowName(layer, unit)}, unit ${unitNames(roster, [unit])}`;
  return readCounts(layer, own, what, where, context.options);
}
