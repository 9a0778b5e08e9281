/** Builds one variant of the data, and places the reference plan on each kind of its network. */

import { isInputError } from "../errors.js";
import { endpointSets } from "../geometry/edge-sets.js";
import type { Edges, EdgeSets, NetworkKind, Units } from "../model.js";
import { edgesOf, type Located } from "../network/candidates.js";
import { edgesWithin, epsilonAt } from "../network/epsilon.js";
import { persistence } from "../network/persistence.js";
import { isSetCut } from "../problem/links.js";
import { Random } from "../random.js";
import type { Settings } from "../settings.js";
import { tooFew } from "./enough.js";
import { keptRows, movePoints, pickPoints } from "./perturb.js";
import type { Change } from "./recipe.js";
import { byChain, cutCounts, placeAmong, type Placing, type Weighted } from "./rescore.js";
import { Cutter, ones, type Sliced } from "./sliced.js";
import { trails } from "./trails.js";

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
  /** The paper's edges among the study's own points, up to `reach`, with their sets under the cut rule. */
  known: { reach: number; edges: Edges; sets: EdgeSets } | null;
  reference: Uint16Array;
  sliced: Sliced;
}

export type Outcome =
  (Omit<Placing, "histogram" | "sd"> & { epsilon: number; edges: number }) | { reason: string };

/** Keys that keep these streams apart from the chains', which are named by seed, chain and block. */
const MOVED = 2 ** 30;
const DROPPED = 2 ** 30 + 1;

export const TOO_FEW = {
  links: "Its network has too few links to rank a plan.",
  counts: "The sampled plans cut too few different numbers of its links to rank a plan.",
};

/** A variant's points. `rows` are their rows among the study's own, where none has moved. */
export function variantPoints(
  task: Pick<VariantTask, "change" | "points" | "errors" | "units" | "settings">,
): Located & { rows?: Int32Array } {
  const { change, points, errors, units, settings } = task;
  const { kind, index, amount } = change;
  if (kind === "points") return points;
  if (kind === "moved") return movePoints(points, errors, units, new Random(settings.seed, MOVED, index));
  const share = kind === "dropped" ? amount! : 0;
  const rows = keptRows(points.unit.length, share, new Random(settings.seed, DROPPED, index));
  return { ...pickPoints(points, rows), rows };
}

/** Some of a network's edges, folded into weighted sets. */
type Part = Weighted & { edges: number };

function fold({ sets, set }: EdgeSets, count: number, includes?: (e: number) => boolean): Part {
  const weight = new Int32Array(sets.start.length - 1);
  let edges = 0;
  for (let e = 0; e < count; e++) {
    if (includes && !includes(e)) continue;
    edges++;
    if (set[e] >= 0) weight[set[e]]++;
  }
  return { ...sets, weight, edges };
}

/** An edge whose ends every plan parts is cut whatever lies between them, so it is not followed. */
function follow(task: VariantTask, { coordinates, unit }: Located, edges: Edges): Part[] {
  const { units, settings, sliced, reference } = task;
  const ends = endpointSets(unit, edges);
  const count = ends.set.length;
  if (!units.shapes || settings.cutRule !== "crossing") return [fold(ends, count)];
  const { start, members } = ends.sets;
  const cutter = new Cutter(sliced);
  const isParted = start
    .slice(1)
    .map(
      (_, s) => isSetCut(start, members, reference, s) && +(ones(cutter.cut(ends.sets, s)) === sliced.plans),
    );
  const isSettled = (e: number): boolean => ends.set[e] >= 0 && isParted[ends.set[e]] === 1;
  const open = <T extends Int32Array | Float64Array>(values: T): T =>
    values.filter((_, e) => !isSettled(e)) as T;
  const rest = { source: open(edges.source), target: open(edges.target), length: open(edges.length) };
  return [
    fold(ends, count, isSettled),
    fold(trails(units.shapes, { coordinates, unit }, rest), rest.source.length),
  ];
}

/** Following edges through the units takes most of the time, so those that are known are not followed again. */
function parts(
  task: VariantTask,
  points: ReturnType<typeof variantPoints>,
  kind: NetworkKind,
  epsilon: number,
): Part[] {
  const { known } = task;
  const { coordinates, rows } = points;
  if (!known || !rows || kind !== "paper") return follow(task, points, edgesOf(kind, coordinates, epsilon));
  const isKept = new Uint8Array(task.points.unit.length);
  for (const row of rows) isKept[row] = 1;
  const { source, target } = known.edges;
  const within = fold(
    known.sets,
    edgesWithin(known.edges, epsilon),
    (e) => !!(isKept[source[e]] & isKept[target[e]]),
  );
  if (epsilon <= known.reach) return [within];
  const all = edgesOf(kind, coordinates, epsilon);
  const from = edgesWithin(all, known.reach);
  const beyond = {
    source: all.source.subarray(from),
    target: all.target.subarray(from),
    length: all.length.subarray(from),
  };
  return [within, ...follow(task, points, beyond)];
}

function place({ sliced, reference }: VariantTask, network: Part[], epsilon: number): Outcome {
  const counts = new Float64Array(sliced.plans);
  let [edges, cutEdges] = [0, 0];
  for (const part of network) {
    edges += part.edges;
    part.weight.forEach(
      (weight, s) => (cutEdges += weight && weight * isSetCut(part.start, part.members, reference, s)),
    );
    cutCounts(sliced, part).forEach((count, plan) => (counts[plan] += count));
  }
  const { histogram, mean, shareBelow, shareTied, shareInterval, standing } = placeAmong(
    byChain(counts, sliced.lengths),
    cutEdges,
  );
  const lack = tooFew({ edges }, histogram);
  if (lack) return { reason: TOO_FEW[lack] };
  return { epsilon, edges, cutEdges, mean, shareBelow, shareTied, shareInterval, standing };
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
      return place(task, parts(task, points, kind, epsilon), epsilon);
    } catch (error) {
      return refusal(error);
    }
  });
}
