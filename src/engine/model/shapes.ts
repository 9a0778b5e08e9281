/**
 * Multipolygons, one for each unit, laid out flat. Unit `u` has the polygons `unitStart[u]` to
 * `unitStart[u + 1]`, and so on down to rings and vertices. Rings are closed. A polygon's first ring is its
 * outer one and runs counter-clockwise (RFC 7946); holes run clockwise. Where the units straddle 180°,
 * longitudes run on below -180 so that they are continuous, and points do the same.
 */
export interface Shapes {
  coordinates: Float64Array;
  ringStart: Uint32Array;
  polygonStart: Uint32Array;
  unitStart: Uint32Array;
}

/** Lines between units, for drawing only. Line `i` has the vertices `lineStart[i]` to `lineStart[i + 1]`. */
export interface Borders {
  coordinates: Float64Array;
  lineStart: Uint32Array;
  /** The unit on one side of each line. */
  a: Int32Array;
  /** The unit on the other side, or -1 on the outer boundary. */
  b: Int32Array;
}

/** Simplified geometry. Nothing is measured on it. */
export interface Drawing {
  shapes: Shapes;
  borders: Borders;
}

/** Pairs of neighbouring units: `a[i] < b[i]`, each pair once, sorted by `a` and then `b`. */
export interface Neighbours {
  a: Int32Array;
  b: Int32Array;
  /** Length of the shared boundary. 0 for a pair that joins an island, or where it is not known. */
  border: Float64Array;
}
