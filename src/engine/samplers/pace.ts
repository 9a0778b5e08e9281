import type { Problem } from "../problem/problem.js";
import type { Method } from "../settings.js";

export interface Pace {
  /** Steps that take up to about ten milliseconds. */
  blockSteps(problem: Problem): number;
  /** The default burn-in. */
  burnIn(problem: Problem): number;
}

/** A step costs about the number of units in two districts, and never less than that of twenty. */
function recombinations({ graph, rules }: Problem): number {
  const steps = 150_000 / Math.max(20, (2 * graph.size) / rules.districts);
  return 2 ** (31 - Math.clz32(Math.max(1, steps)));
}

/** Enough that scoring the plan at the end costs little beside them, and too few for the chain to forget much. */
export function sweepsInRound(districts: number): number {
  return Math.min(20, 8 + Math.floor(districts / 4));
}

/** Those that `auto` makes below the floor are not counted. */
export function visitsInRound(districts: number): number {
  return districts * sweepsInRound(districts);
}

/** Whether a method's step is a round of visits, and not one proposal. */
export function runsInRounds(method: Method): boolean {
  return method === "auto" || method === "cycle";
}

/** Whether a method's intervals allow for slow correlation, and its checks follow closely. The others keep their results. */
export function isGuarded(method: Method): boolean {
  return runsInRounds(method) || method === "smc";
}

/** Whether a method avoids splitting regions, and does not only count them. */
export function keepsRegions(method: Method): boolean {
  return method === "recom" || method === "auto";
}

/** A visit costs about a fifth of a recombination, and never less than one of forty units. With regions it is a whole one. */
function rounds({ graph, rules }: Problem): number {
  const visits =
    (graph.region ? 150_000 : 500_000) /
    Math.max(graph.region ? 40 : 200, (2 * graph.size) / rules.districts);
  return Math.max(1, Math.round(visits / visitsInRound(rules.districts)));
}

const ROUNDS: Pace = {
  blockSteps: rounds,
  burnIn: (problem) => Math.max(60, rounds(problem)),
};

/** The most districts that a step of `smc` redraws, and its particles. */
export const SMC = { group: 4, particles: 8 };

/** Each particle draws a tree of the whole group, then one of a district fewer, and so on down to two. */
function groups({ graph, rules }: Problem): number {
  const group = Math.min(SMC.group, rules.districts);
  const districts = SMC.particles * ((group * (group + 1)) / 2 - 1);
  return Math.max(1, Math.round(150_000 / (districts * Math.max(20, graph.size / rules.districts))));
}

/** Apart from the samplers, whose code only workers need. */
export const PACES: Record<Method, Pace> = {
  recom: { blockSteps: recombinations, burnIn: ({ rules }) => 125 * rules.districts },
  reversible: { blockSteps: recombinations, burnIn: ({ rules }) => 250 * rules.districts },
  flip: { blockSteps: () => 2 ** 17, burnIn: ({ graph }) => Math.max(10_000, 100 * graph.size) },
  auto: ROUNDS,
  cycle: ROUNDS,
  smc: { blockSteps: groups, burnIn: ({ rules }) => 20 * rules.districts },
};
