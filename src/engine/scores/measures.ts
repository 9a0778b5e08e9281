import type { Graph } from "../problem/graph.js";
import { SCORE_NAMES, type ScoreName } from "../results.js";
import type { Partition } from "./partition.js";

function lowestPolsbyPopper(plan: Partition): number {
  let lowest = Infinity;
  for (let d = 0; d < plan.area.length; d++) lowest = Math.min(lowest, plan.polsbyPopper(d));
  return lowest;
}

function largestDeviation({ population, problem }: Partition): number {
  const { ideal } = problem.rules;
  let largest = 0;
  for (let d = 0; d < population.length; d++) largest = Math.max(largest, Math.abs(population[d] - ideal));
  return largest / ideal;
}

function seats({ firstVotes, secondVotes }: Partition): number {
  let won = 0;
  for (let d = 0; d < firstVotes.length; d++) won += (1 + Math.sign(firstVotes[d] - secondVotes[d])) / 2;
  return won;
}

/** A losing party wastes all its votes, and a winning one those beyond half. */
function efficiencyGap({ firstVotes, secondVotes }: Partition): number {
  let gap = 0;
  let total = 0;
  for (let d = 0; d < firstVotes.length; d++) {
    const lead = firstVotes[d] - secondVotes[d];
    const cast = firstVotes[d] + secondVotes[d];
    gap += (Math.sign(lead) * cast) / 2 - lead;
    total += cast;
  }
  return total ? gap / total : 0;
}

function meanMedian({ firstVotes, secondVotes }: Partition): number {
  const shares = firstVotes.map((first, d) =>
    first + secondVotes[d] ? first / (first + secondVotes[d]) : 0.5,
  );
  shares.sort();
  const median = (shares[(shares.length - 1) >> 1] + shares[shares.length >> 1]) / 2;
  return median - shares.reduce((total, share) => total + share) / shares.length;
}

/** Each score of a plan as one number. None depends on how the districts are labelled. */
export const MEASURES: Record<ScoreName, (plan: Partition) => number> = {
  cutEdges: (plan) => plan.cutEdges,
  adjacencyCutEdges: (plan) => plan.adjacencyCutEdges,
  lowestPolsbyPopper,
  largestDeviation,
  splitRegions: (plan) => plan.splitRegions,
  seats,
  efficiencyGap,
  meanMedian,
};

/** The scores that the data allows. */
export function availableScores({ measured, region, votes }: Graph): ScoreName[] {
  const needs: Partial<Record<ScoreName, unknown>> = {
    lowestPolsbyPopper: measured,
    splitRegions: region,
    seats: votes,
    efficiencyGap: votes,
    meanMedian: votes,
  };
  return SCORE_NAMES.filter((name) => !(name in needs) || needs[name]);
}
