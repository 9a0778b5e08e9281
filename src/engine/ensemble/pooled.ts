/** Views of several chains as one ensemble. */

import type { ScoreName } from "../results.js";
import { isGuarded } from "../samplers/pace.js";
import {
  histogramOfCounts,
  histogramOfSeries,
  type Histogram,
  type Series,
} from "../statistics/histogram.js";
import type { Best, Chain } from "./chain.js";
import type { Labels } from "./kept-plans.js";

export function sampleCount(chains: readonly Chain[]): number {
  return chains.reduce((total, { state }) => total + state.recorded, 0);
}

export function seriesOf(chains: readonly Chain[], score: ScoreName): Series[] {
  return chains.map(({ draws, spec }) => ({
    values: draws.scores[score]!.slice(0, draws.length),
    weight: draws.stride,
    guarded: isGuarded(spec.method),
  }));
}

/**
 * Each chain's whole plans in the order in which it met them, each standing for `weight` samples. A chain
 * that was stored without them gives its checkpoints after the burn-in, which are fewer but as evenly spaced.
 * Those are spaced by steps, so they cannot stand for an ensemble of accepted steps only.
 */
export function keptPlansOf(chains: readonly Chain[]): { plans: Labels[]; weight: number }[] {
  return chains.map(({ plans, checkpoints, spec, state }) => {
    const kept =
      plans.length || spec.acceptedOnly ? plans : checkpoints.filter(({ step }) => step > spec.burnIn);
    return { plans: kept.map(({ assignment }) => assignment), weight: state.recorded / (kept.length || 1) };
  });
}

export function histogramOf(chains: readonly Chain[], score: ScoreName): Histogram {
  return score === "cutEdges"
    ? histogramOfCounts(chains.map(({ counts }) => counts))
    : histogramOfSeries(seriesOf(chains, score));
}

/** Of the proposals that met every other rule, the share that the compactness floor turned away. */
export function refusedByFloor(chains: readonly Chain[]): number | null {
  const tried = chains.reduce((total, { state }) => total + state.floorTried, 0);
  return tried ? chains.reduce((total, { state }) => total + state.floorRefused, 0) / tried : null;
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
