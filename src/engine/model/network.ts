/** Finite bars of positive length, sorted by dimension, then birth, then death. */
export interface Bars {
  dimension: Uint8Array;
  birth: Float64Array;
  death: Float64Array;
}

/** Pairs of points with `source < target`, sorted by length, then source, then target. */
export interface Edges {
  source: Int32Array;
  target: Int32Array;
  length: Float64Array;
}

/** Distinct sets of units. Set `s` has `members[start[s]]` to `members[start[s + 1]]`, ascending. */
export interface UnitSets {
  start: Int32Array;
  members: Int32Array;
}

/** For each edge, the set of units that it touches: an index into `sets`, or -1 within one unit. */
export interface EdgeSets {
  sets: UnitSets;
  set: Int32Array;
}

/** Which pairs within ε are linked: all of them, or those of the Delaunay triangulation. */
export type NetworkKind = "paper" | "local";

export type CutRule = "crossing" | "endpoints";

/** Every edge up to a length that is at least ε, so that the network at any smaller ε is a prefix. */
export interface Candidates {
  kind: NetworkKind;
  reach: number;
  edges: Edges;
  endpoints: EdgeSets;
  /** Null where the units have no shapes. */
  crossing: EdgeSets | null;
  /** The loops that each number of first edges make. Null for the paper's network, whose bars tell. */
  loops: Int32Array | null;
}
