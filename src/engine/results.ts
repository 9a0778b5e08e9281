/** What the engine reports. These are also the keys of `--json`. Lengths are metres; shares run from 0 to 1. */

import type { CutRule } from "./model.js";
import type { Method } from "./settings.js";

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

export interface NetworkReport {
  points: number;
  epsilon: number;
  /** The percentile that was asked for, or null where ε was given. */
  percentile: number | null;
  edges: number;
  components: number;
  /** Rank of H1 of the flag complex at ε. */
  loops: number;
  /** Counts of finite bars of positive length. */
  bars: { h0: number; h1: number };
  /** True where the points are the bundled ZIP code locations and not post offices. */
  standIn: boolean;
}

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
}

export interface Normal {
  mean: number;
  variance: number;
}

export interface MixtureComponent extends Normal {
  weight: number;
}

export interface SkewNormal {
  location: number;
  scale: number;
  shape: number;
}

/** Curves fitted to one score, with the share below the reference plan that each implies. */
export interface Fits {
  normal: Normal & { shareBelow: number | null };
  skewNormal: SkewNormal & { shareBelow: number | null };
  mixture: { components: MixtureComponent[]; shareBelow: number | null };
}

/**
 * Whether a plan lies outside the middle 95% of the ensemble. It is `near` an end where the Monte Carlo
 * interval reaches to both sides of that threshold.
 */
export type Standing = "low" | "nearLow" | "ordinary" | "nearHigh" | "high";

/** Where the reference plan stands on one score. The shares and the standing are null without such a plan. */
export interface Ranking {
  reference: number | null;
  mean: number;
  sd: number;
  /** The share of the ensemble strictly below the reference plan. */
  shareBelow: number | null;
  shareTied: number | null;
  /** A 95% Monte Carlo interval on `shareBelow`. */
  shareInterval: [number, number] | null;
  standing: Standing | null;
  rHat: number;
  effectiveSamples: number;
  converged: boolean;
  /** Null where the score does not vary. */
  fits: Fits | null;
}

/** Why a run has not converged: units that cannot move, no move at all, R-hat, or too few effective samples. */
export type Obstacle = "stuck" | "still" | "disagree" | "short";

export interface ChainReport {
  seed: number;
  /** "reference", "kmeans", "random", or the name of a plan. */
  start: string;
  steps: number;
  samples: number;
  mean: number;
  shareBelow: number | null;
}

/** What a result was computed from, as the methods note states it. */
export interface Methods {
  version: string;
  place: string | null;
  /** The names of the inputs. */
  sources: { units: string; table: string | null; points: string | null; plan: string | null };
  units: number;
  network: NetworkReport | null;
  /** The rule in force, or "adjacency" where there are no points. */
  cutRule: CutRule | "adjacency";
  districts: number;
  tolerance: number;
  /** Null where the floor was given outright, or there is none. */
  compactnessSlack: number | null;
  compactnessFloor: number | null;
  /** The column of the regions that the sampler keeps whole where it can. */
  regions: string | null;
  method: Method;
  acceptedOnly: boolean;
  burnIn: number;
}

export interface SampleReport {
  reference: ScoreReport | null;
  best: ScoreReport;
  /** Steps after the burn-in, over all chains; with `acceptedOnly`, the accepted ones among them. */
  samples: number;
  acceptanceRate: number;
  mean: number;
  sd: number;
  shareBelow: number | null;
  shareTied: number | null;
  shareInterval: [number, number] | null;
  standing: Standing | null;
  histogram: { cutEdges: number; count: number }[];
  mixture: MixtureComponent[];
  rHat: number;
  effectiveSamples: number;
  converged: boolean;
  obstacle: Obstacle | null;
  /** Names of the units that a flip can never move. */
  stuckUnits: string[];
  /** Why the run ended, or null for the interim report of a run that goes on. */
  stopped: "steps" | "precision" | "budget" | null;
  chains: ChainReport[];
  /** Every score that the data allows. An interim report has `cutEdges` and may lack the others. */
  scores: Partial<Record<ScoreName, Ranking>> & { cutEdges: Ranking };
  methods: Methods;
  /** The verdict in one sentence, and the methods note, in English. */
  verdict: string;
  methodsNote: string;
  warnings: string[];
}

export interface OptimizeReport {
  best: ScoreReport;
  reference: ScoreReport | null;
  /** The fewest cuts found at each population deviation, by rising deviation and so by falling cuts. */
  tradeOff: { largestDeviation: number; cutEdges: number }[];
  /** Proposals over all searches. */
  steps: number;
  warnings: string[];
}

export type VariedSetting = "percentile" | "tolerance" | "compactnessSlack" | "cutRule";

/** The verdict with one setting changed. The figures are null until it has run, or where it cannot. */
export interface SensitivityRow {
  setting: VariedSetting;
  value: number | string;
  /** True where the value is the study's own. */
  current: boolean;
  cutEdges: number | null;
  /** Whether the reference plan is admissible under this setting. */
  admissible: boolean | null;
  mean: number | null;
  shareBelow: number | null;
  shareTied: number | null;
  shareInterval: [number, number] | null;
  standing: Standing | null;
  converged: boolean;
  error: string | null;
}

export interface SensitivityReport {
  rows: SensitivityRow[];
}
