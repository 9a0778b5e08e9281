import type { MixtureComponent, Normal } from "../results.js";
import type { Bin } from "./histogram.js";

const MOST_COMPONENTS = 5;
const MOST_ROUNDS = 300;

/** Components at evenly spaced quantiles: a start that needs no random numbers. */
function spread(bins: readonly Bin[], whole: Normal, size: number): MixtureComponent[] {
  return Array.from({ length: size }, (_, c) => {
    let left = (c + 0.5) / size;
    const { mean } = bins.find((bin) => (left -= bin.weight) <= 0) ?? whole;
    return { mean, variance: whole.variance / size, weight: 1 / size };
  });
}

/** Improves the components in place by EM, and gives the mean log-likelihood of a sample. */
function maximise(
  bins: readonly Bin[],
  components: MixtureComponent[],
  floor: number,
  enough: number,
): number {
  const size = components.length;
  const [peak, share, mass, first, second] = Array.from({ length: 5 }, () => new Float64Array(size));
  let likelihood = -Infinity;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = likelihood;
    likelihood = 0;
    for (let c = 0; c < size; c++) {
      peak[c] = components[c].weight / Math.sqrt(2 * Math.PI * components[c].variance);
      mass[c] = first[c] = second[c] = 0;
    }
    for (const bin of bins) {
      // Expectation: each component's share of the bin.
      let total = 1e-300;
      for (let c = 0; c < size; c++) {
        const gap = bin.mean - components[c].mean;
        total += share[c] = peak[c] * Math.exp((-0.5 * (gap * gap + bin.variance)) / components[c].variance);
      }
      likelihood += bin.weight * Math.log(total);
      for (let c = 0; c < size; c++) {
        const weight = (bin.weight * share[c]) / total;
        const gap = bin.mean - components[c].mean;
        mass[c] += weight;
        first[c] += weight * gap;
        second[c] += weight * (gap * gap + bin.variance);
      }
    }
    // Maximisation.
    const kept = mass.reduce((total, m) => total + m);
    components.forEach((component, c) => {
      component.weight = mass[c] / kept;
      if (mass[c] === 0) return;
      const drift = first[c] / mass[c];
      component.mean += drift;
      component.variance = Math.max(floor, second[c] / mass[c] - drift * drift);
    });
    if (likelihood - before < enough) break;
  }
  return likelihood;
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
): MixtureComponent[] {
  const draws = Math.max(2, effectiveSamples);
  let best = { bic: Infinity, components: [{ ...whole, weight: 1 }] };
  for (let size = 1; size <= MOST_COMPONENTS && size <= best.components.length + 2; size++) {
    const components = spread(bins, whole, size);
    const likelihood = maximise(bins, components, size === 1 ? 0 : floor, 0.002 / draws);
    const bic = (3 * size - 1) * Math.log(draws) - 2 * draws * likelihood;
    if (bic < best.bic) best = { bic, components };
  }
  return best.components.sort((a, b) => a.mean - b.mean);
}
