import type { EdgeSets, UnitSets } from "../model.js";
import type { Graph } from "./graph.js";

/** The network, folded into weighted sets of units. A set is cut when it holds two districts. */
export interface Links extends UnitSets {
  /** The number of the network's edges that touch each set. */
  weight: Int32Array;
  totalWeight: number;
}

/** For work that never asks how many edges a plan cuts. */
export const NO_LINKS: Links = {
  start: new Int32Array(1),
  members: new Int32Array(),
  weight: new Int32Array(),
  totalWeight: 0,
};

/** Folds the first `count` edges. */
export function compileLinks({ sets, set }: EdgeSets, count: number): Links {
  const weight = new Int32Array(sets.start.length - 1);
  for (let e = 0; e < count; e++) if (set[e] >= 0) weight[set[e]]++;
  const { start, members } = sets;
  return { start, members, weight, totalWeight: weight.reduce((total, edges) => total + edges, 0) };
}

/** For units without points: each pair of neighbours is a set, so that cut edges are adjacency cut edges. */
export function adjacencyLinks({ pairA, pairB }: Graph): Links {
  const start = Int32Array.from({ length: pairA.length + 1 }, (_, i) => 2 * i);
  const members = Int32Array.from({ length: 2 * pairA.length }, (_, i) => (i % 2 ? pairB : pairA)[i >> 1]);
  return { start, members, weight: new Int32Array(pairA.length).fill(1), totalWeight: pairA.length };
}

/** 1 where set `s` holds two districts, else 0. */
export function isSetCut(start: Int32Array, members: Int32Array, assignment: Uint16Array, s: number): number {
  const first = start[s];
  const district = assignment[members[first]];
  let differs = district ^ assignment[members[first + 1]];
  for (let m = start[s + 1] - 1; m > first + 1 && differs === 0; m--)
    differs = district ^ assignment[members[m]];
  return -differs >>> 31;
}

/** The edges of the network that a plan cuts. */
export function countCutEdges({ start, members, weight }: Links, assignment: Uint16Array): number {
  let cutEdges = 0;
  for (let s = 0; s < weight.length; s++) {
    if (weight[s]) cutEdges += weight[s] * isSetCut(start, members, assignment, s);
  }
  return cutEdges;
}
