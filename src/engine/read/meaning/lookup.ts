/** From ids, as another file spells them, to units. */
import type { Units } from "../../model.js";
import { censusIds } from "./census-ids.js";
import { idKey, isDigits } from "./ids.js";

export interface Target extends Pick<Units, "ids" | "names">, Partial<Pick<Units, "columns">> {
  /** The name of the units' own id column. */
  column?: string | null;
  /** The census code of the units' state, where it is known. */
  fips?: string | null;
}

/** Looks ids up exactly, or else in any letter case. Keys that several units share match none. */
export function lookUp(keys: string[], ids: string[]): Int32Array {
  const index = (fold: (key: string) => string) => {
    const units = new Map<string, number>([["", -1]]);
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

/** How many units have a row. */
export const coverage = (unit: Int32Array): number => new Set(unit).add(-1).size - 1;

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
export function matchParts(target: Target, ids: string[]): Int32Array | null {
  const parts = censusIds(ids, target.fips)?.ids;
  const wholes = target.ids.every(isCountyCode) ? null : censusIds(target.ids, target.fips)?.ids;
  const width = wholes?.[0].length ?? (target.ids.every(isCountyCode) ? 5 : Infinity);
  if (!parts || parts[0].length <= width || wholes?.some((id) => id.length !== width)) return null;
  return matchIds(
    { ...target, ids: wholes ?? target.ids },
    parts.map((id) => id.slice(0, width)),
  );
}
