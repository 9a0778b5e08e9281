/** Scores one ensemble on variants of the data and on the other network, and finds the places behind the verdict. */

import type { Chain } from "../../ensemble/chain.js";
import { setShares } from "../../ensemble/pooled.js";
import { isInputError } from "../../errors.js";
import type { NetworkKind } from "../../model.js";
import { findPlaces } from "../../places/summary.js";
import { NO_RANGE, tooFew } from "../../range/enough.js";
import { ownFinding } from "../../range/findings.js";
import { pointErrors, recipe, type Change } from "../../range/recipe.js";
import { placeAmong, type Rescored } from "../../range/rescore.js";
import type { Sliced } from "../../range/sliced.js";
import { spread } from "../../range/spread.js";
import { TOO_FEW, type Outcome } from "../../range/variant.js";
import type { Findings } from "../../report/verdict.js";
import type { NetworkFinding, RangeFindings } from "../../results.js";
import { runTask } from "../../worker/pool.js";
import { IN_NODE } from "../../worker/routes.js";
import type { Analysis } from "../analysis/analysis.js";
import { onNetwork } from "../analysis/edges.js";
import type { Control } from "../runs/job.js";

type Stepper = Pick<Control, "step">;

/** Beyond this many links, the paper's network is not scored for a study of the local one. */
const MOST_OTHER_LINKS = 1_000_000;
const LANES = 8;
/** A variant takes up to a kilobyte for each link while it is scored, and a phone has many cores and little memory. */
const LINKS_AT_ONCE_IN_A_PAGE = 300_000;

/** The kept plans, ready to be scored. Null where a chain was stored without its own. */
export async function sliceKept(
  analysis: Analysis,
  chains: readonly Chain[],
  control: Stepper,
): Promise<Sliced | null> {
  if (chains.some(({ plans }) => plans.length === 0)) return null;
  const task = {
    chains: chains.map(({ plans }) => plans.map(({ assignment }) => assignment)),
    districts: analysis.problem().rules.districts,
  };
  return control.step((signal) => runTask("slicePlans", task, signal));
}

export function rescoreOn(
  analysis: Analysis,
  sliced: Sliced,
  control: Stepper,
  shares?: Float64Array,
): Promise<Rescored> {
  const { start, members, weight } = analysis.links;
  return control.step((signal) =>
    runTask("rescore", { sliced, links: { start, members, weight }, shares }, signal),
  );
}

/** The study on the other kind of network, or why that cannot be had. */
async function onOtherNetwork(analysis: Analysis, control: Stepper): Promise<Analysis | string> {
  const kind = analysis.network!.kind === "paper" ? "local" : "paper";
  try {
    return await control.step((signal) => onNetwork(analysis, kind, MOST_OTHER_LINKS, signal));
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
}

async function findingOn(
  other: Analysis,
  sliced: Sliced,
  converged: boolean,
  control: Stepper,
): Promise<NetworkFinding> {
  const { counts, shares, chance } = await rescoreOn(other, sliced, control);
  const placing = placeAmong(counts, other.referenceScore!.cutEdges);
  const lack = tooFew(other.network, placing.histogram);
  return {
    network: other.network!,
    ...placing,
    standing: converged && !lack ? placing.standing : null,
    tooFew: lack,
    withoutFloor: null,
    range: null,
    ...(lack ? { splits: [], places: null } : findPlaces(other.compared(shares)!, chance)),
  };
}

/** A finding as a variant in the other network's range. */
function asOutcome(finding: NetworkFinding | string): Outcome {
  if (typeof finding === "string") return { reason: finding };
  if (finding.tooFew) return { reason: TOO_FEW[finding.tooFew] };
  const { network, cutEdges, mean, shareBelow, shareTied, shareInterval, standing } = finding;
  const { epsilon, edges } = network;
  return { epsilon, edges, cutEdges, mean, shareBelow, shareTied, shareInterval, standing };
}

function tryChange(
  analysis: Analysis,
  change: Change,
  kinds: NetworkKind[],
  sliced: Sliced,
  control: Stepper,
): Promise<Outcome[]> {
  const { dataset, settings, network } = analysis;
  const { seed, percentile, epsilon, cutRule, pointError } = settings;
  const points = change.kind === "points" ? dataset.otherPoints![change.index].points : dataset.points!;
  const { kind, reach, edges } = analysis.stages.candidates!;
  const { sets, set } = analysis.edges!;
  const reuses = kind === "paper" && (change.kind === "dropped" || change.kind === "scale");
  const task = {
    change,
    known: reuses ? { reach, edges, sets: { sets, set } } : null,
    points: { coordinates: points.coordinates, unit: points.unit },
    errors: pointErrors(points, pointError),
    units: { shapes: dataset.units.shapes, centroids: dataset.units.centroids },
    settings: { seed, percentile, epsilon, cutRule },
    epsilon: network!.epsilon,
    kinds,
    reference: dataset.reference!.assignment,
    sliced,
  };
  return control.step((signal) => runTask("scoreVariant", task, signal));
}

/** How many variants are scored at a time, since the task for each holds a copy of the shapes and the plans. */
function lanesFor({ network }: Analysis): number {
  return IN_NODE ? LANES : Math.max(1, Math.min(LANES, Math.floor(LINKS_AT_ONCE_IN_A_PAGE / network!.edges)));
}

async function inLanes<T, R>(
  lanes: number,
  items: readonly T[],
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    for (let i = next++; i < items.length; i = next++) results[i] = await work(items[i]);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return results;
}

/** The range and the places, on both networks. It takes no step of any chain. */
export async function findRange(
  analysis: Analysis,
  chains: readonly Chain[],
  report: Findings,
  control: Stepper,
): Promise<RangeFindings> {
  const own = ownFinding(report);
  if (!own) return NO_RANGE;
  const shares = setShares(chains);
  const sliced = await sliceKept(analysis, chains, control);
  const chance = sliced && !own.tooFew ? (await rescoreOn(analysis, sliced, control, shares)).chance : null;
  const found = { ...NO_RANGE, ...(!own.tooFew && findPlaces(analysis.compared(shares)!, chance)) };
  const changes = recipe(analysis.dataset, analysis.settings);
  // A baked study has lost the shapes that new links would have to be followed through.
  const isBaked = analysis.cutRule === "crossing" && !analysis.dataset.units.shapes;
  if (!sliced || changes.length === 0 || isBaked) return found;

  const turned = await onOtherNetwork(analysis, control);
  const other =
    typeof turned === "string" ? turned : await findingOn(turned, sliced, report.converged, control);
  // The variants are the same from either network, and the paper's has edges that they can use again.
  const base = typeof turned !== "string" && turned.network!.kind === "paper" ? turned : analysis;
  const ranked = [own, other].filter(
    (finding) => typeof finding !== "string" && !finding.tooFew,
  ) as NetworkFinding[];
  const kinds = ranked.map(({ network }) => network.kind);
  const outcomes = await inLanes(lanesFor(base), changes, async (change) =>
    change.kind === "network" || kinds.length === 0
      ? ranked.map((finding) => asOutcome(finding === own ? other : own))
      : tryChange(base, change, kinds, sliced, control),
  );
  const rangeOf = (finding: NetworkFinding): RangeFindings["range"] => {
    const at = ranked.indexOf(finding);
    if (at < 0) return null;
    const label = finding.network.kind === "paper" ? "the local network" : "the paper's network";
    const tried = changes.map((change, i) => ({
      change: change.kind === "network" ? { ...change, label } : change,
      outcome: outcomes[i][at],
    }));
    return spread(finding, tried, sliced.plans);
  };
  return {
    ...found,
    range: rangeOf(own),
    otherNetwork: typeof other === "string" ? null : { ...other, range: rangeOf(other) },
  };
}

/** A report's finding on the other network, completed from an ensemble that was sampled without the floor. */
export async function otherWithoutFloor(
  { otherNetwork, withoutFloor }: Findings,
  floorless: { analysis: Analysis; chains: readonly Chain[] } | null,
  control: Stepper,
): Promise<NetworkFinding | null> {
  if (!otherNetwork || otherNetwork.tooFew || !withoutFloor || !floorless) return otherNetwork;
  const sliced = await sliceKept(floorless.analysis, floorless.chains, control);
  const other = await onOtherNetwork(floorless.analysis, control);
  if (!sliced || typeof other === "string") return otherNetwork;
  const { refused, converged } = withoutFloor;
  const { mean, shareBelow, shareInterval, standing } = await findingOn(other, sliced, converged, control);
  return { ...otherNetwork, withoutFloor: { refused, mean, shareBelow, shareInterval, standing, converged } };
}
