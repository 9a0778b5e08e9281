import type { MixtureComponent, Normal } from "../results.js";
import type { Bin } from "./histogram.js";

type Mixture = MixtureComponent[];

const MOST_COMPONENTS = 5;
const MOST_ROUNDS = 60;

/** Components at evenly spaced quantiles: a start that needs no random numbers. */
function spread(bins: readonly Bin[], whole: Normal, size: number): Mixture {
  return Array.from({ length: size }, (_, c) => {
    let left = (c + 0.5) / size;
    const { mean } = bins.find((bin) => (left -= bin.weight) <= 0) ?? whole;
    return { mean, variance: whole.variance / size, weight: 1 / size };
  });
}

/** One round of EM: better components, and the mean log-likelihood of a sample under the given ones. */
function improve(
  bins: readonly Bin[],
  components: Mixture,
  floor: number,
): { next: Mixture; likelihood: number } {
  const size = components.length;
  const peak = components.map(({ weight, variance }) => weight / Math.sqrt(2 * Math.PI * variance));
  const [share, mass, first, second] = Array.from({ length: 4 }, () => peak.map(() => 1e-300));
  let likelihood = 0;
  for (const bin of bins) {
    let total = 1e-300;
    for (let c = 0; c < size; c++) {
      const gap = bin.mean - components[c].mean;
      total += share[c] = peak[c] * Math.exp((-0.5 * gap * gap) / components[c].variance);
    }
    likelihood += bin.weight * Math.log(total);
    for (let c = 0; c < size; c++) {
      const weight = (bin.weight * share[c]) / total;
      const gap = bin.mean - components[c].mean;
      mass[c] += weight;
      first[c] += weight * gap;
      second[c] += weight * gap * gap;
    }
  }
  const kept = mass.reduce((total, m) => total + m);
  const next = components.map(({ mean }, c) => {
    const drift = first[c] / mass[c];
    const variance = Math.max(floor, second[c] / mass[c] - drift * drift);
    return { mean: mean + drift, variance, weight: mass[c] / kept };
  });
  return { next, likelihood };
}

/** Follows the curve through three successive mixtures further on: SQUAREM (Varadhan and Roland 2008). */
function leap(a: Mixture, b: Mixture, c: Mixture, furthest: number): Mixture {
  let slope = 0;
  let bend = 1e-300;
  a.forEach(({ weight }, i) => {
    slope += (b[i].weight - weight) ** 2;
    bend += (c[i].weight - 2 * b[i].weight + weight) ** 2;
  });
  const t = Math.max(1, Math.min(furthest, Math.sqrt(slope / bend)));
  return a.map((_, i) => {
    const on = (key: keyof MixtureComponent): number =>
      (1 - t) ** 2 * a[i][key] + 2 * t * (1 - t) * b[i][key] + t * t * c[i][key];
    return { mean: on("mean"), variance: on("variance"), weight: on("weight") };
  });
}

/** EM until a round gains less than `enough`. Plain rounds crawl where components overlap, so it leaps. */
function maximise(
  bins: readonly Bin[],
  components: Mixture,
  floor: number,
  enough: number,
): { components: Mixture; likelihood: number } {
  let likelihood = -Infinity;
  for (let round = 0, furthest = 4; round < MOST_ROUNDS; round++) {
    const once = improve(bins, components, floor);
    const gain = once.likelihood - likelihood;
    likelihood = once.likelihood;
    if (gain < enough) break;
    const twice = improve(bins, once.next, floor);
    const guess = leap(components, once.next, twice.next, furthest);
    const valid = guess.every(({ weight, variance }) => weight > 0 && variance > 0);
    const landed = valid ? improve(bins, guess, floor) : null;
    const better = landed !== null && landed.likelihood >= twice.likelihood;
    components = better ? landed.next : twice.next;
    furthest = better ? 2 * furthest : Math.max(2, furthest / 4);
  }
  return { components, likelihood };
}

/**
 * The Gaussian mixture with the lowest BIC, its components by rising mean.
 * @param effectiveSamples What the samples are worth as independent draws. A chain's steps are correlated,
 * and counting each as a draw would have BIC fit components to noise.
 * @param floor The least variance of a component, which keeps it from collapsing onto one value.
 */
export function fitMixture(
  bins: readonly Bin[],
  whole: Normal,
  effectiveSamples: number,
  floor: number,
): Mixture {
  const draws = Math.max(2, effectiveSamples);
  let best = { bic: Infinity, components: [{ ...whole, weight: 1 }] };
  for (let size = 1; size <= MOST_COMPONENTS && size <= best.components.length + 2; size++) {
    const start = spread(bins, whole, size);
    const { components, likelihood } = maximise(bins, start, size === 1 ? 0 : floor, 0.002 / draws);
    const bic = (3 * size - 1) * Math.log(draws) - 2 * draws * likelihood;
    if (bic < best.bic) best = { bic, components };
  }
  // The fit saw each bin as its mean, so the spread within bins is given back.
  const within = bins.reduce((total, bin) => total + bin.weight * bin.variance, 0);
  return best.components
    .map((component) => ({ ...component, variance: component.variance + within }))
    .sort((a, b) => a.mean - b.mean);
}
