import { probit } from "./distributions.js";

/** The distinct values of some chains, rising, and how often each occurs. */
export interface Levels {
  value: Float64Array;
  count: Float64Array;
  /** For each chain, each draw's place among the values. */
  level: Int32Array[];
}

function distinctValues(chains: readonly Float64Array[]): Float64Array {
  const values = new Float64Array(chains.reduce((total, { length }) => total + length, 0));
  let size = 0;
  // A chain repeats itself, which leaves much less to sort.
  for (const chain of chains) {
    for (let i = 0; i < chain.length; i++)
      if (i === 0 || chain[i] !== chain[i - 1]) values[size++] = chain[i];
  }
  values.subarray(0, size).sort();
  let kept = 0;
  for (let i = 0; i < size; i++) if (i === 0 || values[i] !== values[kept - 1]) values[kept++] = values[i];
  return values.slice(0, kept);
}

export function levelsOf(chains: readonly Float64Array[]): Levels {
  const value = distinctValues(chains);
  const count = new Float64Array(value.length);
  const level = chains.map((chain) => {
    const places = new Int32Array(chain.length);
    for (let i = 0, at = 0; i < chain.length; i++) {
      if (chain[i] !== value[at]) {
        at = 0;
        for (let left = value.length; left > 1; left -= left >> 1) {
          at += -(value[at + (left >> 1)] <= chain[i]) & (left >> 1);
        }
      }
      count[(places[i] = at)]++;
    }
    return places;
  });
  return { value, count, level };
}

/** Replaces each draw by the normal score of its rank. `groups` lists the levels by rank, those that tie together. */
function normalScores({ count, level }: Levels, groups: number[][]): Float64Array[] {
  const total = level.reduce((sum, { length }) => sum + length, 0);
  const score = new Float64Array(count.length);
  let before = 0;
  for (const group of groups) {
    const tied = group.reduce((sum, at) => sum + count[at], 0);
    const z = probit((before + (tied + 1) / 2 - 3 / 8) / (total + 1 / 4));
    for (const at of group) score[at] = z;
    before += tied;
  }
  return level.map((places) => {
    const scores = new Float64Array(places.length);
    for (let i = 0; i < places.length; i++) scores[i] = score[places[i]];
    return scores;
  });
}

/** The levels by their distance from the median of an even number of draws. */
function foldedGroups({ value, count }: Levels): number[][] {
  const half = count.reduce((sum, n) => sum + n) / 2;
  let down = 0;
  let reached = count[0];
  while (reached < half) reached += count[++down];
  let up = down + 1;
  const median = reached > half ? value[down] : (value[down] + value[up]) / 2;
  const groups: number[][] = [];
  while (down >= 0 || up < value.length) {
    const below = down >= 0 ? median - value[down] : Infinity;
    const above = up < value.length ? value[up] - median : Infinity;
    groups.push(below < above ? [down--] : above < below ? [up++] : [down--, up++]);
  }
  return groups;
}

/** Normal scores of the draws' ranks among all, and of the ranks of their distances from the median. */
export function rankNormalise(halves: readonly Float64Array[]): {
  bulk: Float64Array[];
  folded: Float64Array[];
} {
  const levels = levelsOf(halves);
  const rising = Array.from(levels.value, (_, at) => [at]);
  return { bulk: normalScores(levels, rising), folded: normalScores(levels, foldedGroups(levels)) };
}
