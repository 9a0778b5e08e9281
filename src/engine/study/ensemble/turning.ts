/** Carries an ensemble over to the other kind of network, with the figures that its report already gave for that. */

import type { Chain } from "../../ensemble/chain.js";
import { ownFinding } from "../../range/findings.js";
import type { SampleReport, ScoreName } from "../../results.js";
import type { SavedEnsemble } from "../../saved/saved.js";
import type { Analysis } from "../analysis/analysis.js";
import type { Control } from "../runs/job.js";
import { interimReport, rankOn, worded } from "./findings.js";
import { rescoreOn, sliceKept } from "./range.js";

/** A chain whose samples are its kept plans alone, with these counts of cut edges. */
function thinned(chain: Chain, cutEdges: Float64Array, shares: Float64Array): Chain {
  const { plans, draws, state } = chain;
  const pick = (values: Float64Array): Float64Array =>
    Float64Array.from(plans, ({ sample }) => values[sample / draws.stride - 1]);
  const step = pick(draws.step);
  const scores = Object.fromEntries(
    Object.entries(draws.scores).map(([name, values]) => [name as ScoreName, pick(values)]),
  );
  const [counts, firstStep] = [new Map<number, number>(), new Map<number, number>()];
  let best = 0;
  cutEdges.forEach((count, i) => {
    if (!counts.has(count)) firstStep.set(count, step[i]);
    counts.set(count, (counts.get(count) ?? 0) + 1);
    if (count < cutEdges[best]) best = i;
  });
  return {
    ...chain,
    state: { ...state, recorded: plans.length },
    counts,
    firstStep,
    // Only their sum over the chains is ever read.
    setCuts: shares.map((share) => share * plans.length),
    draws: { stride: 1, length: plans.length, step, scores: { ...scores, cutEdges } },
    best: { cutEdges: cutEdges[best], assignment: Uint16Array.from(plans[best].assignment) },
    plans: plans.map(({ assignment }, i) => ({ sample: i + 1, assignment })),
  };
}

/** Whether an ensemble has all that it takes to be turned. */
export function canTurn({ chains, report }: SavedEnsemble): boolean {
  return (
    report.otherNetwork !== null &&
    chains.every(
      ({ plans, draws }) => plans.length > 0 && plans.every(({ sample }) => sample % draws.stride === 0),
    )
  );
}

/** @param analysis The ensemble's study, but on the other network. */
export async function turn(
  ensemble: SavedEnsemble,
  analysis: Analysis,
  control: Pick<Control, "step">,
): Promise<SavedEnsemble> {
  const { report: before, warnings } = ensemble;
  const { counts, shares } = await rescoreOn(
    analysis,
    (await sliceKept(analysis, ensemble.chains, control))!,
    control,
  );
  const chains = ensemble.chains.map((chain, i) => thinned(chain, counts[i], shares));
  const interim = interimReport(
    analysis,
    chains,
    await rankOn(analysis, chains, "cutEdges", control),
    warnings,
  );
  const best = chains.reduce((a, b) => (b.best.cutEdges < a.best.cutEdges ? b : a)).best.assignment;

  // Whether the chains have converged was settled on all their samples.
  const { converged, rHat, effectiveSamples } = before;
  const { mean, sd, shareBelow, shareTied, shareInterval, standing, ...rest } = before.otherNetwork!;
  const figures = { mean, sd, shareBelow, shareTied, shareInterval, standing };
  const { tooFew, histogram, withoutFloor, range, splits, places } = rest;
  const report: SampleReport = worded({
    ...before,
    reference: await analysis.scoreInFull(analysis.dataset.reference!),
    best: await analysis.scoreInFull(analysis.sampledPlan("best", best)),
    samples: histogram.reduce((total, { count }) => total + count, 0),
    ...figures,
    effectiveSamples: Math.min(effectiveSamples, interim.samples),
    tooFew,
    histogram,
    mixture: interim.mixture,
    chains: interim.chains,
    scores: { ...before.scores, cutEdges: { ...interim.scores.cutEdges, ...figures, rHat, converged } },
    methods: { ...before.methods, network: analysis.network },
    withoutFloor,
    range,
    splits,
    places,
    otherNetwork: ownFinding(before),
  });
  return { ...ensemble, chains, report };
}
