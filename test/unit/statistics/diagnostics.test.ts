import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../src/engine/random.js";
import {
  batchedSize,
  diagnose,
  effectiveSize,
  splitChains,
} from "../../../src/engine/statistics/diagnostics.js";
import { probit } from "../../../src/engine/statistics/distributions.js";
import { rankNormalise } from "../../../src/engine/statistics/ranks.js";
import { rank } from "../../../src/engine/statistics/ranking.js";
import { shareInterval, standing } from "../../../src/engine/statistics/standing.js";

/** A stationary AR(1) series of unit variance. */
function ar1(rho, length, ...keys) {
  const random = new Random(...keys);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random.float())) * Math.cos(2 * Math.PI * random.float());
  let x = normal();
  return Float64Array.from({ length }, () => (x = rho * x + Math.sqrt(1 - rho * rho) * normal()));
}

const four = (rho, length, seed = 1) => [0, 1, 2, 3].map((chain) => ar1(rho, length, seed, chain));

test.each([0, 0.5, 0.9, -0.3])("AR(1) with ρ = %d has the effective size N (1 - ρ) / (1 + ρ)", (rho) => {
  const { rHat, effectiveSamples } = diagnose(four(rho, 25_000));
  expect(effectiveSamples / ((100_000 * (1 - rho)) / (1 + rho))).toBeCloseTo(1, 1);
  expect(rHat).toBeCloseTo(1, 2);
});

test("so has one whose memory is longer than the lags that are summed directly", () => {
  expect(diagnose(four(0.99, 250_000)).effectiveSamples / (1e6 * (0.01 / 1.99))).toBeCloseTo(1, 0.7);
});

test("normal scores equal those of ranks counted one by one, with ties and folding", () => {
  const scores = (all) =>
    all.map((x) => {
      const rank = all.filter((y) => y < x).length + (all.filter((y) => y === x).length + 1) / 2;
      return probit((rank - 3 / 8) / (all.length + 1 / 4));
    });
  const half = fc.array(fc.integer({ min: -6, max: 6 }), { minLength: 9, maxLength: 9 });
  fc.assert(
    fc.property(half, half, (a, b) => {
      const sorted = [...a, ...b].sort((x, y) => x - y);
      const { bulk, folded } = rankNormalise([a, b].map((half) => Float64Array.from(half)));
      expect(bulk.flatMap((half) => [...half])).toEqual(scores([...a, ...b]));
      const gaps = [...a, ...b].map((x) => Math.abs(x - (sorted[8] + sorted[9]) / 2));
      expect(folded.flatMap((half) => [...half])).toEqual(scores(gaps));
    }),
    { seed: 1 },
  );
});

test("R-hat of chains with shifted means is near the root of 1 + their variance", () => {
  // Split in two, the means are ±0.3 four times each, with a sample variance of 0.09 × 8 / 7.
  const chains = four(0.5, 25_000).map((chain, c) => chain.map((x) => x + (c % 2 ? 0.3 : -0.3)));
  expect(diagnose(chains).rHat).toBeCloseTo(Math.sqrt(1 + (0.09 * 8) / 7), 2);
});

test("ranks make both the same under any rising transform", () => {
  const chains = four(0.7, 2000);
  expect(diagnose(chains.map((chain) => chain.map((x) => Math.exp(5 * x)))).effectiveSamples).toBe(
    diagnose(chains).effectiveSamples,
  );
});

test("folding finds a chain of another scale, and splitting finds a drift", () => {
  expect(diagnose(four(0.3, 2000).map((chain, c) => chain.map((x) => (c ? x : x / 3)))).rHat).toBeGreaterThan(
    1.1,
  );
  expect(diagnose([ar1(0.3, 2000, 1).map((x, i) => x + i / 1000)]).rHat).toBeGreaterThan(1.05);
});

test("constant and tiny series give finite figures", () => {
  const flat = (x) => new Float64Array(100).fill(x);
  expect(diagnose([flat(1), flat(1)])).toEqual({ rHat: 1, effectiveSamples: 200 });
  expect(diagnose([flat(1), flat(2)]).rHat).toBe(999);
  expect(diagnose([Float64Array.of(1, 2, 3)])).toEqual({ rHat: 999, effectiveSamples: 0 });
});

test("the interval on a share covers the truth 95 times in 100, though steps are correlated", () => {
  const truth = 0.691462461;
  const covered = Array.from({ length: 200 }, (_, seed) => {
    const series = four(0.8, 1000, seed).map((values) => ({ values, weight: 1 }));
    const [low, high] = rank({ series, reference: 0.5 }).shareInterval;
    return low <= truth && truth <= high;
  });
  expect(covered.filter(Boolean).length).toBeGreaterThanOrEqual(182);
  expect(covered.filter(Boolean).length).toBeLessThanOrEqual(198);
});

test("Wilson's interval matches Newcombe's (1998) table", () => {
  expect(shareInterval(81 / 263, 263).map((x) => x.toFixed(4))).toEqual(["0.2553", "0.3662"]);
  expect(shareInterval(0, 20).map((x) => x.toFixed(4))).toEqual(["0.0000", "0.1611"]);
});

test("a plan is unusual only beyond doubt, and ties count against that", () => {
  expect(standing(0.89, 0, 10_000)).toBe("ordinary");
  expect(standing(0.99, 0, 10_000)).toBe("high");
  expect(standing(0.976, 0, 10_000)).toBe("nearHigh");
  expect(standing(0.01, 0, 10_000)).toBe("low");
  expect(standing(0.01, 0, 400)).toBe("nearLow");
  expect(standing(0, 0.4, 10_000)).toBe("ordinary");
});

test("a pair of lags counts for no more than the pair before it", () => {
  // A period of four adds 0.2 to every even pair of lags and takes it from every odd one, on top of 0.9 ** lag.
  const wave = (chain) =>
    chain.map((x, i) => Math.sqrt(0.8) * x + Math.sqrt(0.4) * Math.cos((Math.PI * i) / 2));
  let time = -1;
  for (let pair = 0, last = Infinity; ; pair++) {
    last = Math.min(last, 0.8 * 1.9 * 0.81 ** pair + 0.2 * (-1) ** pair);
    if (last <= 0) break;
    time += 2 * last;
  }
  expect(400_000 / effectiveSize(splitChains(four(0.9, 100_000).map(wave))) / time).toBeCloseTo(1, 1);
});

test("batch means find the effective size of AR(1), on average", () => {
  const times = Array.from(
    { length: 40 },
    (_, seed) => 12_000 / batchedSize(splitChains(four(0.5, 3000, seed))),
  );
  // The time is (1 + ρ) / (1 - ρ), and t at 23 degrees of freedom is 2.069.
  expect(times.reduce((a, b) => a + b) / 40 / (3 * (2.069 / 1.96) ** 2)).toBeCloseTo(1, 0.6);
});
