import type { Bars, Edges, NetworkKind } from "../../model.js";
import { cutsOnLines } from "../../fit/true-lines.js";
import { findCandidates, localAmong } from "../../network/candidates.js";
import { loopBasis, lostLoops } from "../../network/loops.js";
import { persistence } from "../../network/persistence.js";
import { townsOfPoints } from "../../places/naming.js";
import { rescore } from "../../range/rescore.js";
import { slicePlans } from "../../range/sliced.js";
import { scoreVariant } from "../../range/variant.js";

export const NETWORK_TASKS = {
  persistence: (coordinates: Float64Array): Bars => persistence(coordinates),
  candidates: findCandidates,
  localAmong,
  cutsOnLines,
  townsOfPoints,
  slicePlans,
  rescore,
  scoreVariant,
  lostLoops: (task: {
    kind: NetworkKind;
    coordinates: Float64Array;
    edges: Edges;
    cut: Uint8Array;
  }): number => lostLoops(loopBasis(task.coordinates, task.edges, task.cut.length, task.kind), task.cut),
};
