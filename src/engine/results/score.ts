import type { Fit } from "../model.js";

/** The scores on which an ensemble ranks a plan. The last four need regions or votes. */
export const SCORE_NAMES = [
  "cutEdges",
  "adjacencyCutEdges",
  "lowestPolsbyPopper",
  "largestDeviation",
  "splitRegions",
  "seats",
  "efficiencyGap",
  "meanMedian",
] as const;

export type ScoreName = (typeof SCORE_NAMES)[number];

export interface DistrictScore {
  id: string;
  population: number;
  /** Signed, as a share of the ideal population. */
  deviation: number;
  /** Null where the units have no ground areas. */
  polsbyPopper: number | null;
  contiguous: boolean;
  /** The pieces that the district's network falls into once the cut edges are removed. */
  pieces: number;
}

/** A rule of admissibility that a plan breaks. */
export interface Violation {
  rule: "population" | "contiguity" | "compactness" | "districts";
  /** Null for the rule `districts`, which is about the whole plan. */
  district: string | null;
  /** By rule: the signed deviation, the number of parts, the Polsby-Popper score, the number of districts. */
  value: number;
  /** By rule: θ, 1, the floor, the number of districts asked for. */
  bound: number;
}

/** What fitting a plan to whole units changed. None of it makes the plan inadmissible. */
export interface FitReport {
  /** A unit went to the district with its centre of population, or with most of its people, area or blocks. */
  by: Fit["by"];
  /** The number of units that the plan's lines split. */
  splitUnits: number;
  /** The links that the plan's true lines cut. Null without shapes or points, or until it is known. */
  cutEdgesOnShapes: number | null;
  /** Districts that are connected as drawn, and in several pieces on whole units. */
  brokenByFitting: string[];
  /** Districts that are beyond θ on whole units, by no more than the split units explain. */
  unbalancedByFitting: string[];
  /** Districts that are under the compactness floor only for the stray pieces that fitting leaves. */
  raggedByFitting: string[];
}

export interface ScoreReport {
  name: string;
  cutEdges: number;
  adjacencyCutEdges: number;
  admissible: boolean;
  violations: Violation[];
  pieces: number;
  /** The network's loops that cannot be routed around the cuts. Null without points, or until it is known. */
  lostLoops: number | null;
  lowestPolsbyPopper: number | null;
  largestDeviation: number;
  splitRegions: number | null;
  /** Districts that the first party wins; a tie counts a half. */
  seats: number | null;
  /** Positive where the first party wastes fewer votes than the second. */
  efficiencyGap: number | null;
  /** The first party's median district share less its mean district share. */
  meanMedian: number | null;
  districts: DistrictScore[];
  /** Null for a plan that was given unit by unit. */
  fit: FitReport | null;
}
