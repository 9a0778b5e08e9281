import type { SampleReport } from "../../results.js";
import type { Saved } from "../../saved/saved.js";
import type { Analysis } from "../analysis/analysis.js";
import type { Control, RunState } from "./job.js";

/** Work that takes long enough to be watched, paused and reset. */
export interface Run<Report> {
  /** An interim report while the run goes on. Null until there is one. */
  readonly report: Report | null;
  run(control: Control): Promise<Report>;
}

/** All that a study needs to know of a kind of run. `Part` is what a saved study keeps of one. */
export interface Kind<R extends Run<unknown>, Part> {
  /** @param sampled The study's finished ensemble, if it has one. */
  create(analysis: Analysis, sampled: SampleReport | null): R;
  /** The run that carries on from one that was interrupted. Null for one that came to its end. */
  carryOn?(run: R): R | null;
  /** Null where there is nothing to keep yet. */
  save(run: R, state: RunState): Part | null;
  /** The run as it was saved, and the proposals that it took. */
  reopen(analysis: Analysis, part: Part): { run: R; steps: number };
}

export type SavedRuns = Pick<Saved, "sample" | "optimize" | "sensitivity">;
