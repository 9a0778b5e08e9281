import type { CutRule, NetworkKind } from "../model.js";
import { choice, input, integer, number, setting, type Input, type Table } from "./kinds.js";

export interface NetworkSettings {
  network: NetworkKind;
  percentile: number;
  epsilon: number | null;
  cutRule: CutRule;
  variants: number;
  pointError: number | null;
  otherPoints: Input | null;
}

// prettier-ignore
export const NETWORK_SETTINGS: Table<NetworkSettings> = {
  network: setting("network", choice<NetworkKind>("paper", "local"), "paper", "which pairs of points within ε are linked: all, or only neighbours in their Delaunay triangulation"),
  percentile: setting("network", number("P", "a number from 0 to 100", (x) => x >= 0 && x <= 100), 100, "ε as this percentile of the bars' lengths"),
  epsilon: setting("network", number("METRES", "a positive number of metres", (x) => x > 0), null, "ε itself, in place of a percentile"),
  cutRule: setting("network", choice<CutRule>("crossing", "endpoints"), "crossing", "whether an edge is cut by any border on its way, or only when its ends differ"),
  variants: setting("ensemble", integer(0, 200), 11, "how many variants of the data give the range, besides any other points; 0 for none"),
  pointError: setting("ensemble", number("METRES", "a number of metres from 1 to 50,000", (x) => x >= 1 && x <= 50_000), null, "how far the range moves the points; 300, or 1,500 for those placed by ZIP code or town"),
  otherPoints: setting("dataset", input(), null, "more files of points, such as schools, each a variant in the range"),
};
