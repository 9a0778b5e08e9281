import type { EdgeSets, UnitSets } from "../model.js";
import type { Graph } from "./graph.js";

/** The network, folded into weighted sets of units. A set is cut when it holds two districts. */
export interface Links extends UnitSets {
  /** The number of the network's edges that touch each set. */
  weight: Int32Array;
  totalWeight: number;
  /** Unit `u` is in the sets `unitSets[unitStart[u]]` to `unitSets[unitStart[u + 1]]`, less those of no weight. */
  unitStart: Int32Array;
  unitSets: Int32Array;
}

function indexByUnit({ start, members }: UnitSets, weight: Int32Array, units: number): Links {
  const unitStart = new Int32Array(units + 1);
  let totalWeight = 0;
  for (let s = 0; s < weight.length; s++) {
    totalWeight += weight[s];
    if (weight[s]) for (let m = start[s]; m < start[s + 1]; m++) unitStart[members[m] + 1]++;
  }
  for (let u = 0; u < units; u++) unitStart[u + 1] += unitStart[u];
  const next = unitStart.slice();
  const unitSets = new Int32Array(unitStart[units]);
  for (let s = 0; s < weight.length; s++) {
    if (weight[s]) for (let m = start[s]; m < start[s + 1]; m++) unitSets[next[members[m]]++] = s;
  }
  return { start, members, weight, totalWeight, unitStart, unitSets };
}

/** Folds the first `count` edges. */
export function compileLinks({ sets, set }: EdgeSets, count: number, units: number): Links {
  const weight = new Int32Array(sets.start.length - 1);
  for (let e = 0; e < count; e++) if (set[e] >= 0) weight[set[e]]++;
  return indexByUnit(sets, weight, units);
}

/** For units without points: each pair of neighbours is a set, so that cut edges are adjacency cut edges. */
export function adjacencyLinks({ pairA, pairB, size }: Graph): Links {
  const start = Int32Array.from({ length: pairA.length + 1 }, (_, i) => 2 * i);
  const members = Int32Array.from({ length: 2 * pairA.length }, (_, i) => (i % 2 ? pairB : pairA)[i >> 1]);
  return indexByUnit({ start, members }, new Int32Array(pairA.length).fill(1), size);
}

/** 1 where set `s` holds two districts, else 0. */
export function isSetCut(start: Int32Array, members: Int32Array, assignment: Uint16Array, s: number): number {
  const first = start[s];
  const district = assignment[members[first]];
  let differs = district ^ assignment[members[first + 1]];
  for (let m = first + 2; m < start[s + 1]; m++) differs |= district ^ assignment[members[m]];
  return -differs >>> 31;
}
