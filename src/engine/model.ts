/**
 * The data that passes between stages. All of it is plain objects and typed arrays, so it crosses
 * to a worker as it is. Coordinates are WGS84 longitude and latitude, interleaved; lengths are metres.
 */

export type Cell = string | number | null;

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

/** Units sorted by id, so that nothing depends on the order of a file's rows. */
export interface Units {
  ids: string[];
  /** The id where a unit has no name. */
  names: string[];
  population: Float64Array;
  neighbours: Neighbours;
  /** Ground area in m² and perimeter. Null for a graph that has none that can be trusted. */
  area: Float64Array | null;
  perimeter: Float64Array | null;
  /** Null for a graph without coordinates. */
  centroids: Float64Array | null;
  /** Null for a graph. */
  shapes: Shapes | null;
  /** Every column of the units and of the joined table. */
  columns: Record<string, Cell[]>;
}

/** Community points. Every one lies in a unit. */
export interface Points {
  ids: string[];
  /** The id where a point has no name. */
  names: string[];
  coordinates: Float64Array;
  /** The unit that holds each point. */
  unit: Int32Array;
  /** True for the bundled ZIP code locations, which must be labelled as a stand-in for post offices. */
  standIn: boolean;
}

export interface Plan {
  /** The column or file that it came from, or what made it. */
  name: string;
  /** District labels in natural order ("2" before "10"). */
  districts: string[];
  /** For each unit, an index into `districts`. */
  assignment: Uint16Array;
}

/** Larger areas that a plan should keep whole, such as counties when the units are tracts. */
export interface Regions {
  column: string;
  /** For each unit, its region, numbered from 0 in the order of their labels. */
  region: Int32Array;
  count: number;
}

/** Votes for two parties in each unit. Seats, efficiency gap and mean-median are the first party's. */
export interface Votes {
  columns: [string, string];
  first: Float64Array;
  second: Float64Array;
}

export type Role = "units" | "table" | "points" | "plan" | "start" | "links";

/** What was made of one input, for the loader and the methods note. */
export interface Recognised {
  role: Role;
  /** The file's name without its folder, or a description of bundled data. */
  name: string;
  /** Such as "GeoJSON", "CSV", "zipped shapefile" or "bundled". */
  format: string;
  rows: number;
  columns: string[];
  /** The columns that were used, by the setting that would choose another: `{ id: "GEOID" }`. */
  used: Record<string, string>;
}

/** Everything that a study's files hold, checked and joined. */
export interface Dataset {
  /** The state's name, where the units are bundled. */
  place: string | null;
  units: Units;
  points: Points | null;
  drawing: Drawing | null;
  reference: Plan | null;
  /** The plan that the `start` setting names, where it names a column or a file. */
  start: Plan | null;
  /** Columns of the units that look like plans. */
  planColumns: string[];
  regions: Regions | null;
  votes: Votes | null;
  recognised: Recognised[];
  warnings: string[];
}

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

export type CutRule = "crossing" | "endpoints";

/** Every edge up to a length that is at least ε, so that the network at any smaller ε is a prefix. */
export interface Candidates {
  reach: number;
  edges: Edges;
  endpoints: EdgeSets;
  /** Null where the units have no shapes. */
  crossing: EdgeSets | null;
}
