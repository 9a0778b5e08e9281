import type { Bars, Candidates, Edges, Shapes } from "../../model.js";
import { crossingSets, endpointSets } from "../../geometry/edge-sets.js";
import { findEdges, reachWithin } from "../../network/edges.js";
import { loopBasis, lostLoops } from "../../network/loops.js";
import { persistence } from "../../network/persistence.js";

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

export const NETWORK_TASKS = {
  persistence: (coordinates: Float64Array): Bars => persistence(coordinates),
  candidates,
  lostLoops: (task: { coordinates: Float64Array; edges: Edges; cut: Uint8Array }): number =>
    lostLoops(loopBasis(task.coordinates, task.edges, task.cut.length), task.cut),
};
