/** Finds a network's edges and the units that each touches. */
import { InputError } from "../errors.js";
import { crossingSets, endpointSets } from "../geometry/edge-sets.js";
import type { Candidates, Edges, EdgeSets, NetworkKind, Points, Shapes } from "../model.js";
import { whole } from "../text.js";
import { findEdges, reachWithin } from "./edges.js";
import { localEdges, loopCounts } from "./local.js";

export type Located = Pick<Points, "coordinates" | "unit">;

/** Beyond ε, edges are found ahead of need only while there are no more than this. */
const SPARE_EDGES = 200_000;

export function edgesOf(kind: NetworkKind, coordinates: Float64Array, reach: number): Edges {
  return (kind === "local" ? localEdges : findEdges)(coordinates, reach);
}

/** The sets of some edges alone, given by their rows. */
export function pickSets({ sets, set }: EdgeSets, rows: Int32Array): EdgeSets {
  const renumbered = new Int32Array(sets.start.length - 1).fill(-1);
  const start = [0];
  const members: number[] = [];
  const picked = rows.map((row) => {
    const s = set[row];
    if (s < 0) return -1;
    if (renumbered[s] < 0) {
      for (let m = sets.start[s]; m < sets.start[s + 1]; m++) members.push(sets.members[m]);
      renumbered[s] = start.push(members.length) - 2;
    }
    return renumbered[s];
  });
  return { sets: { start: Int32Array.from(start), members: Int32Array.from(members) }, set: picked };
}

/** The row of each of `some` among `all`, which include them. */
export function rowsAmong(some: Edges, all: Edges): Int32Array {
  const rows = new Int32Array(some.source.length);
  const pair = ({ source, target }: Edges, e: number): number => source[e] * 2 ** 26 + target[e];
  const wanted = new Map(Array.from(rows, (_, e) => [pair(some, e), e]));
  for (let row = 0; row < all.source.length; row++) {
    const e = wanted.get(pair(all, row));
    if (e !== undefined) rows[e] = row;
  }
  return rows;
}

export function findCandidates(task: {
  kind: NetworkKind;
  points: Located;
  shapes: Shapes | null;
  epsilon: number;
  /** How far to look ahead, so that moving ε needs no worker. */
  wanted: number;
  /** The most edges that are worth finding. */
  most?: number;
}): Candidates {
  const { kind, points, shapes, epsilon, wanted } = task;
  const { coordinates, unit } = points;
  if (task.most && kind === "paper" && reachWithin(coordinates, epsilon, task.most) < epsilon) {
    throw new InputError(
      `The paper's network would have more than ${whole(task.most)} links.`,
      "Give --network paper to score it all the same.",
    );
  }
  const reach = Math.max(epsilon, kind === "local" ? wanted : reachWithin(coordinates, wanted, SPARE_EDGES));
  const edges = edgesOf(kind, coordinates, reach);
  return {
    kind,
    reach,
    edges,
    endpoints: endpointSets(unit, edges),
    crossing: shapes && crossingSets(shapes, coordinates, unit, edges),
    loops: kind === "local" ? loopCounts(unit.length, edges) : null,
  };
}

/** The local network's candidates from among the paper's, for a study that was stored without its shapes. */
export function localAmong({ points, paper }: { points: Located; paper: Candidates }): Candidates {
  const edges = localEdges(points.coordinates, paper.reach);
  const rows = rowsAmong(edges, paper.edges);
  return {
    kind: "local",
    reach: paper.reach,
    edges,
    endpoints: pickSets(paper.endpoints, rows),
    crossing: paper.crossing && pickSets(paper.crossing, rows),
    loops: loopCounts(points.unit.length, edges),
  };
}
