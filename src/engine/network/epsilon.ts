/** What the bars say of the network at one ε. Each answer is a binary search, quick enough for a drag. */
import { InputError } from "../errors.js";
import type { Bars, Edges } from "../model.js";

/** Each list ascends. */
interface Sorted {
  persistences: Float64Array;
  merges: Float64Array;
  loopBirths: Float64Array;
  loopDeaths: Float64Array;
}

const cache = new WeakMap<Bars, Sorted>();

function sorted(bars: Bars): Sorted {
  let lists = cache.get(bars);
  if (!lists) {
    const { dimension, birth, death } = bars;
    const firstLoop = countUpTo(dimension, 0);
    lists = {
      persistences: death.map((end, i) => end - birth[i]).sort(),
      merges: death.subarray(0, firstLoop),
      loopBirths: birth.subarray(firstLoop),
      loopDeaths: death.slice(firstLoop).sort(),
    };
    cache.set(bars, lists);
  }
  return lists;
}

/** How many of the ascending values are at most `limit`. */
function countUpTo(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A percentile, from 0 to 100, of the persistences of both dimensions, linearly interpolated. */
export function epsilonAt(bars: Bars, percentile: number): number {
  const { persistences } = sorted(bars);
  if (persistences.length === 0) {
    throw new InputError(
      "All the points are at one location, so they give no ε.",
      "Check the columns of longitude and latitude, or give points at two or more locations.",
    );
  }
  const position = (Math.min(Math.max(percentile, 0), 100) * (persistences.length - 1)) / 100;
  // Rounding must not put ε just under a bar's end, which would drop that bar's edge.
  const nearest = Math.round(position);
  if (Math.abs(position - nearest) < 1e-9) return persistences[nearest];
  const below = Math.floor(position);
  return persistences[below] + (position - below) * (persistences[below + 1] - persistences[below]);
}

/** The highest percentile whose ε is at most this one, or 0 where there is none. */
export function percentileAt(bars: Bars, epsilon: number): number {
  const { persistences } = sorted(bars);
  const above = countUpTo(persistences, epsilon);
  if (above === persistences.length) return 100;
  if (above === 0) return 0;
  const part = (epsilon - persistences[above - 1]) / (persistences[above] - persistences[above - 1]);
  return (100 * (above - 1 + part)) / (persistences.length - 1);
}

export function componentsAt(bars: Bars, epsilon: number): number {
  const { merges } = sorted(bars);
  return 1 + merges.length - countUpTo(merges, epsilon);
}

/** The rank of H1 of the flag complex. */
export function loopsAt(bars: Bars, epsilon: number): number {
  const { loopBirths, loopDeaths } = sorted(bars);
  return countUpTo(loopBirths, epsilon) - countUpTo(loopDeaths, epsilon);
}

/** The network at ε is this many of the first edges. */
export function edgesWithin(edges: Edges, epsilon: number): number {
  return countUpTo(edges.length, epsilon);
}
