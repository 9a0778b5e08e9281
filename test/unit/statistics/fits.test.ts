import fc from "fast-check";
import { expect, test } from "vitest";
import { mixtureCdf } from "../../../src/engine/index.js";
import { Random } from "../../../src/engine/random.js";
import {
  mixtureDensity,
  phi,
  probit,
  skewNormalCdf,
  skewNormalDensity,
} from "../../../src/engine/statistics/distributions.js";
import { condense, histogramOfSeries, moments } from "../../../src/engine/statistics/histogram.js";
import { fitMixture } from "../../../src/engine/statistics/mixture.js";
import { rank } from "../../../src/engine/statistics/ranking.js";
import { fitSkewNormal } from "../../../src/engine/statistics/skew-normal.js";

const PAPER = [
  { mean: 430.81, variance: 1018.74, weight: 0.42726882 },
  { mean: 498.37, variance: 1013.28, weight: 0.38466576 },
  { mean: 605.86, variance: 2047.77, weight: 0.18806542 },
];

function binned(density, from, to) {
  const value = Float64Array.from({ length: to - from }, (_, i) => from + i);
  const histogram = { value, count: value.map(density) };
  return [condense(histogram, 128), moments(histogram)];
}

test("the paper's mixture gives 0.8910 below 597 cuts", () => {
  expect(mixtureCdf(597, PAPER).toFixed(4)).toBe("0.8910");
});

test("distribution functions match SciPy's", () => {
  const normal = [
    [-8, 6.22096057427174e-16],
    [-3.5, 0.00023262907903552502],
    [-1, 0.15865525393145707],
    [0.3, 0.6179114221889526],
    [2.9, 0.998134186699616],
  ];
  for (const [z, p] of normal) expect(phi(z) / p).toBeCloseTo(1, 11);
  const skewed = [
    [2, 3, 0.3892943751219763, 0.32854482761937065],
    [0.5, -1.5, 0.6996054643011892, 0.24985324681427862],
    [1.1, 20, 0.043192007361657236, 0.3352286937266157],
  ];
  for (const [x, shape, cdf, density] of skewed) {
    expect(skewNormalCdf(x, { location: 1, scale: 2, shape })).toBeCloseTo(cdf, 7);
    expect(skewNormalDensity(x, { location: 1, scale: 2, shape })).toBeCloseTo(density, 11);
  }
});

test("probit undoes phi", () => {
  fc.assert(
    fc.property(fc.double({ min: -5, max: 5, noNaN: true }), (z) => Math.abs(probit(phi(z)) - z) < 1e-8),
    { seed: 1 },
  );
});

test("EM recovers the paper's mixture from its own curve, and BIC its three components", () => {
  const components = fitMixture(...binned((x) => mixtureDensity(x, PAPER), 250, 850), 50_000, 1);
  expect(components).toHaveLength(3);
  components.forEach(({ mean, weight }, i) => {
    expect(Math.abs(mean - PAPER[i].mean)).toBeLessThan(2);
    expect(Math.abs(weight - PAPER[i].weight)).toBeLessThan(0.02);
  });
  for (let x = 350; x < 750; x += 10)
    expect(mixtureCdf(x, components)).toBeCloseTo(mixtureCdf(x, PAPER), 2.5);
});

test("the skew-normal fit recovers its parameters", () => {
  const truth = { location: 400, scale: 110, shape: 3 };
  const fit = fitSkewNormal(...binned((x) => skewNormalDensity(x, truth), 200, 1000));
  for (const key in truth) expect(fit[key] / truth[key]).toBeCloseTo(1, 1);
});

test("BIC does not take a sticky chain's repeats for evidence", () => {
  const random = new Random(5);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random.float())) * Math.cos(2 * Math.PI * random.float());
  // Sixty normal draws for each chain, each held for 200 steps.
  const series = [0, 1, 2, 3].map(() => ({
    values: Float64Array.from(
      Array.from({ length: 60 }).flatMap(() => Array(200).fill(Math.round(500 + 50 * normal()))),
    ),
    weight: 1,
  }));
  const histogram = histogramOfSeries(series);
  expect(fitMixture(condense(histogram, 128), moments(histogram), 48_000, 4).length).toBeGreaterThan(1);
  expect(rank({ series, reference: null }).fits.mixture.components).toHaveLength(1);
});

test("ties are reported apart from the share below", () => {
  const values = Float64Array.from({ length: 1000 }, (_, i) => i % 4);
  expect(rank({ series: [{ values, weight: 1 }], reference: 2 })).toMatchObject({
    shareBelow: 0.5,
    shareTied: 0.25,
  });
});
