/** Turns chains into a report. */

import type { Chain } from "../../ensemble/chain.js";
import { bestOf, histogramOf, sampleCount, seriesOf } from "../../ensemble/pooled.js";
import type { Plan, Role } from "../../model.js";
import { NO_RANGE, tooFew } from "../../range/enough.js";
import { methodsNote } from "../../report/methods-note.js";
import { wholeVerdict, type Findings } from "../../report/verdict.js";
import { runWarnings } from "../../report/warnings.js";
import type { Methods, Obstacle, Ranking, SampleReport, ScoreName } from "../../results.js";
import { keepsRegions } from "../../samplers/pace.js";
import { stuckUnits } from "../../samplers/stuck.js";
import { availableScores } from "../../scores/measures.js";
import { moments, sharesAt } from "../../statistics/histogram.js";
import { MOST_R_HAT } from "../../statistics/standing.js";
import { VERSION } from "../../version.js";
import { runTask } from "../../worker/pool.js";
import type { Analysis } from "../analysis/analysis.js";
import type { Control } from "../runs/job.js";

/** The reference plan's score, where it has as many districts as the ensemble's plans. */
function referenceValue({ referenceScore }: Analysis, score: ScoreName): number | null {
  return referenceScore?.violations.every(({ rule }) => rule !== "districts") ? referenceScore[score] : null;
}

export function rankOn(
  analysis: Analysis,
  chains: readonly Chain[],
  score: ScoreName,
  control: Pick<Control, "step">,
): Promise<Ranking> {
  const task = {
    series: seriesOf(chains, score),
    histogram: score === "cutEdges" ? histogramOf(chains, score) : undefined,
    reference: referenceValue(analysis, score),
  };
  return control.step((signal) => runTask("rank", task, signal));
}

export function hasMoved(chains: readonly Chain[]): boolean {
  return chains.some(({ state }) => state.moves > 0);
}

function methodsOf(analysis: Analysis, { spec }: Chain): Methods {
  const { dataset, settings, network, cutRule, floor } = analysis;
  const source = (role: Role): string | null =>
    dataset.recognised.flatMap((input) => (input.role === role ? input.name : [])).join(", ") || null;
  return {
    version: VERSION,
    place: dataset.place,
    sources: {
      units: source("units") ?? "",
      table: source("table"),
      points: source("points"),
      plan: dataset.reference?.name ?? null,
    },
    // A report is published, and the names of columns that were not used may be private.
    read: dataset.recognised.map((input) => ({ ...input, columns: [] })),
    census: !!dataset.census,
    units: analysis.graph.size,
    network,
    cutRule,
    districts: analysis.problem().rules.districts,
    tolerance: settings.tolerance,
    compactnessSlack: floor !== null && settings.compactnessFloor === null ? settings.compactnessSlack : null,
    compactnessFloor: floor,
    regions: keepsRegions(spec.method) ? (dataset.regions?.column ?? null) : null,
    method: spec.method,
    acceptedOnly: spec.acceptedOnly,
    burnIn: spec.burnIn,
  };
}

function obstacleOf(chains: readonly Chain[], ranking: Ranking, stuck: boolean): Obstacle | null {
  if (stuck) return "stuck";
  if (!hasMoved(chains)) return "still";
  if (ranking.converged) return null;
  // R-hat is noise on a handful of draws, so those are too few, not at odds.
  return ranking.rHat >= MOST_R_HAT && chains.every(({ draws }) => draws.length >= 100)
    ? "disagree"
    : "short";
}

function bestPlan(analysis: Analysis, chains: readonly Chain[]): Plan {
  return analysis.sampledPlan("best", bestOf(chains).assignment);
}

/** The report as the chains stand, from the cut edges alone. */
export function interimReport(
  analysis: Analysis,
  chains: readonly Chain[],
  ranking: Ranking,
  warnings: readonly string[],
): SampleReport {
  const stuck = chains[0].spec.method === "flip" ? stuckUnits(analysis.problem()) : [];
  const obstacle = obstacleOf(chains, ranking, stuck.length > 0);
  const histogram = histogramOf(chains, "cutEdges");
  const total = (count: (chain: Chain) => number): number =>
    chains.reduce((sum, chain) => sum + count(chain), 0);
  const { mean, sd, shareBelow, shareTied, shareInterval, rHat, effectiveSamples, reference } = ranking;
  const counts = Array.from(histogram.value, (cutEdges, i) => ({ cutEdges, count: histogram.count[i] }));
  const few = tooFew(analysis.network, counts);
  const settled = { ...ranking, converged: !obstacle, standing: obstacle || few ? null : ranking.standing };
  return worded({
    reference: analysis.referenceScore,
    best: analysis.score(bestPlan(analysis, chains)),
    samples: sampleCount(chains),
    acceptanceRate: total(({ state }) => state.accepted) / total(({ state }) => state.step),
    mean,
    sd,
    shareBelow,
    shareTied,
    shareInterval,
    standing: settled.standing,
    histogram: counts,
    mixture: ranking.fits?.mixture.components ?? [{ mean, variance: 0, weight: 1 }],
    rHat,
    effectiveSamples,
    converged: !obstacle,
    obstacle,
    // Chains that have yet to mix may meet more counts.
    tooFew: few === "counts" && obstacle ? null : few,
    stuckUnits: stuck.map((unit) => analysis.dataset.units.names[unit]),
    stopped: null,
    chains: chains.map((chain) => {
      const own = histogramOf([chain], "cutEdges");
      return {
        seed: chain.spec.seed,
        start: chain.start,
        steps: chain.state.step,
        samples: chain.state.recorded,
        mean: moments(own).mean,
        shareBelow: reference === null ? null : sharesAt(own, reference).below,
      };
    }),
    scores: { cutEdges: settled },
    ...NO_RANGE,
    withoutFloor: null,
    methods: methodsOf(analysis, chains[0]),
    warnings: [...warnings],
  });
}

const UNRANKED: Ranking = {
  reference: null,
  mean: NaN,
  sd: NaN,
  shareBelow: null,
  shareTied: null,
  shareInterval: null,
  standing: null,
  rHat: NaN,
  effectiveSamples: 0,
  converged: false,
  fits: null,
};

/** The report of a run that was stopped before each chain had a sample. */
export function emptyReport(
  analysis: Analysis,
  chains: readonly Chain[],
  warnings: readonly string[],
): SampleReport {
  const report = interimReport(analysis, chains, UNRANKED, warnings);
  return { ...report, samples: 0, histogram: [], mixture: [] };
}

export function worded(findings: Findings): SampleReport {
  return { ...findings, verdict: wholeVerdict(findings), methodsNote: methodsNote(findings) };
}

/** Completes an interim report with the other scores, the lost loops and what the diagnostics call for. */
export async function finalReport(
  analysis: Analysis,
  chains: readonly Chain[],
  interim: SampleReport,
  stopped: SampleReport["stopped"],
  control: Pick<Control, "step">,
): Promise<SampleReport> {
  const others = interim.samples > 0 ? availableScores(analysis.graph).slice(1) : [];
  const { reference } = analysis.dataset;
  const [best, referenceScore, ...rankings] = await Promise.all([
    analysis.scoreInFull(bestPlan(analysis, chains)),
    reference && analysis.scoreInFull(reference),
    ...others.map((score) => rankOn(analysis, chains, score, control)),
  ]);
  const scores = { ...interim.scores };
  rankings.forEach((ranking, i) => {
    // Chains that have not mixed on one score cannot be trusted on another.
    const converged = ranking.converged && interim.converged;
    scores[others[i]] = { ...ranking, converged, standing: converged ? ranking.standing : null };
  });
  const findings = { ...interim, best, reference: referenceScore, scores, stopped };
  return worded({
    ...findings,
    warnings: [...interim.warnings, ...runWarnings(findings, analysis.settings.precision)],
  });
}
