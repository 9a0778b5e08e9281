import type { Fits, Ranking } from "../results.js";
import { batchedSize, diagnose, effectiveSize, splitChains } from "./diagnostics.js";
import { mixtureCdf, normalCdf, skewNormalCdf } from "./distributions.js";
import { condense, histogramOfSeries, moments, sharesAt, type Histogram, type Series } from "./histogram.js";
import { fitMixture } from "./mixture.js";
import { fitSkewNormal } from "./skew-normal.js";
import { FEWEST_EFFECTIVE_SAMPLES, MOST_R_HAT, shareInterval, standing } from "./standing.js";

const FIT_BINS = 128;

function fitCurves(histogram: Histogram, reference: number | null, effectiveSamples: number): Fits | null {
  const { value } = histogram;
  if (value.length < 2) return null;
  const { mean, variance } = moments(histogram);
  const normal = { mean, variance };
  const bins = condense(histogram, FIT_BINS);
  const step = value.every(Number.isInteger) ? 1 : 0;
  const resolution = Math.max(step, (value[value.length - 1] - value[0]) / FIT_BINS);
  const skewNormal = fitSkewNormal(bins, normal);
  const components = fitMixture(bins, normal, effectiveSamples, resolution ** 2);
  // A curve spreads a whole number over the half steps around it, so "strictly below" ends half a step down.
  const below = <F>(cdf: (x: number, fit: F) => number, fit: F): number | null =>
    reference === null ? null : cdf(reference - step / 2, fit);
  return {
    normal: { ...normal, shareBelow: below(normalCdf, normal) },
    skewNormal: { ...skewNormal, shareBelow: below(skewNormalCdf, skewNormal) },
    mixture: { components, shareBelow: below(mixtureCdf, components) },
  };
}

/**
 * Places the reference plan in the ensemble on one score.
 * @param task.histogram Of every sample, where that is known. Otherwise the thinned series give it.
 */
export function rank(task: { series: Series[]; histogram?: Histogram; reference: number | null }): Ranking {
  const { series, reference, histogram = histogramOfSeries(series) } = task;
  const chains = series.map(({ values }) => values);
  const { mean, variance } = moments(histogram);
  const { rHat, effectiveSamples } = diagnose(chains);
  const ranking: Ranking = {
    reference,
    mean,
    sd: Math.sqrt(variance),
    shareBelow: null,
    shareTied: null,
    shareInterval: null,
    standing: null,
    rHat,
    effectiveSamples,
    converged: rHat < MOST_R_HAT && effectiveSamples >= FEWEST_EFFECTIVE_SAMPLES,
    fits: fitCurves(histogram, reference, effectiveSamples),
  };
  if (reference === null) return ranking;

  // The share is the mean of an indicator, and that has an autocorrelation of its own. Where few draws lie
  // on one side it is poorly known, so the bulk's effective size is the most that is granted there.
  const { below, tied } = sharesAt(histogram, reference);
  const indicator = splitChains(chains).map((half) => half.map((x) => (x < reference ? 1 : 0)));
  const summed = effectiveSize(indicator) ?? effectiveSamples;
  const own = series[0].guarded ? Math.min(summed, batchedSize(indicator)) : summed;
  const draws = Math.min(below, 1 - below) < 0.05 ? Math.min(own, effectiveSamples) : own;
  return {
    ...ranking,
    shareBelow: below,
    shareTied: tied,
    shareInterval: shareInterval(below, draws),
    standing: standing(below, tied, draws),
  };
}
