import type { loadState } from "../../bundled/load.js";
import type { Settings } from "../../settings.js";

/** A file. Data that was given as objects is held as JSON, which crosses to a worker faster than they do. */
export interface Source {
  /** The file's name without its folder, or a description of the data. */
  name: string;
  bytes: Uint8Array;
  /** What the data was before it became JSON, where the JSON does not show it. */
  format?: string;
}

export const OPTION_NAMES = [
  "id",
  "population",
  "tableId",
  "planId",
  "planDistrict",
  "longitude",
  "latitude",
  "projection",
  "encoding",
  "decimal",
  "regions",
  "votes",
] as const;

/** The settings that say how to read the files. */
export type ReadOptions = Partial<Pick<Settings, (typeof OPTION_NAMES)[number]>>;

/** Everything that a dataset is made from, ready to cross to a worker. */
export interface LoadRequest {
  state: Awaited<ReturnType<typeof loadState>> | null;
  units: Source | null;
  table: Source | null;
  points: Source | null;
  links: Source | null;
  /** A file, a column, "none", or null for the bundled plan if there is one. */
  plan: Source | string | null;
  /** A file or a column. Null where the setting names neither. */
  start: Source | string | null;
  /** When false, units without a population column count as empty. */
  needPopulation: boolean;
  options: ReadOptions;
}
