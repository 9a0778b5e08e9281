import type { CutRule, Recognised } from "../model.js";
import type { Method } from "../settings.js";
import type { NetworkReport } from "./network.js";
import type { RangeFindings, TooFew } from "./range.js";
import type { MixtureComponent, Ranking, Standing } from "./ranking.js";
import type { ScoreName, ScoreReport } from "./score.js";

/** Why a run has not converged: units that cannot move, no move at all, R-hat, or too few effective samples. */
export type Obstacle = "stuck" | "still" | "disagree" | "short";

/** What cut a run short: its time limit, or a request to stop. */
export type Interruption = "time" | "request";

export interface ChainReport {
  seed: number;
  /** "reference", "kmeans", "random", or the name of a plan. */
  start: string;
  steps: number;
  samples: number;
  mean: number;
  shareBelow: number | null;
}

/** What a result was computed from, as the methods note states it. */
export interface Methods {
  version: string;
  place: string | null;
  /** The names of the inputs. */
  sources: { units: string; table: string | null; points: string | null; plan: string | null };
  /** What was read from each. Empty in a study that an earlier release saved. */
  read: Recognised[];
  /** Whether the units are the Census Bureau's, from a pack or from its files. */
  census: boolean;
  units: number;
  network: NetworkReport | null;
  /** The rule in force, or "adjacency" where there are no points. */
  cutRule: CutRule | "adjacency";
  districts: number;
  tolerance: number;
  /** Null where the floor was given outright, or there is none. */
  compactnessSlack: number | null;
  compactnessFloor: number | null;
  /** The column of the regions that the sampler keeps whole where it can. */
  regions: string | null;
  method: Method;
  acceptedOnly: boolean;
  burnIn: number;
}

/** Where the reference plan stands in a second ensemble, sampled with no compactness floor. */
export interface WithoutFloor extends Pick<
  Ranking,
  "mean" | "shareBelow" | "shareInterval" | "standing" | "converged"
> {
  /** The share of the otherwise admissible proposals that the floor turned away in the study's own ensemble. */
  refused: number;
}

export interface SampleReport extends RangeFindings {
  reference: ScoreReport | null;
  best: ScoreReport;
  /** Steps after the burn-in, over all chains; with `acceptedOnly`, the accepted ones among them. */
  samples: number;
  acceptanceRate: number;
  mean: number;
  sd: number;
  shareBelow: number | null;
  shareTied: number | null;
  shareInterval: [number, number] | null;
  standing: Standing | null;
  histogram: { cutEdges: number; count: number }[];
  mixture: MixtureComponent[];
  rHat: number;
  effectiveSamples: number;
  converged: boolean;
  obstacle: Obstacle | null;
  /** Why there is too little to rank a plan by, however long the run. Then `standing` is null. */
  tooFew: TooFew | null;
  /** Names of the units that a flip can never move. */
  stuckUnits: string[];
  /** Why the run ended, or null for the interim report of a run that goes on. An interrupted run can be continued. */
  stopped: "steps" | "precision" | "budget" | Interruption | null;
  chains: ChainReport[];
  /** Every score that the data allows. An interim report has `cutEdges` and may lack the others. */
  scores: Partial<Record<ScoreName, Ranking>> & { cutEdges: Ranking };
  /** Where the compactness floor turned away most proposals, and once sampling has ended. */
  withoutFloor: WithoutFloor | null;
  methods: Methods;
  /** The verdict with its range, and the methods note, in English. */
  verdict: string;
  methodsNote: string;
  warnings: string[];
}
