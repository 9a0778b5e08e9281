/**
 * Rank-normalised split R-hat and effective sample size, after Vehtari, Gelman, Simpson, Carpenter and
 * Bürkner (2021), "Rank-normalization, folding, and localization", Bayesian Analysis 16(2).
 */

import FFT from "fft.js";
import { rankNormalise } from "./ranks.js";

type Chains = readonly Float64Array[];

/** Stands for an R-hat without bound, which JSON cannot hold: chains at rest in different places, or too short. */
const NO_MIXING = 999;
const SHORTEST_HALF = 4;
/** Chains that mix well need few lags, and this many cost less one by one than all do through an FFT. */
const DIRECT_LAGS = 64;

/** Each chain's two halves, all of one length. Longer chains are thinned evenly to the shortest. */
export function splitChains(chains: Chains): Float64Array[] {
  const half = Math.min(...chains.map((chain) => chain.length)) >> 1;
  return chains.flatMap((chain) => {
    const even =
      chain.length === 2 * half
        ? chain
        : new Float64Array(2 * half).map((_, i) => chain[Math.floor((i * chain.length) / (2 * half))]);
    return [even.subarray(0, half), even.subarray(half)];
  });
}

function mean(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total / values.length;
}

function variance(values: ArrayLike<number>): number {
  // Measured from the first value, so that a constant series gives exactly 0.
  let first = 0;
  let second = 0;
  for (let i = 0; i < values.length; i++) {
    const gap = values[i] - values[0];
    first += gap;
    second += gap * gap;
  }
  return (second - (first * first) / values.length) / (values.length - 1);
}

/** The variance within chains, and the estimate of the whole variance that adds the one between them. */
function variances(chains: Chains): { within: number; whole: number } {
  const within = mean(chains.map(variance));
  return { within, whole: within * (1 - 1 / chains[0].length) + variance(chains.map(mean)) };
}

function plainRHat(chains: Chains): number {
  const { within, whole } = variances(chains);
  return whole === 0 ? 1 : Math.min(NO_MIXING, Math.sqrt(whole / within));
}

function meanProduct(centred: Chains, lag: number): number {
  let total = 0;
  for (const chain of centred) for (let i = lag; i < chain.length; i++) total += chain[i] * chain[i - lag];
  return total / (centred.length * centred[0].length);
}

/** Kept, since its table of sines costs more than a transform. */
let fft: FFT | undefined;

/** The same at every lag, through the chains' summed power spectra. */
function meanProducts(centred: Chains): Float64Array {
  const { length } = centred[0];
  const size = 2 ** Math.ceil(Math.log2(2 * length));
  if (fft?.size !== size) fft = new FFT(size);
  const padded = new Float64Array(size);
  const power = new Float64Array(size);
  const spectrum = new Float64Array(2 * size);
  for (const chain of centred) {
    padded.set(chain);
    fft.realTransform(spectrum, padded);
    for (let f = 0; f <= size / 2; f++) power[f] += spectrum[2 * f] ** 2 + spectrum[2 * f + 1] ** 2;
  }
  // The power is real and even, so its forward transform is its inverse.
  for (let f = 1; f < size / 2; f++) power[size - f] = power[f];
  fft.realTransform(spectrum, power);
  return new Float64Array(length).map((_, lag) => spectrum[2 * lag] / (size * length * centred.length));
}

/** The chains' mean autocovariance, by lag. */
function autocovariance(chains: Chains): (lag: number) => number {
  const centred = chains.map((chain) => {
    const centre = mean(chain);
    const gaps = new Float64Array(chain.length);
    for (let i = 0; i < chain.length; i++) gaps[i] = chain[i] - centre;
    return gaps;
  });
  let all: Float64Array | undefined;
  return (lag) => (lag < DIRECT_LAGS ? meanProduct(centred, lag) : (all ??= meanProducts(centred))[lag]);
}

/** The effective sample size of split chains as they are, or null where no value differs from another. */
export function effectiveSize(halves: Chains): number | null {
  const { length } = halves[0];
  if (length < SHORTEST_HALF) return 0;
  const { within, whole } = variances(halves);
  if (whole === 0) return null;
  const covariance = autocovariance(halves);
  const correlation = (lag: number): number => (lag ? 1 - (within - covariance(lag)) / whole : 1);

  // Geyer's initial monotone sequence: add pairs of lags while they are positive, never letting them rise.
  let time = -1;
  for (let lag = 0, pair = Infinity; lag + 1 < length; lag += 2) {
    pair = Math.min(pair, correlation(lag) + correlation(lag + 1));
    if (pair <= 0) break;
    time += 2 * pair;
  }
  const draws = halves.length * length;
  return draws / Math.max(time, 1 / Math.log10(draws));
}

export interface Diagnostics {
  /** The larger of the rank-normalised split R-hat and its folded form. */
  rHat: number;
  /** The bulk effective sample size, rounded down. */
  effectiveSamples: number;
}

/** Tells whether chains agree, and what their draws are worth as independent ones. */
export function diagnose(chains: Chains): Diagnostics {
  const halves = splitChains(chains);
  if (halves[0].length < SHORTEST_HALF) return { rHat: NO_MIXING, effectiveSamples: 0 };
  const { bulk, folded } = rankNormalise(halves);
  return {
    rHat: Math.max(plainRHat(bulk), plainRHat(folded)),
    effectiveSamples: Math.floor(effectiveSize(bulk) ?? halves.length * halves[0].length),
  };
}

/** Batches in each half of a chain. */
const BATCHES = 3;

/**
 * The effective size by batch means. It is noisier than `effectiveSize`, but sees a faint, slow correlation
 * that the sum of lags cuts off. The last factor is (z / t)² at 95%, for a variance from so few batches.
 */
export function batchedSize(halves: Chains): number {
  const length = Math.floor(halves[0].length / BATCHES);
  if (length === 0) return 0;
  const means = halves.flatMap((half) =>
    Array.from({ length: BATCHES }, (_, b) => mean(half.subarray(b * length, (b + 1) * length))),
  );
  const spread = variance(means);
  if (spread === 0) return Infinity;
  return ((means.length * variances(halves).whole) / spread) * (1 - 2.4 / (means.length - 1));
}
