import type { Bool, Float64, Int32, Table, Uint8, Utf8 } from "apache-arrow";
import type { ScoreName } from "../results.js";

/** Sorted by id. A plan's `assignment` has one entry for each row. */
export type UnitsTable = Table<{ id: Utf8; name: Utf8; population: Float64 }>;

/** `unit` is a row of the units. */
export type PointsTable = Table<{ id: Utf8; name: Utf8; longitude: Float64; latitude: Float64; unit: Int32 }>;

export type BarsTable = Table<{ dimension: Uint8; birth: Float64; death: Float64 }>;

/** By rising length. `source` and `target` are rows of the points; `cut` is by the reference plan. */
export type EdgesTable = Table<{ source: Int32; target: Int32; length: Float64; cut: Bool }>;

/** One row for each row of the edges: the share of the ensemble that cuts it. */
export type CutSharesTable = Table<{ share: Float64 }>;

/** The reference plan's districts. `polsbyPopper` is NaN where the units have no ground areas. */
export type DistrictsTable = Table<{
  id: Utf8;
  population: Float64;
  deviation: Float64;
  polsbyPopper: Float64;
  contiguous: Bool;
  pieces: Int32;
}>;

/**
 * Evenly thinned steps after the burn-in, one record batch for each chain. A row stands for `weight`
 * samples. Only the scores that the data allows have a column.
 */
export type SamplesTable = Table<
  { chain: Int32; step: Float64; weight: Float64 } & Record<ScoreName, Float64>
>;

/** A few hundred of the samples for each chain, with the chain's running mean: enough to draw. */
export type TraceTable = Table<{ chain: Int32; step: Float64; cutEdges: Float64; runningMean: Float64 }>;

/** The distinct values of a score, rising, with the number of samples that have each. */
export type HistogramTable = Table<{ value: Float64; count: Float64 }>;

/** Rare links, rarest first. `source` and `target` are rows of the points, and `edge` is a row of the edges. */
export type SplitsTable = Table<{
  from: Utf8;
  to: Utf8;
  shareCut: Float64;
  apart: Bool;
  length: Float64;
  source: Int32;
  target: Int32;
  edge: Int32;
}>;

/** The rare links by town. `side` is "split" or "joined", and `others` names the towns at their other ends. */
export type TownsTable = Table<{
  side: Utf8;
  town: Utf8;
  county: Utf8;
  links: Int32;
  shareCut: Float64;
  others: Utf8;
  point: Int32;
}>;

/** `gap` sums to the reference plan's count less the ensemble's mean. */
export type CountiesTable = Table<{ county: Utf8; cutEdges: Float64; mean: Float64; gap: Float64 }>;

/** A row for each variant of the data. `standing` is empty where the run has not converged. */
export type VariantsTable = Table<{
  kind: Utf8;
  label: Utf8;
  epsilon: Float64;
  edges: Int32;
  cutEdges: Int32;
  mean: Float64;
  shareBelow: Float64;
  shareTied: Float64;
  shareLow: Float64;
  shareHigh: Float64;
  standing: Utf8;
}>;

/** Each is null until the study has it, and is built when it is first read. */
export interface Tables {
  readonly units: UnitsTable | null;
  readonly points: PointsTable | null;
  readonly bars: BarsTable | null;
  readonly edges: EdgesTable | null;
  readonly districts: DistrictsTable | null;
  readonly samples: SamplesTable | null;
  readonly trace: TraceTable | null;
  readonly cutShares: CutSharesTable | null;
  /** Without points, in place of `cutShares`: one row for each pair of neighbouring units. */
  readonly neighbourShares: CutSharesTable | null;
  readonly variants: VariantsTable | null;
  /** Links that the reference plan cuts and the ensemble seldom does. */
  readonly splits: SplitsTable | null;
  /** Links that the reference plan keeps whole and the ensemble seldom does. */
  readonly joins: SplitsTable | null;
  readonly towns: TownsTable | null;
  readonly counties: CountiesTable | null;
  /** Counts every sample for `cutEdges`, and the thinned ones by their weight for another score. */
  histogram(score?: ScoreName): HistogramTable | null;
}
