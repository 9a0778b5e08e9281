import type { OptimizeReport, SensitivityReport } from "../../results.js";
import { count, flag, list, nullable, number, oneOf, record, text, textOrNumber } from "../codec.js";
import { place } from "./ranking.js";
import { maybe, score } from "./score.js";

export const optimizeReport = record<OptimizeReport>({
  best: score,
  reference: nullable(score),
  tradeOff: list(record({ largestDeviation: number, cutEdges: count })),
  steps: count,
  warnings: list(text),
});

export const sensitivityReport = record<SensitivityReport>({
  rows: list(
    record({
      setting: oneOf("percentile", "tolerance", "compactnessSlack", "cutRule"),
      value: textOrNumber,
      current: flag,
      cutEdges: maybe,
      admissible: nullable(flag),
      mean: maybe,
      ...place,
      converged: flag,
      error: nullable(text),
    }),
  ),
});
