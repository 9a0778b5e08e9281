import type { Standing } from "./ranking.js";

export type VariedSetting = "percentile" | "tolerance" | "compactnessSlack" | "cutRule";

/** The verdict with one setting changed. The figures are null until it has run, or where it cannot. */
export interface SensitivityRow {
  setting: VariedSetting;
  value: number | string;
  /** True where the value is the study's own. */
  current: boolean;
  cutEdges: number | null;
  /** Whether the reference plan is admissible under this setting. */
  admissible: boolean | null;
  mean: number | null;
  shareBelow: number | null;
  shareTied: number | null;
  shareInterval: [number, number] | null;
  standing: Standing | null;
  converged: boolean;
  error: string | null;
}

export interface SensitivityReport {
  rows: SensitivityRow[];
}
