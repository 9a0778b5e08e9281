import type { CutRule } from "../model.js";
import { choice, number, setting, type Table } from "./kinds.js";

export interface NetworkSettings {
  percentile: number;
  epsilon: number | null;
  cutRule: CutRule;
}

// prettier-ignore
export const NETWORK_SETTINGS: Table<NetworkSettings> = {
  percentile: setting("network", number("P", "a number from 0 to 100", (x) => x >= 0 && x <= 100), 100, "ε as this percentile of the bars' lengths"),
  epsilon: setting("network", number("METRES", "a positive number of metres", (x) => x > 0), null, "ε itself, in place of a percentile"),
  cutRule: setting("network", choice<CutRule>("crossing", "endpoints"), "crossing", "whether an edge is cut by any border on its way, or only when its ends differ"),
};
