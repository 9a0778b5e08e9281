import type { ScoreReport } from "./score.js";

export interface OptimizeReport {
  best: ScoreReport;
  reference: ScoreReport | null;
  /** The fewest cuts found at each population deviation, by rising deviation and so by falling cuts. */
  tradeOff: { largestDeviation: number; cutEdges: number }[];
  /** Proposals over all searches. */
  steps: number;
  warnings: string[];
}
