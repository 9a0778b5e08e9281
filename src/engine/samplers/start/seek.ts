import { mendDistricts } from "../../problem/mend.js";
import type { Problem } from "../../problem/problem.js";
import { Random } from "../../random.js";
import { MEASURES } from "../../scores/measures.js";
import { Partition } from "../../scores/partition.js";
import { PACES } from "../pace.js";
import { kMeans } from "./kmeans.js";
import { randomTreePlan } from "./random-trees.js";
import { rebalance } from "./rebalance.js";
import { repair, totalFault } from "./repair.js";

/** Where an attempt begins: SRKMeans, random trees, or a plan to mend. */
export type Origin = "kmeans" | "random" | Uint16Array;

export interface Attempt {
  assignment: Uint16Array;
  admissible: boolean;
  /** How far the plan is from admissible, for choosing the nearest miss. */
  fault: number;
  largestDeviation: number;
  lowestPolsbyPopper: number;
}

/** Sets the streams of starts apart from those of chains. */
const STREAM = -1;

/** One short, bounded attempt at an admissible plan. The next attempt may go on from its result. */
export function seekStart(task: {
  problem: Problem;
  origin: Origin;
  seed: number;
  chain: number;
  attempt: number;
}): Attempt {
  const { problem, origin, seed, chain, attempt } = task;
  const { graph, rules } = problem;
  const random = new Random(seed, chain, attempt, STREAM);
  const rough =
    origin === "kmeans"
      ? kMeans(graph.centroids!, graph.population, rules.districts, random)
      : origin === "random"
        ? null
        : origin;
  const plan = new Partition(
    problem,
    (rough && mendDistricts(graph, rules.districts, rough)) ?? randomTreePlan(problem, random),
  );
  if (origin === "kmeans") rebalance(plan, random);
  repair(plan, random, Math.ceil(PACES.recom.blockSteps(problem) / 2));
  const fault = totalFault(plan);
  return {
    assignment: plan.assignment,
    admissible: fault === 0,
    fault,
    largestDeviation: MEASURES.largestDeviation(plan),
    lowestPolsbyPopper: MEASURES.lowestPolsbyPopper(plan),
  };
}
