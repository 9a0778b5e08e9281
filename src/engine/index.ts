/** `traveling-mailman/engine`: the computations, with no DOM. Every name here is kept in later releases. */

export { InputError } from "./errors.js";
export type { CutRule, Plan } from "./model.js";
export type {
  NetworkReport,
  OptimizeReport,
  Ranking,
  SampleReport,
  ScoreName,
  ScoreReport,
  SensitivityReport,
} from "./results.js";
export type { Input, Method, Settings, StudyOptions } from "./settings.js";
export { mixtureCdf } from "./statistics/distributions.js";
export type { FileReport } from "./report/read.js";
export { inspect, type Inspection, type InspectOptions } from "./study/inspect.js";
export type { RunState } from "./study/runs/job.js";
export type { PlanChoice } from "./study/plans.js";
export type { RunKind } from "./study/runs/kinds.js";
export { createStudy, type Plans, type Results, type Selection, type Study } from "./study/study.js";
export type { Snapshot } from "./study/analysis/snapshot.js";
export type { Tables } from "./tables/schemas.js";
export { configure, type EngineOptions } from "./worker/pool.js";
export type { ExportFormat, LayerName } from "./write/formats.js";
