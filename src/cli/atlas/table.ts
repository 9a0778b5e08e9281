/** The table of an atlas's results, as `atlas.json` stores it. Later versions only add keys. */

import { InputError } from "../../engine/errors.js";
import type { Chamber, Level, NetworkKind } from "../../engine/model.js";
import type { Standing, TooFew, VariantKind } from "../../engine/results.js";

export const FORMAT = "traveling-mailman atlas";
export const FORMAT_VERSION = 1;

/** The settings that were given and bear on a result, by their names in code. */
export type Recipe = Record<string, string | number | boolean | string[]>;

/** Where a state's plan stands on one network. */
export interface Finding {
  epsilon: number;
  edges: number;
  cutEdges: number;
  mean: number;
  shareBelow: number;
  shareTied: number;
  shareInterval: [number, number];
  /** Null where the run has not converged, or there is too little to rank. */
  standing: Standing | null;
  tooFew: TooFew | null;
  /** The lowest and the highest share over the variants. Null, as is `firm`, without variants. */
  range: [number, number] | null;
  firm: boolean | null;
  movedBy: VariantKind[];
  /** In a second ensemble with no compactness floor, where the floor turned most proposals away. */
  withoutFloor: { shareBelow: number; standing: Standing | null } | null;
}

/** Which edition of the data a result is about. */
export interface Vintage {
  census: number;
  level: Level;
  chamber: Chamber;
  /** The year of the elections that the plan was used in, and the Congress that they chose. */
  elections: number;
  congress: number | null;
  /** Whether the points are ZIP code locations. */
  standIn: boolean;
}

export interface State {
  code: string;
  name: string;
  /** In the House of Representatives. */
  seats: number;
}

export interface Result extends Record<NetworkKind, Finding | null> {
  /** "unfinished" where a time limit or a signal ended the run. */
  status: "done" | "unfinished";
  districts: number;
  units: number;
  points: number;
  admissible: boolean;
  method: string;
  tolerance: number;
  samples: number;
  effectiveSamples: number;
  rHat: number | null;
  converged: boolean;
  leading: NetworkKind;
}

export type Outcome = Result | { status: "failed"; error: string } | { status: "one-seat" | "pending" };

export type Row = State & Outcome;

export interface Table {
  format: typeof FORMAT;
  version: number;
  software: string;
  /** The command that gives these results. */
  command: string;
  seed: number;
  settings: Recipe;
  /** Null until a state has a result. */
  vintage: Vintage | null;
  credits: string[];
  states: Row[];
}

export function hasResult<T extends Outcome>(row: T): row is T & Result {
  return row.status === "done" || row.status === "unfinished";
}

/** The finding that a state's story opens with, or null where there is no verdict. */
export function verdictOf(row: Outcome): (Finding & { standing: Standing }) | null {
  const finding = hasResult(row) && row.status === "done" ? row[row.leading] : null;
  return finding?.standing ? { ...finding, standing: finding.standing } : null;
}

/** A line for each state, so that two tables are easily compared. */
export function writeTable({ states, ...head }: Table): string {
  const rows = states.map((row) => `    ${JSON.stringify(row)}`).join(",\n");
  return `${JSON.stringify(head, null, 2).slice(0, -2)},\n  "states": [\n${rows}\n  ]\n}\n`;
}

/** Null for text that is no atlas's table. */
export function readTable(text: string, name: string): Table | null {
  let table: Table | null;
  try {
    table = JSON.parse(text);
  } catch {
    return null;
  }
  if (table?.format !== FORMAT) return null;
  if (table.version > FORMAT_VERSION) {
    throw new InputError(
      `${name} is an atlas of version ${table.version}, and this release reads up to version ${FORMAT_VERSION}.`,
      "Update traveling-mailman.",
    );
  }
  return table.settings && Array.isArray(table.states) ? table : null;
}
