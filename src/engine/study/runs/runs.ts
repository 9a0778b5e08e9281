import type { OptimizeReport, SampleReport, SensitivityReport } from "../../results.js";
import { differ } from "../../settings.js";
import type { Analysis } from "../analysis/analysis.js";
import { IDLE, Job, type Control, type RunState } from "./job.js";
import { Optimizing } from "./optimize.js";
import { Sampling } from "../ensemble/sampling.js";
import { savedResults } from "../analysis/saved-settings.js";
import { Varying } from "./sensitivity.js";

interface Reports {
  sample: SampleReport;
  optimize: OptimizeReport;
  sensitivity: SensitivityReport;
}

export type RunKind = keyof Reports;

const KINDS: readonly RunKind[] = ["sample", "optimize", "sensitivity"];

type Run<T> = Pick<Job<T>, "state" | "result" | "pause" | "resume" | "cancel">;

function finished<T>(report: T, steps: number): Run<T> {
  const nothing = (): void => {};
  const state: RunState = { ...IDLE, status: "done", progress: 1, steps };
  return { state, result: Promise.resolve(report), pause: nothing, resume: nothing, cancel: nothing };
}

/** A study's runs, one of each kind at most. */
export class Runs {
  sampling: Sampling | null = null;
  optimizing: Optimizing | null = null;
  varying: Varying | null = null;
  private readonly jobs: { [K in RunKind]?: Run<Reports[K]> } = {};

  constructor(private readonly announce: () => void) {}

  get states(): Record<RunKind, RunState> {
    const { sample, optimize, sensitivity } = this.jobs;
    return {
      sample: sample?.state ?? IDLE,
      optimize: optimize?.state ?? IDLE,
      sensitivity: sensitivity?.state ?? IDLE,
    };
  }

  sample(analysis: Analysis): Promise<SampleReport> {
    return this.resume("sample") ?? this.start("sample", (this.sampling = new Sampling(analysis)));
  }

  optimize(analysis: Analysis): Promise<OptimizeReport> {
    return this.resume("optimize") ?? this.start("optimize", (this.optimizing = new Optimizing(analysis)));
  }

  sensitivity(analysis: Analysis): Promise<SensitivityReport> {
    const known = this.sampling?.report?.stopped ? this.sampling.report : null;
    return (
      this.resume("sensitivity") ?? this.start("sensitivity", (this.varying = new Varying(analysis, known)))
    );
  }

  pause(kind?: RunKind): void {
    for (const one of kind ? [kind] : KINDS) this.jobs[one]?.pause();
  }

  reset(kind?: RunKind): void {
    for (const one of kind ? [kind] : KINDS) {
      this.jobs[one]?.cancel();
      delete this.jobs[one];
      this[({ sample: "sampling", optimize: "optimizing", sensitivity: "varying" } as const)[one]] = null;
    }
    this.announce();
  }

  /** Drops the runs that a new analysis outdates, and takes up the saved ones that hold under it. */
  follow(previous: Analysis | null, analysis: Analysis): void {
    const outdated =
      previous?.dataset !== analysis.dataset ||
      differ(previous.settings, analysis.settings, "network", "problem", "ensemble");
    if (!outdated) return;
    this.reset();
    const { sample, optimize, sensitivity } = savedResults(analysis) ?? {};
    if (sample) {
      const { chains, warnings, report } = sample;
      this.sampling = Object.assign(new Sampling(analysis), { chains, warnings, report });
      this.jobs.sample = finished(
        report,
        chains.reduce((steps, { state }) => steps + state.step, 0),
      );
    }
    if (optimize) {
      this.optimizing = Object.assign(new Optimizing(analysis), optimize);
      this.jobs.optimize = finished(optimize.report, optimize.report.steps);
    }
    if (sensitivity) {
      this.varying = Object.assign(new Varying(analysis, null), { report: sensitivity });
      this.jobs.sensitivity = finished(sensitivity, 0);
    }
  }

  /** The promise of a run that is under way or done. One that failed is started anew. */
  private resume<K extends RunKind>(kind: K): Promise<Reports[K]> | null {
    const job: Run<Reports[K]> | undefined = this.jobs[kind];
    if (!job || job.state.status === "error") return null;
    job.resume();
    return job.result;
  }

  private start<K extends RunKind>(
    kind: K,
    work: { run(control: Control): Promise<Reports[K]> },
  ): Promise<Reports[K]> {
    const job = new Job((control) => work.run(control), this.announce);
    Object.assign(this.jobs, { [kind]: job });
    return job.result;
  }
}
