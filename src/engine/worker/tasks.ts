/**
 * The work that runs off the main thread. Every task is a function of its input alone and workers keep
 * nothing, so any worker can take any task, and can be ended between two.
 */

import { runChain } from "../ensemble/run.js";
import { runSearch } from "../ensemble/search.js";
import { crossingSets, endpointSets } from "../geometry/edge-sets.js";
import type { Bars, Candidates, Dataset, Edges, Plan, Shapes, Units } from "../model.js";
import { findEdges, reachWithin } from "../network/edges.js";
import { loopBasis, lostLoops } from "../network/loops.js";
import { persistence } from "../network/persistence.js";
import { loadDataset, type Extras, type LoadRequest } from "../read/dataset.js";
import { loadPlan } from "../read/plan.js";
import type { Source } from "../read/request.js";
import { sniffFile, type Sniffed } from "../read/sniff.js";
import { seekStart } from "../samplers/start/seek.js";
import { unpackStudy } from "../saved/unpack.js";
import { rank } from "../statistics/ranking.js";

/** Beyond ε, edges are found ahead of need only while there are no more than this. */
const SPARE_EDGES = 200_000;

function candidates(task: {
  coordinates: Float64Array;
  pointUnit: Int32Array;
  shapes: Shapes | null;
  epsilon: number;
  /** How far to look ahead, so that moving ε needs no worker. */
  wanted: number;
}): Candidates {
  const { coordinates, pointUnit, shapes, epsilon, wanted } = task;
  const reach = Math.max(epsilon, reachWithin(coordinates, wanted, SPARE_EDGES));
  const edges = findEdges(coordinates, reach);
  return {
    reach,
    edges,
    endpoints: endpointSets(pointUnit, edges),
    crossing: shapes && crossingSets(shapes, coordinates, pointUnit, edges),
  };
}

/** The second argument is there in the full worker only. A task that lacks it throws "NeedsExtras". */
export const CORE_TASKS = {
  dataset: (request: LoadRequest, extras?: Extras): Promise<Dataset> => loadDataset(request, extras),
  plan: (
    task: { source: Source; units: Units; options: LoadRequest["options"] },
    extras?: Extras,
  ): Promise<{ plan: Plan; warnings: string[] }> => loadPlan(task.source, task.units, task.options, extras),
  sniff: (source: Source, extras?: Extras): Promise<Sniffed> => sniffFile(source, extras),
  persistence: (coordinates: Float64Array): Bars => persistence(coordinates),
  candidates,
  lostLoops: (task: { coordinates: Float64Array; edges: Edges; cut: Uint8Array }): number =>
    lostLoops(loopBasis(task.coordinates, task.edges, task.cut.length), task.cut),
  seekStart,
  runChain,
  runSearch,
  rank,
  // Here, so that a baked page needs no second worker.
  unpackStudy,
};
