import { strideFor, type Draws } from "../ensemble/chain.js";
import type { Saved } from "./saved.js";

/** Draws over all chains. They serve the trace and the histograms of other scores than cut edges. */
const MOST_DRAWS = 2 ** 14;

function thinned({ stride, length, step, scores }: Draws, keep: number): Draws {
  const every = strideFor(length, keep);
  const kept = Math.floor(length / every);
  const pick = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: kept }, (_, i) => values[(i + 1) * every - 1]);
  return {
    stride: stride * every,
    length: kept,
    step: pick(step),
    scores: Object.fromEntries(Object.entries(scores).map(([name, values]) => [name, pick(values)])),
  };
}

/**
 * A study for readers to download: without the exact shapes, and without the columns that are not plans.
 * Scores need neither, since they come from the areas, borders and links that were measured on those shapes.
 */
export function lighten(saved: Saved): Saved {
  const { dataset, sample } = saved;
  const { units, planColumns, recognised } = dataset;
  const columns = Object.fromEntries(planColumns.map((name) => [name, units.columns[name]]));
  return {
    ...saved,
    dataset: {
      ...dataset,
      units: { ...units, shapes: null, columns },
      recognised: recognised.map((input) => ({ ...input, columns: Object.values(input.used) })),
    },
    sample: sample && {
      ...sample,
      chains: sample.chains.map((chain) => ({
        ...chain,
        draws: thinned(chain.draws, MOST_DRAWS / sample.chains.length),
      })),
    },
  };
}
