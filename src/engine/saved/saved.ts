import type { Chain } from "../ensemble/chain.js";
import type { TradeOff } from "../ensemble/trade-off.js";
import type { Bars, Candidates, Dataset } from "../model.js";
import type { OptimizeReport, SampleReport, SensitivityReport } from "../results.js";

/**
 * Names the plans that a seed leads to. Raise it with any change to a sampler or to the random numbers that
 * alters them, and chains that were saved before are no longer replayed.
 */
export const SAMPLER_REVISION = 1;

/** The step of each chain at which a run next checks itself, and a guess at its last. */
export interface NextCheck {
  until: number;
  expected: number;
}

export interface SavedEnsemble {
  samplerRevision: number;
  chains: Chain[];
  /** What was known to be amiss before the first step. */
  warnings: string[];
  report: SampleReport;
  /** For a run that was interrupted, where its schedule goes on. */
  unfinished: NextCheck | null;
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
