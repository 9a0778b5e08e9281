/** Finds the pair of columns, one in a file and one in the units, by which the two are joined. */
import { InputError } from "../../errors.js";
import type { Layer } from "../formats/layer.js";
import { censusIds, composedIds } from "./census-ids.js";
import { findColumn, isLike, listColumns, namedColumn, plain } from "./columns.js";
import type { Context } from "./context.js";
import { cleanId, countDistinct, isDigits, readIds } from "./ids.js";
import { keyOf, likelyKeys, ROW_IN_FILE, toKey, Trust, type Key } from "./keys.js";
import { coverage, lookUp, matchIds, matchParts, type Target } from "./lookup.js";
import { CENSUS_ID } from "./names.js";

export interface Match {
  column: string;
  ids: string[];
  /** The units' column that it was matched with, where that is not their id. */
  other: string | null;
  trust: number;
  /** For each row, its unit or -1. */
  unit: Int32Array;
  /** How many units have a row. */
  covered: number;
}

export interface Wanted {
  /** The flag that names the file's key, and its value. */
  name: "table-id" | "plan-id";
  value: string | null | undefined;
  /** Columns that are known to hold something else. */
  except?: string[];
  /** The units' column by which the file says that it is keyed. */
  declared?: string;
  /** The file's keys, kept from the first match for the next: a block file has a million rows. */
  keys?: Key[];
  /** Whether a unit needs a row. */
  needs?: (unit: number) => boolean;
}

/** The file's possible keys. A part of a census id would match other states too, so the whole id takes its place. */
function fileKeys(layer: Layer, target: Target, wanted: Wanted): Key[] {
  const composed = composedIds(layer);
  const whole = composed ? [{ ...composed, trust: Trust.code }] : [];
  if (wanted.value === composed?.column && composed) return whole;
  if (wanted.value)
    return [keyOf(layer, namedColumn(layer.name, layer.columns.keys(), wanted.value, wanted.name))];
  const columns = [...layer.columns].filter(([name]) => !wanted.except?.includes(name));
  const names = columns.map(([name]) => name);
  const own = names.filter((name) => plain(name) === plain(target.column ?? "\n"));
  const likely = [...new Set([...own, ...likelyKeys(columns), ...names.slice(0, 1)])];
  const isPart = (name: string) => !!composed?.parts.includes(name);
  const isPlaced = !!target.fips || !!censusIds(target.ids);
  const at = likely.findIndex(isPart);
  const keys = likely.map((name) => (isPart(name) && isPlaced ? [] : [keyOf(layer, name)]));
  keys.splice(at < 0 ? keys.length : at, 0, whole);
  return keys.flat();
}

/** The units' other columns that tell them all apart. */
function otherKeys({ columns = {}, column }: Target): Key[] {
  return likelyKeys(Object.entries(columns))
    .filter((name) => name !== column)
    .map((name) => toKey(name, columns[name].map(cleanId)))
    .filter(({ ids }) => countDistinct(ids) === ids.length);
}

function pair(key: Key, ours: Key, other: string | null, unit: Int32Array): Match {
  // Words that meet numbered units have met their names.
  const trust = key.ids.some(isDigits) ? Math.min(key.trust, ours.trust) : key.trust;
  return { column: key.column, ids: key.ids, other, trust, unit, covered: coverage(unit) };
}

function candidates(keys: Key[], target: Target, wanted: Wanted, parts: boolean): Match[] {
  const id = toKey(target.column ?? "id", target.ids);
  const none = (key: Key) => new Int32Array(key.ids.length).fill(-1);
  const byId = keys.map((key) =>
    pair(key, id, null, parts ? (matchParts(target, key.ids) ?? none(key)) : matchIds(target, key.ids)),
  );
  if (parts) return byId;
  const declared = wanted.declared && findColumn(Object.keys(target.columns ?? {}), wanted.declared);
  if (declared && declared !== target.column) {
    const ids = target.columns![declared].map(cleanId);
    return keys.map((key) => ({ ...pair(key, id, declared, lookUp(ids, key.ids)), trust: Trust.code }));
  }
  if (declared) return byId.map((match) => ({ ...match, trust: Trust.code }));
  const byOthers = otherKeys(target).flatMap((ours) =>
    keys.flatMap((key) => {
      // Small numbers match by chance, so they count only under the same name.
      const isCode = Math.min(key.trust, ours.trust) === Trust.code && ours.ids.some((id) => id.length > 3);
      const namesake = plain(key.column) === plain(ours.column === ROW_IN_FILE ? "id" : ours.column);
      return isCode || namesake ? [pair(key, ours, ours.column, lookUp(ours.ids, key.ids))] : [];
    }),
  );
  return [...byId, ...byOthers];
}

const isOneToOne = ({ unit, covered }: Match) => unit.filter((u) => u >= 0).length === covered;

/** Whether two matches give some row to different units. */
const disagree = (p: Match, q: Match) =>
  p.unit.some((unit, row) => unit >= 0 && q.unit[row] >= 0 && unit !== q.unit[row]);

function mostCovering(matches: Match[]): Match {
  return matches.reduce((best, match) => (match.covered > best.covered ? match : best));
}

/** Census ids of other places settle it: names, county codes and row numbers recur from state to state. */
function elsewhere(matches: Match[], target: Target): Match | undefined {
  const level = censusIds(target.ids, target.fips)?.level;
  if (!level) return undefined;
  const census = matches.filter(
    ({ column, other, ids }) =>
      other === null &&
      (column.includes(" + ") || isLike(column, CENSUS_ID)) &&
      censusIds(ids.slice(0, 1000))?.level === level,
  );
  return census.every(({ covered }) => covered === 0) ? census[0] : undefined;
}

/** Of matches that reach every unit, those with the most to speak for them. */
function strongest(full: Match[], target: Target, context: Context): Match[] {
  const ours = (match: Match) => match.other ?? target.column ?? "id";
  const isNamesake = (match: Match) => plain(match.column) === plain(ours(match));
  const hasNamesake = (match: Match) =>
    full.some(
      (rival) =>
        rival.trust === match.trust &&
        isNamesake(rival) &&
        (rival.column === match.column || ours(rival) === ours(match)),
    );
  const tests: ((match: Match) => number)[] = [
    (match) => Number(!!context.options.id && match.other === null),
    (match) => match.trust,
    (match) => Number(isNamesake(match) || !hasNamesake(match)),
    (match) => Number(isOneToOne(match)),
  ];
  return tests.reduce((kept, test) => {
    const top = Math.max(...kept.map(test));
    return kept.filter((match) => test(match) === top);
  }, full);
}

/**
 * The best match, which may leave units without a row. Two that are as good and disagree are refused.
 * @param parts Whether rows are smaller census areas than the units.
 */
export function matchRows(
  layer: Layer,
  target: Target,
  wanted: Wanted,
  context: Context,
  parts = false,
): Match {
  const all = candidates((wanted.keys ??= fileKeys(layer, target, wanted)), target, wanted, parts);
  if (all.length === 0) {
    throw new InputError(
      `${layer.name} has no column of unit ids.`,
      `Add one. ${listColumns(layer.columns.keys())}`,
    );
  }
  const isFull = ({ unit, covered }: Match) => {
    if (covered === target.ids.length || covered === 0 || !wanted.needs)
      return covered > 0 && covered === target.ids.length;
    const found = new Set(unit);
    return target.ids.every((_, u) => found.has(u) || !wanted.needs!(u));
  };
  const foreign = wanted.value || parts ? undefined : elsewhere(all, target);
  const full = foreign ? [] : all.filter(isFull);
  const [best, ...equals] = full.length > 0 ? strongest(full, target, context) : [];
  const rival = equals.find((match) => disagree(best, match));
  if (rival && !parts) {
    const [first, second] = [best, rival].map(
      ({ column, other }) => `${column} = ${other ?? target.column ?? "id"}`,
    );
    throw new InputError(
      `${layer.name} can be joined to the units in two ways that disagree: ${first}, or ${second}.`,
      `Choose the file's column with --${wanted.name}, and the units' with --id.`,
    );
  }
  // Numbers that happen to fit do not make up for real ids that are incomplete and say otherwise.
  const isSettled = !!context.options.id && best?.other === null;
  const doubts = all.filter(
    (match) =>
      best &&
      !isSettled &&
      match.trust > best.trust &&
      match.covered > target.ids.length / 2 &&
      disagree(best, match),
  );
  if (best && doubts.length === 0) return best;
  const codes = all.filter(({ trust, covered }) => trust > Trust.rowNumber && covered > 0);
  const match = foreign ?? mostCovering([doubts, codes, all].find(({ length }) => length > 0)!);
  if (layer.columns.has(match.column)) readIds(layer, match.column);
  return match;
}
