/** The columns that could tell a file's rows apart, and how much each can be trusted to mean the same in another file. */
import { FEATURE_ID, type Layer } from "../formats/layer.js";
import type { Cell } from "../../model.js";
import { areCensusIds, composedIds } from "./census-ids.js";
import { columnsLike, isLike } from "./columns.js";
import { cleanId, countDistinct, isDigits, isSerial } from "./ids.js";
import { CENSUS_ID, ID, KEY, POSSIBLE_ID, ROW_NUMBER } from "./names.js";

/** From the least trusted: a row's place in its file, a count from 1 under another name, a code or a name. */
export const Trust = { rowNumber: 0, serial: 1, code: 2 } as const;

export interface Key {
  column: string;
  ids: string[];
  trust: number;
}

/** The column that keeps the order of a file which has no column for it. */
export const ROW_IN_FILE = "row in file";

export function toKey(column: string, ids: string[], rowKeys?: string[]): Key {
  const isShort = ids.every((id) => id.length < 9 && isDigits(id));
  const named = rowKeys?.includes(column) || isLike(column, ROW_NUMBER);
  const serial = isShort && isSerial(ids);
  const isRowNumber = (named && isShort) || (serial && column === FEATURE_ID);
  return { column, ids, trust: isRowNumber ? Trust.rowNumber : serial ? Trust.serial : Trust.code };
}

export function keyOf(layer: Layer, column: string): Key {
  return toKey(column, layer.columns.get(column)!.map(cleanId), layer.rowKeys);
}

/** The columns whose names or first values suggest a key, the likeliest first. */
export function likelyKeys(columns: Iterable<[string, Cell[]]>): string[] {
  const all = [...columns];
  const named = columnsLike(
    all.map(([name]) => name),
    [...ID, ...POSSIBLE_ID, ...CENSUS_ID, ...KEY, ...ROW_NUMBER],
  );
  const census = all.filter(([, cells]) => areCensusIds(cells.slice(0, 50).map(cleanId)));
  return [...new Set([...named, ...census.map(([name]) => name)])];
}

const isUnique = ({ ids }: { ids: string[] }) => countDistinct(ids) === ids.length;

/** The column that its name marks as the id. One that is nearly unique was meant so, and its repeats are faults. */
function namedId(layer: Layer): Key | undefined {
  const names = [...layer.columns.keys()];
  const sure = columnsLike(names, ID).find((name) => layer.columns.get(name)!.some((cell) => cell !== null));
  if (sure) return keyOf(layer, sure);
  const possible = columnsLike(names, POSSIBLE_ID).map((column) => keyOf(layer, column));
  const composed = composedIds(layer);
  if (composed) possible.unshift({ ...composed, trust: Trust.code });
  return possible.find(isUnique) ?? possible.find(({ ids }) => countDistinct(ids) > 0.6 * layer.rows);
}

/** The column that identifies units. A mere count of the rows gives way to census ids, and to the file's own index. */
export function chooseId(layer: Layer): { key: Key | undefined; isNamed: boolean } {
  const named = namedId(layer);
  if (named?.trust === Trust.code) return { key: named, isNamed: true };
  const index = layer.index?.length === 1 ? layer.index.filter((name) => layer.columns.has(name)) : [];
  const better = [...index, ...likelyKeys(layer.columns)]
    .map((column) => keyOf(layer, column))
    .find(
      (key) =>
        key.trust === Trust.code &&
        isUnique(key) &&
        (index.includes(key.column) || isLike(key.column, CENSUS_ID) || areCensusIds(key.ids)),
    );
  return { key: better ?? named, isNamed: !!named };
}
