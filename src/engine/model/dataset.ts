import type { Points, Recognised, Regions, Units, Votes } from "./inputs.js";
import type { Drawing, Shapes } from "./shapes.js";

/** The House of Representatives, or one chamber of a state's legislature. */
export type Chamber = "congress" | "senate" | "house";

/** Which enacted plan a plan is. */
export interface Enacted {
  chamber: Chamber;
  /** The year of the elections that it was used in. The state may have redrawn since. */
  year: number;
  /** The number of the Congress that was elected under it. Null for a legislature. */
  congress: number | null;
}

/** How a plan that was drawn as shapes or on blocks was fitted to whole units. */
export interface Fit {
  /** A unit went to the district with its centre of population, or with most of its people, area or blocks. */
  by: "centre" | "people" | "area" | "blocks";
  /** The number of units that the plan's lines split. */
  splitUnits: number;
  /** The districts as fitted. What follows holds for a district as long as it has these units. */
  assignment: Uint16Array;
  /** For each district, 1 where it is connected as drawn. */
  connected: Uint8Array;
  /** For each district, the most people that fitting may reasonably have added or taken away. */
  leeway: Float64Array;
  /** The districts as drawn, one shape each, and after them any that were given no unit. Null for a plan on blocks. */
  lines: Shapes | null;
}

export interface Plan {
  /** The column or file that it came from, or what made it. */
  name: string;
  /** District labels in natural order ("2" before "10"). */
  districts: string[];
  /** For each unit, an index into `districts`. */
  assignment: Uint16Array;
  /** Only for a plan that the Census Bureau published. */
  enacted?: Enacted | null;
  /** Only for a plan that was drawn as shapes or on blocks. */
  fit?: Fit | null;
}

export type Level = "county" | "tract" | "block-group";

/** What is known of units that came from the Census Bureau's files, by name or in a pack. */
export interface Census {
  /** The state's postal code. */
  state: string;
  level: Level;
  /** The year of the census. */
  year: number;
  /** The counties' names, without the word "County", and for each unit an index into them. */
  counties: string[];
  county: Uint16Array;
  /** Who is to be credited for what, a line each. */
  credits: string[];
  /** What was done about islands and about units with no shape. Nothing in them is for the user to mend. */
  notes: string[];
}

/** Everything that a study's files hold, checked and joined. */
export interface Dataset {
  /** The state's name, where the units are bundled or the Census Bureau's. */
  place: string | null;
  census?: Census | null;
  units: Units;
  points: Points | null;
  /** Further sets of points, on which the verdict is tried too. */
  otherPoints?: { name: string; points: Points }[] | null;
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
