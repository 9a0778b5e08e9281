/** The reports in version 1 of the saved study. They are stored, so that a published verdict never changes. */

import type { Fits, Methods, NetworkReport, OptimizeReport, Ranking, SampleReport } from "../results.js";
import type { ScoreReport, SensitivityReport } from "../results.js";
import { count, demand, dictionary, flag, list, nullable, number, oneOf, pair, record } from "./codec.js";
import { stored, text, textOrNumber } from "./codec.js";

export const method = oneOf("recom", "flip", "reversible");

export const scoreName = oneOf(
  "cutEdges",
  "adjacencyCutEdges",
  "lowestPolsbyPopper",
  "largestDeviation",
  "splitRegions",
  "seats",
  "efficiencyGap",
  "meanMedian",
);

const maybe = nullable(number);

const score = record<ScoreReport>({
  name: text,
  cutEdges: count,
  adjacencyCutEdges: count,
  admissible: flag,
  violations: list(
    record({
      rule: oneOf("population", "contiguity", "compactness", "districts"),
      district: nullable(text),
      value: number,
      bound: number,
    }),
  ),
  pieces: count,
  lostLoops: maybe,
  lowestPolsbyPopper: maybe,
  largestDeviation: number,
  splitRegions: maybe,
  seats: maybe,
  efficiencyGap: maybe,
  meanMedian: maybe,
  districts: list(
    record({
      id: text,
      population: number,
      deviation: number,
      polsbyPopper: maybe,
      contiguous: flag,
      pieces: count,
    }),
  ),
});

const place = {
  shareBelow: maybe,
  shareTied: maybe,
  shareInterval: nullable(pair(number)),
  standing: nullable(oneOf("low", "nearLow", "ordinary", "nearHigh", "high")),
};

const mixture = list(record({ mean: number, variance: number, weight: number }));

const ranking = record<Ranking>({
  reference: maybe,
  mean: number,
  sd: number,
  ...place,
  rHat: number,
  effectiveSamples: number,
  converged: flag,
  fits: nullable(
    record<Fits>({
      normal: record({ mean: number, variance: number, shareBelow: maybe }),
      skewNormal: record({ location: number, scale: number, shape: number, shareBelow: maybe }),
      mixture: record({ components: mixture, shareBelow: maybe }),
    }),
  ),
});

const methods = record<Methods>({
  version: text,
  place: nullable(text),
  sources: record({ units: text, table: nullable(text), points: nullable(text), plan: nullable(text) }),
  units: count,
  network: nullable(
    record<NetworkReport>({
      points: count,
      epsilon: number,
      percentile: maybe,
      edges: count,
      components: count,
      loops: count,
      bars: record({ h0: count, h1: count }),
      standIn: flag,
    }),
  ),
  cutRule: oneOf("crossing", "endpoints", "adjacency"),
  districts: count,
  tolerance: number,
  compactnessSlack: maybe,
  compactnessFloor: maybe,
  regions: nullable(text),
  method,
  acceptedOnly: flag,
  burnIn: count,
});

export const sampleReport = record<SampleReport>({
  reference: nullable(score),
  best: score,
  samples: count,
  acceptanceRate: number,
  mean: number,
  sd: number,
  ...place,
  histogram: list(record({ cutEdges: count, count })),
  mixture,
  rHat: number,
  effectiveSamples: number,
  converged: flag,
  obstacle: nullable(oneOf("stuck", "still", "disagree", "short")),
  stuckUnits: list(text),
  stopped: nullable(oneOf("steps", "precision", "budget")),
  chains: list(
    record({ seed: count, start: text, steps: count, samples: count, mean: number, shareBelow: maybe }),
  ),
  scores: stored(
    dictionary(ranking, scoreName),
    (scores: SampleReport["scores"]) => scores,
    (scores, path) => (demand("cutEdges" in scores, path), scores as SampleReport["scores"]),
  ),
  methods,
  verdict: text,
  methodsNote: text,
  warnings: list(text),
});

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
