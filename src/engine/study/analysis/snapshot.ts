import type { Bars, CutRule, Dataset, Edges, Plan } from "../../model.js";
import type { NetworkReport, ScoreReport } from "../../results.js";
import { stuckUnits } from "../../samplers/stuck.js";
import type { Settings } from "../../settings.js";
import type { Analysis } from "./analysis.js";

/**
 * A loaded study under one choice of settings: all that an element needs to draw it at once, with no promise to
 * wait for. It is replaced whenever a setting changes. Its arrays are the study's own, to be read and not altered.
 */
export interface Snapshot {
  readonly settings: Readonly<Settings>;
  /** The units, points, drawing and reference plan. It stays the same object until an input changes. */
  readonly dataset: Dataset;
  /** Null without points, like `network` and `edges`. */
  readonly bars: Bars | null;
  readonly network: NetworkReport | null;
  /** The network's edges are the first `count`. Those after them, up to `reach` metres, are found in advance. */
  readonly edges: (Edges & { count: number; reach: number }) | null;
  /** The rule in force. */
  readonly cutRule: CutRule | "adjacency";
  /** The lowest admissible Polsby-Popper score, or null where the rule is off. */
  readonly floor: number | null;
  readonly referenceScore: ScoreReport | null;
  /** Why no plan can be scored, for a bundled state that has no population. */
  readonly lacking: Error | null;
  /** What the user should know about the inputs and the network. */
  readonly warnings: readonly string[];
  /** Every score but the lost loops. */
  score(plan: Plan): ScoreReport;
  /** For each edge of the network, 1 where the plan cuts it. */
  cuts(plan: Plan): Uint8Array;
  /** For each point, 1 where the plan's cuts part it from the main piece of its district. */
  cutOff(plan: Plan): Uint8Array;
  /** The rows of the units that a single flip can never move. */
  stuckUnits(): number[];
}

export function snapshotOf(analysis: Analysis): Snapshot {
  const { settings, dataset, network, edges, cutRule, floor, referenceScore } = analysis;
  const { bars, candidates, lacking } = analysis.stages;
  return {
    settings,
    dataset,
    bars,
    network,
    edges: edges && {
      source: edges.source,
      target: edges.target,
      length: edges.length,
      count: edges.count,
      reach: candidates!.reach,
    },
    cutRule,
    floor,
    referenceScore,
    lacking,
    warnings: analysis.warnings,
    score: (plan) => analysis.score(plan),
    cuts: (plan) => analysis.cuts(plan),
    cutOff: (plan) => analysis.cutOff(plan),
    stuckUnits: () => Array.from(stuckUnits(analysis.problem())),
  };
}
