import type { Fits, Ranking } from "../../results.js";
import { flag, list, nullable, number, oneOf, pair, record } from "../codec.js";
import { maybe } from "./score.js";

export const place = {
  shareBelow: maybe,
  shareTied: maybe,
  shareInterval: nullable(pair(number)),
  standing: nullable(oneOf("low", "nearLow", "ordinary", "nearHigh", "high")),
};

export const mixture = list(record({ mean: number, variance: number, weight: number }));

export const ranking = record<Ranking>({
  reference: maybe,
  mean: number,
  sd: number,
  ...place,
  rHat: number,
  effectiveSamples: number,
  converged: flag,
  fits: nullable(
    record<Fits>({
      normal: record({ mean: number, variance: number, shareBelow: maybe }),
      skewNormal: record({ location: number, scale: number, shape: number, shareBelow: maybe }),
      mixture: record({ components: mixture, shareBelow: maybe }),
    }),
  ),
});
