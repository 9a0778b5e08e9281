/** Whole plans of an ensemble, evenly thinned, so that it can be scored again on other data. */

import type { Problem } from "../problem/problem.js";

/** A district for each unit, in a byte where the districts allow. It is never changed, so it can be shared. */
export type Labels = Uint8Array | Uint16Array;

export interface KeptPlan {
  /** Which of its chain's samples it is, from 1. */
  sample: number;
  assignment: Labels;
}

/** A chain keeps one plan for this many draws: 1,024 to 2,048 over all chains, once it has the samples. */
const DRAWS_PER_PLAN = 32;
/** Beyond this many units, fewer plans are kept, so that they take no more than about 20 MB. */
const FULL_UNITS = 10_000;
const FEWEST = 4;

/** The most plans that a chain keeps, given the most draws. */
export function mostPlans(keep: number, units: number): number {
  const plans = Math.floor((keep / DRAWS_PER_PLAN) * Math.min(1, FULL_UNITS / units));
  return Math.min(keep, Math.max(FEWEST, plans));
}

export function labelsOf({ rules }: Problem, assignment: Uint16Array): Labels {
  return rules.districts <= 256 ? new Uint8Array(assignment) : assignment.slice();
}

export function everyNth(plans: readonly KeptPlan[], stride: number): KeptPlan[] {
  return plans.filter(({ sample }) => sample % stride === 0);
}
