import type { Normal, SkewNormal } from "../results.js";
import { skewNormalDensity } from "./distributions.js";
import type { Bin } from "./histogram.js";

/** The family's skewness ends a little above this. */
const MOST_SKEWNESS = 0.99;
const MOST_SWEEPS = 200;

/** The skew-normal with this mean, standard deviation and skewness. */
function fromMoments([mean, sd, skewness]: number[]): SkewNormal {
  const ratio = Math.cbrt((2 * skewness) / (4 - Math.PI));
  const delta = (Math.sqrt(Math.PI / 2) * ratio) / Math.sqrt(1 + ratio * ratio);
  return {
    location: mean - sd * ratio,
    scale: sd * Math.sqrt(1 + ratio * ratio),
    shape: delta / Math.sqrt(1 - delta * delta),
  };
}

/**
 * Maximum likelihood, by a compass search from the sample's moments. It searches over mean, standard
 * deviation and skewness, which unlike location, scale and shape are nearly independent.
 */
export function fitSkewNormal(bins: readonly Bin[], { mean, variance }: Normal): SkewNormal {
  const sd = Math.sqrt(variance);
  const skewness = bins.reduce((total, bin) => total + bin.weight * ((bin.mean - mean) / sd) ** 3, 0);
  const likelihood = (point: number[]): number => {
    if (point[1] <= 0 || Math.abs(point[2]) > MOST_SKEWNESS) return -Infinity;
    const fit = fromMoments(point);
    return bins.reduce(
      (total, bin) => total + bin.weight * Math.log(skewNormalDensity(bin.mean, fit) + 1e-300),
      0,
    );
  };

  let point = [mean, sd, Math.max(-0.9, Math.min(0.9, skewness))];
  let best = likelihood(point);
  for (let step = 0.05, sweep = 0; step > 2e-4 && sweep < MOST_SWEEPS; sweep++) {
    const before = best;
    for (let axis = 0; axis < 3; axis++) {
      for (const sign of [1, -1]) {
        const next = point.with(axis, point[axis] + sign * step * (axis < 2 ? sd : 1));
        const value = likelihood(next);
        if (value > best) [point, best] = [next, value];
      }
    }
    if (best === before) step /= 2;
  }
  return fromMoments(point);
}
