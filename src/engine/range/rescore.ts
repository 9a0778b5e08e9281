/** Scores an ensemble's kept plans on a network that they were not sampled with. */

import type { UnitSets } from "../model.js";
import { isSeldom } from "../places/rare.js";
import type { Chance } from "../places/summary.js";
import type { NetworkFinding, RareCount } from "../results/range.js";
import { diagnose, effectiveSize, splitChains } from "../statistics/diagnostics.js";
import { histogramOfSeries, moments, sharesAt } from "../statistics/histogram.js";
import { shareInterval, standing } from "../statistics/standing.js";
import { Cutter, ones, Tally, type Sliced } from "./sliced.js";

export type Weighted = UnitSets & { weight: Int32Array };

export type Placing = Omit<
  NetworkFinding,
  "network" | "tooFew" | "withoutFloor" | "range" | "splits" | "places"
>;

/** Each plan's number of cut edges. */
export function cutCounts(sliced: Sliced, links: Weighted): Float64Array {
  const cutter = new Cutter(sliced);
  const tally = new Tally(sliced);
  links.weight.forEach((weight, s) => weight && tally.add(cutter.cut(links, s), weight));
  return tally.sums();
}

export function byChain(counts: Float64Array, lengths: readonly number[]): Float64Array[] {
  let at = 0;
  return lengths.map((length) => counts.slice(at, (at += length)));
}

/** Where a count stands among those of the kept plans, each of which counts once. */
export function placeAmong(chains: Float64Array[], cutEdges: number): Placing {
  const histogram = histogramOfSeries(chains.map((values) => ({ values, weight: 1 })));
  const { mean, variance, total } = moments(histogram);
  const { below, tied } = sharesAt(histogram, cutEdges);
  // Where few plans lie on one side, their own effective size is poorly known, and the bulk's bounds it.
  const own = effectiveSize(splitChains(chains).map((half) => half.map((x) => (x < cutEdges ? 1 : 0))));
  const isRare = own === null || Math.min(below, 1 - below) < 0.05;
  const draws = Math.min(total, own ?? total, isRare ? diagnose(chains).effectiveSamples : total);
  return {
    cutEdges,
    mean,
    sd: Math.sqrt(variance),
    shareBelow: below,
    shareTied: tied,
    shareInterval: shareInterval(below, draws),
    standing: standing(below, tied, draws),
    histogram: Array.from(histogram.value, (value, i) => ({ cutEdges: value, count: histogram.count[i] })),
  };
}

function typical(counts: Float64Array): Omit<RareCount, "count"> {
  counts.sort();
  const at = (share: number): number => counts[Math.round(share * (counts.length - 1))];
  return { typical: at(0.5), typicalInterval: [at(0.025), at(0.975)] };
}

export interface Rescored {
  /** Each kept plan's cut edges, chain by chain. */
  counts: Float64Array[];
  /** For each set, the share of the plans that cut it. */
  shares: Float64Array;
  chance: Chance;
}

/** @param task.shares Those of the whole ensemble, where they are known. Otherwise the kept plans give them. */
export function rescore(task: { sliced: Sliced; links: Weighted; shares?: Float64Array }): Rescored {
  const { sliced, links } = task;
  const shares = task.shares ?? new Float64Array(links.weight.length);
  const cutter = new Cutter(sliced);
  const [all, rare, usual] = [0, 1, 2].map(() => new Tally(sliced));
  let usualLinks = 0;
  links.weight.forEach((weight, s) => {
    if (!weight) return;
    const mask = cutter.cut(links, s);
    all.add(mask, weight);
    if (!task.shares) shares[s] = ones(mask) / sliced.plans;
    if (isSeldom(shares[s])) rare.add(mask, weight);
    if (isSeldom(1 - shares[s])) {
      usual.add(mask, weight);
      usualLinks += weight;
    }
  });
  return {
    counts: byChain(all.sums(), sliced.lengths),
    shares,
    chance: { split: typical(rare.sums()), joined: typical(usual.sums().map((cut) => usualLinks - cut)) },
  };
}
