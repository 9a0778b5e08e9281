import type { FitReport, ScoreReport } from "../../results.js";
import { added, count, flag, list, nullable, number, oneOf, record, text } from "../codec.js";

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

export const maybe = nullable(number);

export const score = record<ScoreReport>({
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
  fit: added<FitReport | null>(
    record<FitReport>({
      by: oneOf("centre", "people", "area", "blocks"),
      splitUnits: count,
      cutEdgesOnShapes: nullable(count),
      brokenByFitting: list(text),
      unbalancedByFitting: list(text),
      raggedByFitting: added(list(text), []),
    }),
    null,
  ),
});
