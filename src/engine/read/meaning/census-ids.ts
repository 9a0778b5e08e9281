/** Census ids: how they are put together, and what they say. */
import type { Layer } from "../formats/layer.js";
import { columnsLike } from "./columns.js";
import { cleanId, isDigits } from "./ids.js";
import { CENSUS_PARTS } from "./names.js";
import { isInKnownCounty } from "./states.js";

type Part = keyof typeof CENSUS_PARTS;

/** What follows the state's code in each kind of id, the finest first. A block's code starts with its group's. */
const RECIPES: Part[][] = [
  ["county", "tract", "block"],
  ["county", "tract", "blockGroup"],
  ["county", "tract"],
  ["county", "votingDistrict"],
  ["county", "subdivision"],
  ["county"],
  ["place"],
];

export interface Composed {
  /** The columns, with " + " between them. */
  column: string;
  parts: string[];
  ids: string[];
}

function readPart(layer: Layer, part: Part): { column: string; codes: string[] } | null {
  const [patterns, width] = CENSUS_PARTS[part];
  const form = part === "votingDistrict" ? /^[\dA-Z-]+$/i : /^\d+$/;
  for (const column of columnsLike(layer.columns.keys(), patterns)) {
    const codes = layer.columns.get(column)!.map(cleanId);
    if (!codes.every((code) => form.test(code) && code.length <= width)) continue;
    return { column, codes: codes.map((code) => (isDigits(code) ? code.padStart(width, "0") : code)) };
  }
  return null;
}

/** Census ids put together from columns for the state, the county and so on, as the census API gives them. */
export function composedIds(layer: Layer): Composed | null {
  const state = readPart(layer, "state");
  if (!state) return null;
  const found = new Map([...new Set(RECIPES.flat())].map((part) => [part, readPart(layer, part)]));
  const recipe = RECIPES.find((parts) => parts.every((part) => found.get(part)));
  if (!recipe) return null;
  const pieces = [state, ...recipe.map((part) => found.get(part)!)];
  const parts = pieces.map(({ column }) => column);
  const ids = state.codes.map((_, row) => pieces.map(({ codes }) => codes[row]).join(""));
  return { column: parts.join(" + "), parts, ids };
}

const LEVELS: Record<number, string> = {
  5: "counties",
  10: "county subdivisions",
  11: "tracts or voting districts",
  12: "block groups",
  15: "blocks",
};

/**
 * Whether ids of one length have lost a zero. A tract without one is as long as a town, and a block group as a
 * tract, so the reading wins under which more of them lie in counties that exist.
 * @param states The states that something else speaks for.
 */
function lostZero(ids: string[], states: Set<string>): boolean {
  const { length } = ids[0];
  if (!(length + 1 in LEVELS) || !(length in LEVELS)) return length + 1 in LEVELS;
  if (ids.some((id) => id[0] === "0")) return false;
  const support = (zero: string) => {
    const read = ids.map((id) => zero + id);
    return read.filter(isInKnownCounty).length + Number(read.every((id) => states.has(id.slice(0, 2)))) / 2;
  };
  const margin = support("0") - support("");
  return margin === 0 ? length === 10 : margin > 0;
}

/**
 * The ids with any lost zero restored, if they all have the form of census ids. Towns may come among tracts.
 * @param fips The state that the ids are said to be of.
 */
export function censusIds(ids: string[], fips?: string | null): { level: string; ids: string[] } | null {
  if (ids.length === 0 || !ids.every((id) => /^\d{4}[\dA-Z-]*$/i.test(id))) return null;
  const lengths = [...new Set(ids.map((id) => id.length))].sort((p, q) => q - p);
  const states = new Set(fips ? [fips] : []);
  const widths = new Map<number, number>();
  for (const length of lengths) {
    const group = ids.filter((id) => id.length === length);
    const width = length + Number(lostZero(group, states));
    if (!(width in LEVELS)) return null;
    widths.set(length, width);
    for (const id of group) states.add(id.padStart(width, "0").slice(0, 2));
  }
  const levels = [...new Set(widths.values())];
  if (levels.length > 1 && levels.some((width) => width === 5 || width === 15)) return null;
  return {
    level: levels.length > 1 ? "census areas of several kinds" : LEVELS[levels[0]],
    ids: ids.map((id) => id.padStart(widths.get(id.length)!, "0")),
  };
}

/** Whether values are census ids beyond doubt, whatever their column is called. ZIP codes look like counties. */
export function areCensusIds(ids: string[]): boolean {
  if (!(ids[0]?.length >= 9)) return false;
  const census = censusIds(ids)?.ids;
  return !!census && census.filter(isInKnownCounty).length >= 0.9 * ids.length;
}

/** Each row's state, by its census code, where the file shows it. */
export function statesOf(layer: Layer, ids: string[], fips?: string): string[] | null {
  const state = readPart(layer, "state");
  if (state) return state.codes;
  const census = censusIds(ids, fips)?.ids;
  // Serial numbers have the length of census ids too, but pass through codes that no state or county has.
  const isReal = (id: string) =>
    Number(id.slice(0, 2)) <= 78 && Number(id.slice(2, 5)) > 0 && Number(id.slice(2, 5)) <= 840;
  return census?.every(isReal) ? census.map((id) => id.slice(0, 2)) : null;
}
