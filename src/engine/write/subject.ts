import type { Cell, Dataset, Plan } from "../model.js";
import type { ScoreReport } from "../results.js";
import type { Network } from "../scores/integrity.js";
import type { Columns } from "./columns.js";

/** What the files about a map are made from. */
export interface Subject {
  dataset: Dataset;
  /** Null without points. */
  edges: Network | null;
  /** Null, like its score, where there is no reference plan and none was chosen. */
  plan: Plan | null;
  score: ScoreReport | null;
  /** For each set of the links, the share of the ensemble that cuts it. Null until there are samples. */
  setShares: Float64Array | null;
}

/** The engine runs on below -180° where units straddle it. Files do not. */
export function wrapped(longitude: number): number {
  return longitude < -180 ? longitude + 360 : longitude;
}

export function districtLabels({ districts, assignment }: Plan): string[] {
  return Array.from(assignment, (district) => districts[district]);
}

/** The name that the units' file has for its ids. */
export function idColumn({ recognised }: Dataset): string {
  const name = recognised.find(({ role }) => role === "units")?.used.id;
  return name && name.toLowerCase() !== "district" ? name : "id";
}

/**
 * Adds the units' own columns to ours. Where one has a name of ours, in any letter case, it is left out if it
 * says the same, and otherwise kept with `input_` before its name.
 */
export function withUnitColumns(ours: Columns, theirs: Record<string, Cell[]>): Columns {
  const entries = Object.entries(ours);
  const taken = new Map(entries.map(([name, values]) => [name.toLowerCase(), values]));
  for (const [original, cells] of Object.entries(theirs)) {
    const rival = taken.get(original.toLowerCase());
    if (rival && cells.every((cell, row) => `${cell}` === `${rival[row]}`)) continue;
    let name = original;
    while (taken.has(name.toLowerCase())) name = `input_${name}`;
    taken.set(name.toLowerCase(), cells);
    entries.push([name, cells]);
  }
  return Object.fromEntries(entries);
}

export function recordAt(columns: Columns, row: number): Record<string, unknown> {
  return Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[row]]));
}
