/** Views of several chains as one ensemble. */

import type { ScoreName } from "../results.js";
import {
  histogramOfCounts,
  histogramOfSeries,
  type Histogram,
  type Series,
} from "../statistics/histogram.js";
import type { Best, Chain } from "./chain.js";

export function sampleCount(chains: readonly Chain[]): number {
  return chains.reduce((total, { state }) => total + state.recorded, 0);
}

export function seriesOf(chains: readonly Chain[], score: ScoreName): Series[] {
  return chains.map(({ draws }) => ({
    values: draws.scores[score]!.slice(0, draws.length),
    weight: draws.stride,
  }));
}

export function histogramOf(chains: readonly Chain[], score: ScoreName): Histogram {
  return score === "cutEdges"
    ? histogramOfCounts(chains.map(({ counts }) => counts))
    : histogramOfSeries(seriesOf(chains, score));
}

export function bestOf(chains: readonly Chain[]): Best {
  return chains.map(({ best }) => best).reduce((a, b) => (b.cutEdges < a.cutEdges ? b : a));
}

/** For each set of the links, the share of the ensemble that cuts it. */
export function setShares(chains: readonly Chain[]): Float64Array {
  const samples = sampleCount(chains);
  return chains[0].setCuts.map(
    (_, s) => chains.reduce((total, { setCuts }) => total + setCuts[s], 0) / samples,
  );
}

/** Where to find a sampled plan with `from <= score < to`, or null if there is none. */
export function findSample(
  chains: readonly Chain[],
  score: ScoreName,
  from: number,
  to: number,
): { chain: number; step: number } | null {
  const inside = (value: number): boolean => value >= from && value < to;
  for (const [chain, { draws, firstStep }] of chains.entries()) {
    const row = draws.scores[score]?.subarray(0, draws.length).findIndex(inside) ?? -1;
    if (row >= 0) return { chain, step: draws.step[row] };
    if (score !== "cutEdges") continue;
    for (const [cutEdges, step] of firstStep) if (inside(cutEdges)) return { chain, step };
  }
  return null;
}
