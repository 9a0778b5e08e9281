import type { Standing } from "../results.js";

/** Chains have converged below this R-hat, with this many effective samples, as Vehtari et al. advise. */
export const MOST_R_HAT = 1.01;
export const FEWEST_EFFECTIVE_SAMPLES = 400;

/** A plan is unusual in this share of the ensemble at either end. */
export const TAIL = 0.025;

const Z_95 = 1.959964;

/** Wilson's 95% interval on a share. Unlike the plain one, it has a width at shares of 0 and 1. */
export function shareInterval(share: number, effectiveSamples: number): [number, number] {
  if (effectiveSamples <= 0) return [0, 1];
  const k = (Z_95 * Z_95) / effectiveSamples;
  const centre = (share + k / 2) / (1 + k);
  const half = Math.sqrt(k * Math.max(0, share * (1 - share)) + (k * k) / 4) / (1 + k);
  return [Math.max(0, Math.min(share, centre - half)), Math.min(1, Math.max(share, centre + half))];
}

/** The longer arm of an interval around a share. */
export function margin(share: number, [low, high]: readonly [number, number]): number {
  return Math.max(share - low, high - share);
}

/** Ties count against calling a plan unusual, at either end. */
export function standing(below: number, tied: number, effectiveSamples: number): Standing {
  const [belowLow, belowHigh] = shareInterval(below, effectiveSamples);
  const [atMostLow, atMostHigh] = shareInterval(below + tied, effectiveSamples);
  if (belowLow > 1 - TAIL) return "high";
  if (atMostHigh < TAIL) return "low";
  if (belowHigh > 1 - TAIL) return "nearHigh";
  return atMostLow < TAIL ? "nearLow" : "ordinary";
}
