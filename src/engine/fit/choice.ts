import type { Fit, Units } from "../model.js";

/** What fitting needs of the units. */
export type Ground = Pick<Units, "ids" | "names" | "population" | "neighbours" | "shapes" | "columns">;

/** The district that each unit went to. Districts are numbered as they were drawn. */
export interface Choice {
  by: Fit["by"];
  /** -1 for a unit in no district. */
  district: Int32Array;
  /** The units that lie in several districts. */
  split: number[];
  leeway: Float64Array;
}

/**
 * The people of a split unit are somewhere in it, and all go to one district. So a district with the share s of a
 * unit of p people is in error with a variance of p²s(1 - s). This many standard deviations are put down to fitting.
 */
const DEVIATIONS = 3;

export function variance(people: number, share: number): number {
  return people * people * share * (1 - share);
}

export function leewayOf(variances: Float64Array): Float64Array {
  return variances.map((sum) => Math.round(DEVIATIONS * Math.sqrt(sum)));
}
