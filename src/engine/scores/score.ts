import type { Fit, Plan } from "../model.js";
import { connectedParts, type Graph } from "../problem/graph.js";
import { NO_LINKS } from "../problem/links.js";
import type { Problem } from "../problem/problem.js";
import { mendedScores } from "../problem/rules.js";
import type { DistrictScore, ScoreName, ScoreReport, Violation } from "../results.js";
import { districtPieces, edgeCuts, type Network } from "./integrity.js";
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

function countOnes(flags: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += flags[i];
  return count;
}

/** For each district, whether it has just the units that it was fitted with. */
function asFitted({ assignment, districts }: Plan, fit: Fit | null | undefined): boolean[] {
  const same = districts.map(() => fit?.connected.length === districts.length);
  fit?.assignment.forEach((fitted, u) => {
    if (fitted !== assignment[u]) same[fitted] = same[assignment[u]] = false;
  });
  return same;
}

/**
 * Scores a plan from scratch, but for its lost loops and the cuts on its true lines.
 * @param asked The number of districts that an admissible plan has.
 * @param reference A plan that was edited from this one keeps what is known of the districts that it leaves alone.
 */
export function scorePlan(
  problem: Problem,
  network: Network | null,
  plan: Plan,
  asked: number,
  reference?: Plan | null,
): ScoreReport {
  const fit = plan.fit ?? reference?.fit;
  const fitted = asFitted(plan, fit);
  const brokenByFitting: string[] = [];
  const unbalancedByFitting: string[] = [];
  const raggedByFitting: string[] = [];
  let mended: Float64Array | undefined;
  const { graph, rules } = problem;
  const partition = new Partition(network ? { ...problem, links: NO_LINKS } : problem, plan.assignment);
  const parts = districtParts(graph, plan.assignment, rules.districts);
  const cut = network && edgeCuts(network, plan.assignment);
  const pieces = cut ? districtPieces(network, cut, plan.assignment, rules.districts) : parts;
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
    if (!partition.isBalanced(d)) {
      const beyond = Math.max(rules.lower - population, population - rules.upper);
      if (fitted[d] && beyond <= fit!.leeway[d]) unbalancedByFitting.push(id);
      else breaks("population", deviation, rules.tolerance);
    }
    const contiguous = parts[d] === 1 || (fitted[d] && fit!.connected[d] === 1);
    if (!contiguous) breaks("contiguity", parts[d], 1);
    else if (parts[d] > 1) brokenByFitting.push(id);
    if (!partition.isCompact(d)) {
      if (fitted[d] && (mended ??= mendedScores(graph, plan))[d] >= rules.floor) raggedByFitting.push(id);
      else breaks("compactness", polsbyPopper, rules.floor);
    }
    return {
      id,
      population,
      deviation,
      polsbyPopper: graph.measured ? polsbyPopper : null,
      contiguous,
      pieces: pieces[d],
    };
  });

  const available = availableScores(graph);
  const measure = (name: ScoreName): number | null =>
    available.includes(name) ? MEASURES[name](partition) : null;
  return {
    name: plan.name,
    cutEdges: cut ? countOnes(cut) : partition.cutEdges,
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
    fit:
      fit && fitted.every(Boolean)
        ? {
            by: fit.by,
            splitUnits: fit.splitUnits,
            cutEdgesOnShapes: null,
            brokenByFitting,
            unbalancedByFitting,
            raggedByFitting,
          }
        : null,
  };
}
