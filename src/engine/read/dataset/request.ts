import type { loadState } from "../../bundled/load.js";
import type { Settings } from "../../settings.js";
import type { Source } from "../bytes/source.js";
import { OPTION_NAMES, type ReadOptions } from "../meaning/context.js";

export { OPTION_NAMES, type ReadOptions, type Source };

/** Everything that a dataset is made from, ready to cross to a worker. */
export interface LoadRequest {
  state: Awaited<ReturnType<typeof loadState>> | null;
  units: Source | null;
  tables: Source[];
  points: Source[];
  links: Source[];
  /** A file, a column, "none", or null for the bundled plan if there is one. */
  plan: Source | string | null;
  /** A file or a column. Null where the setting names neither. */
  start: Source | string | null;
  /** When false, units without a population column count as empty. */
  needPopulation: boolean;
  options: ReadOptions;
}

export function readOptions(settings: Settings): ReadOptions {
  return Object.fromEntries(OPTION_NAMES.map((name) => [name, settings[name]]));
}
