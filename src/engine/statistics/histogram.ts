import type { Normal } from "../results.js";
import { levelsOf } from "./ranks.js";

/** The distinct values of a score, rising, with the number of samples that have each. */
export interface Histogram {
  value: Float64Array;
  count: Float64Array;
}

/** One chain's thinned values of a score. Each stands for `weight` samples. */
export interface Series {
  values: Float64Array;
  weight: number;
  /** Whether its interval allows for slow correlation. Those of the released samplers stay as they were. */
  guarded?: boolean;
}

export function histogramOfCounts(tallies: readonly ReadonlyMap<number, number>[]): Histogram {
  const pooled = new Map<number, number>();
  for (const tally of tallies) for (const [x, n] of tally) pooled.set(x, (pooled.get(x) ?? 0) + n);
  const value = Float64Array.from(pooled.keys()).sort();
  return { value, count: value.map((x) => pooled.get(x)!) };
}

export function histogramOfSeries(series: readonly Series[]): Histogram {
  const { value, level } = levelsOf(series.map(({ values }) => values));
  const count = new Float64Array(value.length);
  level.forEach((places, s) => {
    for (let i = 0; i < places.length; i++) count[places[i]] += series[s].weight;
  });
  return { value, count };
}

/** The mean and the variance of the samples themselves, and their number. */
export function moments({ value, count }: Histogram): Normal & { total: number } {
  const total = count.reduce((sum, n) => sum + n, 0);
  const mean = count.reduce((sum, n, i) => sum + n * value[i], 0) / total;
  const variance = count.reduce((sum, n, i) => sum + n * (value[i] - mean) ** 2, 0) / total;
  return { mean, variance, total };
}

/** The shares of the samples that are strictly below `x`, and equal to it. */
export function sharesAt({ value, count }: Histogram, x: number): { below: number; tied: number } {
  let total = 0;
  let below = 0;
  let tied = 0;
  count.forEach((n, i) => {
    total += n;
    if (value[i] < x) below += n;
    else if (value[i] === x) tied += n;
  });
  return { below: below / total, tied: tied / total };
}

/** A group of neighbouring values, with their share of all samples as its weight. */
export type Bin = Normal & { weight: number };

/** Groups values into at most `most` bins that keep their means and variances, so that fits are quick. */
export function condense({ value, count }: Histogram, most: number): Bin[] {
  const { total } = moments({ value, count });
  const width = (value[value.length - 1] - value[0]) / (most - 1);
  const binOf = (i: number): number => Math.floor((value[i] - value[0]) / width);
  const bins: Bin[] = [];
  for (let from = 0, to = 1; to <= value.length; to++) {
    if (to < value.length && binOf(to) === binOf(from)) continue;
    const bin = moments({ value: value.subarray(from, to), count: count.subarray(from, to) });
    bins.push({ mean: bin.mean, variance: bin.variance, weight: bin.total / total });
    from = to;
  }
  return bins;
}
