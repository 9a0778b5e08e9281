import type { Bars, Edges, NetworkKind } from "../../model.js";
import { findCandidates, localAmong } from "../../network/candidates.js";
import { loopBasis, lostLoops } from "../../network/loops.js";
import { persistence } from "../../network/persistence.js";

export const NETWORK_TASKS = {
  persistence: (coordinates: Float64Array): Bars => persistence(coordinates),
  candidates: findCandidates,
  localAmong,
  lostLoops: (task: {
    kind: NetworkKind;
    coordinates: Float64Array;
    edges: Edges;
    cut: Uint8Array;
  }): number => lostLoops(loopBasis(task.coordinates, task.edges, task.cut.length, task.kind), task.cut),
};
