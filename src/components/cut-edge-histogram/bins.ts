import { tickStep } from "d3-array";
import type { Domain } from "../chart/plot.js";

/** The samples with a score of at least `from` and below `to`. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

export interface Binning {
  /** Those that hold a sample, rising. */
  bins: Bin[];
  width: number;
  /** The distance between possible values: 1 for counts, a half for seats with ties, else 0. */
  grain: number;
  total: number;
  /** The extent of the axis. A reference plan that lies beyond it is marked at its end. */
  domain: Domain;
}

/** The axis stretches towards a distant reference plan by at most this many times the bars' own extent. */
const STRETCH = 2;

/**
 * Groups a score's distinct values, rising, into about `most` bins. Every bin of a count holds as many
 * possible values as the next, and a bin starts at the reference plan, so each lies wholly below it or not.
 */
export function binValues(
  values: ArrayLike<number>,
  counts: ArrayLike<number>,
  { whole, reference, most }: { whole: boolean; reference: number | null; most: number },
): Binning {
  const [least, greatest] = [values[0], values[values.length - 1]];
  const halves = whole && [...Array.from(values), reference ?? 0].some((value) => !Number.isInteger(value));
  const grain = whole ? (halves ? 0.5 : 1) : 0;
  const span = Math.max(greatest - least, 4 * grain) || Math.abs(least) / 10 || 0.01;
  const [near, far] = [least - STRETCH * span, greatest + STRETCH * span];
  const marked = Math.min(far, Math.max(near, reference ?? least));
  const extent = Math.max(span, Math.max(greatest, marked) - Math.min(least, marked));
  const step = tickStep(0, extent, most);
  const width = step < 1 && whole ? grain : step;

  const origin = reference ?? 0;
  // Sums taken in another order differ in their last digits, and that must not move a tie.
  const index = (value: number) => Math.floor((value - origin) / width + 1e-9);
  const bins: Bin[] = [];
  let total = 0;
  for (let i = 0, last = NaN; i < values.length; i++) {
    const k = index(values[i]);
    const from = origin + k * width;
    if (k !== last)
      bins.push({ from: whole ? Math.max(0, from) : from, to: origin + (k + 1) * width, count: 0 });
    last = k;
    bins[bins.length - 1].count += counts[i];
    total += counts[i];
  }

  const low = Math.min(bins[0].from, marked) - grain / 2;
  const high = Math.max(bins[bins.length - 1].to - grain / 2, marked + grain / 2);
  const padding = Math.max((high - low) * 0.03, (span - (high - low)) / 2);
  // No count is negative, so its axis starts no lower than the edge of the bar at 0.
  const start = whole ? Math.max(low - padding, -grain / 2) : low - padding;
  return { bins, width, grain, total, domain: [start, high + padding] };
}
