import type { Points, Recognised, Regions, Units, Votes } from "./inputs.js";
import type { Drawing } from "./shapes.js";

export interface Plan {
  /** The column or file that it came from, or what made it. */
  name: string;
  /** District labels in natural order ("2" before "10"). */
  districts: string[];
  /** For each unit, an index into `districts`. */
  assignment: Uint16Array;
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
