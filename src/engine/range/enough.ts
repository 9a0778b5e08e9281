/** What a count of cut links can and cannot tell. */

import type { NetworkReport } from "../results.js";
import type { NetworkDetail, RangeFindings, TooFew } from "../results/range.js";

export const FEWEST_LINKS = 20;
export const FEWEST_COUNTS = 5;

export const NO_DETAIL: NetworkDetail = { range: null, splits: [], places: null };

/** What a report holds until its range is known. */
export const NO_RANGE: RangeFindings = { ...NO_DETAIL, otherNetwork: null };

/**
 * Whether there is too little to rank a plan: a handful of links, or sampled plans that mostly tie.
 * @param network Null where neighbouring units are the links.
 * @param histogram The samples that have each number of cut edges.
 */
export function tooFew(
  network: Pick<NetworkReport, "edges"> | null,
  histogram: readonly { count: number }[],
): TooFew | null {
  if (network && network.edges < FEWEST_LINKS) return "links";
  const samples = histogram.reduce((total, { count }) => total + count, 0);
  const tied = histogram.some(({ count }) => 2 * count > samples);
  return histogram.length < FEWEST_COUNTS || tied ? "counts" : null;
}

/** Whether this is the paper's network and the mean sampled plan cuts over a third of its links. */
export function measuresCities(network: NetworkReport | null, mean: number): boolean {
  return network?.kind === "paper" && network.edges >= FEWEST_LINKS && 3 * mean > network.edges;
}
