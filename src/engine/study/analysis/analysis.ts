import type { Bars, Candidates, CutRule, Dataset, Plan } from "../../model.js";
import { edgesWithin, componentsAt, loopsAt } from "../../network/epsilon.js";
import type { Compared } from "../../places/places.js";
import { compileGraph, type Graph } from "../../problem/graph.js";
import { adjacencyLinks, compileLinks, type Links } from "../../problem/links.js";
import type { Problem } from "../../problem/problem.js";
import { compactnessFloor, districtCount, rulesFor } from "../../problem/rules.js";
import type { NetworkReport, ScoreReport } from "../../results.js";
import type { Saved, SavedEnsemble } from "../../saved/saved.js";
import { cutOffPoints, edgeCuts, type Network } from "../../scores/integrity.js";
import { labelPlan } from "../../scores/labels.js";
import { scorePlan } from "../../scores/score.js";
import type { Settings } from "../../settings.js";
import { runTask } from "../../worker/pool.js";

/** An ensemble, with the settings under which it holds and the sets by which it counts its cuts. */
export interface Carried {
  settings: Settings;
  sample: SavedEnsemble;
  candidates: Candidates | null;
}

/** The results of the stages that run in a worker. A new analysis takes over those that still hold. */
export interface Stages {
  dataset: Dataset;
  /** Null without points, like the two after it. */
  bars: Bars | null;
  candidates: Candidates | null;
  epsilon: number | null;
  /** Why no plan can be scored, for a bundled state that has no population yet. */
  lacking: Error | null;
  /** The saved study that the stages came from. */
  saved: Saved | null;
  /** One ensemble on each kind of network, once the study has been turned from one to the other. */
  carried?: Carried[];
}

const graphs = new WeakMap<Dataset, Graph>();

/** A dataset under one choice of settings, compiled. It never changes, and all of it is quick. */
export class Analysis {
  readonly dataset: Dataset;
  readonly graph: Graph;
  readonly links: Links;
  /** The edges of the network are the first `count` candidates. Null without points. */
  readonly edges: Network | null = null;
  readonly network: NetworkReport | null = null;
  /** The rule in force: units without shapes allow only `endpoints`. */
  readonly cutRule: CutRule | "adjacency" = "adjacency";
  /** The lowest admissible Polsby-Popper score, or null where the rule is off. */
  readonly floor: number | null;
  readonly referenceScore: ScoreReport | null;
  readonly warnings: string[];
  private referenceInFull: ScoreReport | null = null;

  constructor(
    readonly settings: Settings,
    readonly stages: Stages,
  ) {
    const { dataset, bars, candidates, epsilon, lacking } = stages;
    const { points, reference } = dataset;
    this.dataset = dataset;
    this.graph = graphs.get(dataset) ?? compileGraph(dataset);
    graphs.set(dataset, this.graph);
    this.warnings = [...dataset.warnings, ...(lacking ? [lacking.message] : [])];

    if (points && bars && candidates && epsilon !== null) {
      this.cutRule = candidates.crossing ? settings.cutRule : "endpoints";
      const count = edgesWithin(candidates.edges, epsilon);
      const sets = candidates[this.cutRule]!;
      const h1 = bars.dimension.reduce((sum, dimension) => sum + dimension, 0);
      this.edges = { ...candidates.edges, ...sets, count, pointUnit: points.unit };
      this.links = compileLinks(sets, count);
      this.network = {
        kind: candidates.kind,
        points: points.ids.length,
        epsilon,
        percentile: settings.epsilon === null ? settings.percentile : null,
        edges: count,
        components: componentsAt(bars, epsilon),
        loops: candidates.loops?.[count] ?? loopsAt(bars, epsilon),
        bars: { h0: bars.dimension.length - h1, h1 },
        standIn: points.standIn,
      };
    } else {
      this.links = adjacencyLinks(this.graph);
    }
    this.floor = compactnessFloor(this.graph, settings, reference);
    this.referenceScore = reference && !lacking ? this.score(reference) : null;
  }

  /** What a sampler needs. Throws where the number of districts cannot be told. */
  problem(districts?: number): Problem {
    const { graph, links, settings, dataset, stages } = this;
    if (stages.lacking) throw stages.lacking;
    districts ??= districtCount(graph, settings, dataset.reference);
    return { graph, links, rules: rulesFor(graph, districts, settings.tolerance, this.floor) };
  }

  /** A plan that the engine made. Its districts take the labels of the reference plan's that they most resemble. */
  sampledPlan(name: string, assignment: Uint16Array): Plan {
    return labelPlan(name, assignment, this.problem(), this.dataset.reference);
  }

  /** Every score but the lost loops. It is quick enough for each stroke in the editor. */
  score(plan: Plan): ScoreReport {
    const asked = this.settings.districts ?? plan.districts.length;
    return scorePlan(this.problem(plan.districts.length), this.edges, plan, asked, this.dataset.reference);
  }

  async scoreInFull(plan: Plan): Promise<ScoreReport> {
    const { dataset, network, cutRule: rule } = this;
    const isReference = plan === dataset.reference;
    if (isReference && this.referenceInFull) return structuredClone(this.referenceInFull);
    const score = this.score(plan);
    if (!this.edges || rule === "adjacency") return score;
    const { source, target, length, count, pointUnit } = this.edges;
    const edges = {
      source: source.slice(0, count),
      target: target.slice(0, count),
      length: length.slice(0, count),
    };
    const { coordinates } = dataset.points!;
    const { assignment } = plan;
    const lines = score.fit && (plan.fit ?? dataset.reference?.fit)?.lines;
    const [lostLoops, cutEdgesOnShapes] = await Promise.all([
      runTask("lostLoops", { kind: network!.kind, coordinates, edges, cut: this.cuts(plan) }),
      lines ? runTask("cutsOnLines", { lines, assignment, coordinates, pointUnit, edges, rule }) : null,
    ]);
    const full = { ...score, lostLoops, ...(lines && { fit: { ...score.fit!, cutEdgesOnShapes } }) };
    if (isReference) this.referenceInFull = structuredClone(full);
    return full;
  }

  /**
   * What the reference plan and an ensemble do to each edge. Null without points or such a plan.
   * @param shares For each set of the links, the share of the ensemble that cuts it.
   */
  compared(shares: Float64Array): Compared | null {
    const { dataset, edges } = this;
    const { reference: plan } = dataset;
    if (!edges || !plan) return null;
    const share = new Float64Array(edges.count).map((_, e) => (edges.set[e] < 0 ? 0 : shares[edges.set[e]]));
    return { dataset, plan, edges, cut: this.cuts(plan), share };
  }

  /** For each edge of the network, 1 where the plan cuts it. Empty without points. */
  cuts(plan: Plan): Uint8Array {
    return this.edges ? edgeCuts(this.edges, plan.assignment) : new Uint8Array();
  }

  /** For each point, 1 where the plan's cuts part it from the main piece of its district. */
  cutOff(plan: Plan): Uint8Array {
    return this.edges ? cutOffPoints(this.edges, plan.assignment) : new Uint8Array();
  }
}
