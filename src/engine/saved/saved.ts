import type { Chain } from "../ensemble/chain.js";
import type { TradeOff } from "../ensemble/trade-off.js";
import type { Bars, Candidates, Dataset } from "../model.js";
import type { OptimizeReport, SampleReport, SensitivityReport } from "../results.js";

/**
 * Names the plans that a seed leads to. Raise it with any change to a sampler or to the random numbers that
 * alters them, and chains that were saved before are no longer replayed.
 */
export const SAMPLER_REVISION = 1;

export interface SavedEnsemble {
  samplerRevision: number;
  chains: Chain[];
  /** What was known to be amiss before the first step. */
  warnings: string[];
  report: SampleReport;
}

/** What a saved study holds, once it is in memory. */
export interface Saved {
  /** As options. They name no files, since `dataset` holds what was read from those. */
  settings: Record<string, string | number | boolean | null>;
  dataset: Dataset;
  bars: Bars | null;
  candidates: Candidates | null;
  sample: SavedEnsemble | null;
  optimize: { found: TradeOff; report: OptimizeReport } | null;
  sensitivity: SensitivityReport | null;
}
