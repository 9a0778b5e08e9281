import type { Neighbours, Shapes } from "./shapes.js";

export type Cell = string | number | null;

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
  /** Each point's town, "" where it is not known. */
  towns?: string[] | null;
  /** 1 for each point that was placed by its ZIP code or its town. Null where none was. */
  approximate?: Uint8Array | null;
}

/** Larger areas that a plan should keep whole, such as counties when the units are tracts. */
export interface Regions {
  column: string;
  /** For each unit, its region, numbered from 0 in the order of their labels. A unit in none has one to itself. */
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

/** What was made of one input, for the reports, the loader and the methods note. */
export interface Recognised {
  role: Role;
  /** The file's name without its folder, or a description of bundled data. */
  name: string;
  /** Such as "GeoJSON", "CSV", "zipped shapefile" or "bundled". */
  format: string;
  rows: number;
  /** How many of the rows went into the study. Null where that is not known, as in a study of an earlier release. */
  usedRows?: number | null;
  columns: string[];
  /**
   * The columns that were used, by the setting that would choose another: `{ id: "GEOID" }`. `joinedTo` is the units'
   * column that the file's ids were matched with, where that is not the units' id.
   */
  used: Record<string, string>;
}
