import type { Chain } from "../ensemble/chain.js";
import type { Bars, Candidates, Dataset } from "../model.js";
import type { TradeOff } from "../ensemble/trade-off.js";
import type { OptimizeReport, SampleReport, SensitivityReport } from "../results.js";
import type { Settings } from "../settings.js";

/** A study as a saved file holds it. */
export interface Saved {
  /** Without the inputs, which `dataset` holds. */
  settings: Settings;
  dataset: Dataset;
  bars: Bars | null;
  candidates: Candidates | null;
  sampling: { chains: Chain[]; report: SampleReport } | null;
  optimizing: { found: TradeOff; report: OptimizeReport } | null;
  sensitivity: SensitivityReport | null;
}
