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

/** Apart from the samplers, whose code only workers need. */
export const PACES: Record<Method, Pace> = {
  recom: { blockSteps: recombinations, burnIn: ({ rules }) => 125 * rules.districts },
  reversible: { blockSteps: recombinations, burnIn: ({ rules }) => 250 * rules.districts },
  flip: { blockSteps: () => 2 ** 17, burnIn: ({ graph }) => Math.max(10_000, 100 * graph.size) },
};
