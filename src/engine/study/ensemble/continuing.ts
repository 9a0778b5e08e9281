import { emptyDraws, type Chain } from "../../ensemble/chain.js";
import type { ScoreName } from "../../results.js";

/** A chain to sample on, which leaves the stopped one as it was saved or reported. */
export function continuable(stopped: Chain): Chain {
  const chain = structuredClone(stopped);
  const { stride, length, step, scores } = chain.draws;
  const names = Object.keys(scores) as ScoreName[];
  // A saved chain has no room for more draws.
  const draws = emptyDraws(names, stride, Math.max(length, chain.spec.keep));
  draws.step.set(step.subarray(0, length));
  for (const name of names) draws.scores[name]!.set(scores[name]!.subarray(0, length));
  return { ...chain, draws: { ...draws, length } };
}
