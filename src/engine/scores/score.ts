import type { Plan } from "../model.js";
import { connectedParts, type Graph } from "../problem/graph.js";
import type { Problem } from "../problem/problem.js";
import type { DistrictScore, ScoreName, ScoreReport, Violation } from "../results.js";
import { districtPieces, type Network } from "./integrity.js";
import { availableScores, MEASURES } from "./measures.js";
import { Partition } from "./partition.js";

/** The number of connected parts of each district. */
function districtParts(graph: Graph, assignment: Uint16Array, districts: number): Int32Array {
  const parts = new Int32Array(districts);
  let seen = 0;
  connectedParts(graph, assignment).part.forEach((part, u) => {
    if (part < seen) return;
    seen++;
    parts[assignment[u]]++;
  });
  return parts;
}

/**
 * Scores a plan from scratch, but for its lost loops.
 * @param asked The number of districts that an admissible plan has.
 */
export function scorePlan(problem: Problem, network: Network | null, plan: Plan, asked: number): ScoreReport {
  const { graph, rules } = problem;
  const partition = new Partition(problem, plan.assignment);
  const parts = districtParts(graph, plan.assignment, rules.districts);
  const pieces = network ? districtPieces(network, plan.assignment, rules.districts) : parts;
  const violations: Violation[] = [];
  if (asked !== rules.districts) {
    violations.push({ rule: "districts", district: null, value: rules.districts, bound: asked });
  }

  const districts = plan.districts.map((id, d): DistrictScore => {
    const population = partition.population[d];
    const deviation = (population - rules.ideal) / rules.ideal;
    const polsbyPopper = partition.polsbyPopper(d);
    const breaks = (rule: Violation["rule"], value: number, bound: number): number =>
      violations.push({ rule, district: id, value, bound });
    if (!partition.isBalanced(d)) breaks("population", deviation, rules.tolerance);
    if (parts[d] !== 1) breaks("contiguity", parts[d], 1);
    if (!partition.isCompact(d)) breaks("compactness", polsbyPopper, rules.floor);
    return {
      id,
      population,
      deviation,
      polsbyPopper: graph.measured ? polsbyPopper : null,
      contiguous: parts[d] === 1,
      pieces: pieces[d],
    };
  });

  const available = availableScores(graph);
  const measure = (name: ScoreName): number | null =>
    available.includes(name) ? MEASURES[name](partition) : null;
  return {
    name: plan.name,
    cutEdges: partition.cutEdges,
    adjacencyCutEdges: partition.adjacencyCutEdges,
    admissible: violations.length === 0,
    violations,
    pieces: pieces.reduce((total, count) => total + count, 0),
    lostLoops: null,
    lowestPolsbyPopper: measure("lowestPolsbyPopper"),
    largestDeviation: MEASURES.largestDeviation(partition),
    splitRegions: measure("splitRegions"),
    seats: measure("seats"),
    efficiencyGap: measure("efficiencyGap"),
    meanMedian: measure("meanMedian"),
    districts,
  };
}
