/** Builds one variant of the data, and places the reference plan on each kind of its network. */

import { isInputError } from "../errors.js";
import { crossingSets, endpointSets } from "../geometry/edge-sets.js";
import type { Edges, EdgeSets, NetworkKind, Units } from "../model.js";
import { edgesOf, type Located } from "../network/candidates.js";
import { epsilonAt } from "../network/epsilon.js";
import { persistence } from "../network/persistence.js";
import { isSetCut } from "../problem/links.js";
import { Random } from "../random.js";
import type { Settings } from "../settings.js";
import { tooFew } from "./enough.js";
import { keptRows, movePoints, pickPoints } from "./perturb.js";
import type { Change } from "./recipe.js";
import { byChain, cutCounts, placeAmong, type Placing } from "./rescore.js";
import type { Sliced } from "./sliced.js";

export interface VariantTask {
  change: Change;
  /** The study's own, or for the kind `points` the other ones. */
  points: Located;
  errors: Float64Array;
  units: Pick<Units, "shapes" | "centroids">;
  settings: Pick<Settings, "seed" | "percentile" | "epsilon" | "cutRule">;
  /** The study's own. */
  epsilon: number;
  kinds: NetworkKind[];
  reference: Uint16Array;
  sliced: Sliced;
}

export type Outcome =
  (Omit<Placing, "histogram" | "sd"> & { epsilon: number; edges: number }) | { reason: string };

/** Keys that keep these streams apart from the chains', which are named by seed, chain and block. */
const STREAMS = { moved: 2 ** 30, dropped: 2 ** 30 + 1 };

export const TOO_FEW = {
  links: "Its network has too few links to rank a plan.",
  counts: "The sampled plans cut too few different numbers of its links to rank a plan.",
};

export function variantPoints({
  change,
  points,
  errors,
  units,
  settings,
}: Pick<VariantTask, "change" | "points" | "errors" | "units" | "settings">): Located {
  const { kind, index, amount } = change;
  if (kind !== "moved" && kind !== "dropped") return points;
  const random = new Random(settings.seed, STREAMS[kind], index);
  return kind === "moved"
    ? movePoints(points, errors, units, random)
    : pickPoints(points, keptRows(points.unit.length, amount!, random));
}

function touched({ units, settings }: VariantTask, { coordinates, unit }: Located, edges: Edges): EdgeSets {
  return units.shapes && settings.cutRule === "crossing"
    ? crossingSets(units.shapes, coordinates, unit, edges)
    : endpointSets(unit, edges);
}

function place(task: VariantTask, points: Located, kind: NetworkKind, epsilon: number): Outcome {
  const { sets, set } = touched(task, points, edgesOf(kind, points.coordinates, epsilon));
  const weight = new Int32Array(sets.start.length - 1);
  for (const s of set) if (s >= 0) weight[s]++;
  const cutEdges = weight.reduce(
    (sum, w, s) => sum + w * isSetCut(sets.start, sets.members, task.reference, s),
    0,
  );
  const counts = byChain(cutCounts(task.sliced, { ...sets, weight }), task.sliced.lengths);
  const { histogram, mean, shareBelow, shareTied, shareInterval, standing } = placeAmong(counts, cutEdges);
  const lack = tooFew({ edges: set.length }, histogram);
  if (lack) return { reason: TOO_FEW[lack] };
  return { epsilon, edges: set.length, cutEdges, mean, shareBelow, shareTied, shareInterval, standing };
}

function refusal(error: unknown): Outcome {
  if (isInputError(error)) return { reason: error.message };
  throw error;
}

/** An outcome for each of the task's kinds of network. */
export function scoreVariant(task: VariantTask): Outcome[] {
  const { change, settings, kinds } = task;
  const points = variantPoints(task);
  let epsilon: number;
  try {
    epsilon =
      change.kind === "scale"
        ? change.amount! * task.epsilon
        : (settings.epsilon ?? epsilonAt(persistence(points.coordinates), settings.percentile));
  } catch (error) {
    return kinds.map(() => refusal(error));
  }
  return kinds.map((kind) => {
    try {
      return place(task, points, kind, epsilon);
    } catch (error) {
      return refusal(error);
    }
  });
}
