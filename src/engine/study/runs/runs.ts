import { differ } from "../../settings.js";
import type { Analysis } from "../analysis/analysis.js";
import { savedResults } from "../analysis/saved-settings.js";
import { IDLE, Job, type RunState } from "./job.js";
import type { Run, SavedRuns } from "./kind.js";
import { KIND_NAMES, KINDS, type ReportOf, type RunKind, type RunOf } from "./kinds.js";

type Handle<T> = Pick<Job<T>, "state" | "result" | "pause" | "resume" | "stop" | "cancel">;

function finished<T>(report: T, steps: number): Handle<T> {
  const nothing = (): void => {};
  const state: RunState = { ...IDLE, status: "done", progress: 1, steps };
  return {
    state,
    result: Promise.resolve(report),
    pause: nothing,
    resume: nothing,
    stop: nothing,
    cancel: nothing,
  };
}

function byKind<T>(value: (kind: RunKind) => T): Record<RunKind, T> {
  return Object.fromEntries(KIND_NAMES.map((kind) => [kind, value(kind)])) as Record<RunKind, T>;
}

/** A study's runs, one of each kind at most. */
export class Runs {
  private readonly held = new Map<RunKind, { run: Run<unknown>; job: Handle<unknown> }>();

  constructor(private readonly announce: () => void) {}

  get states(): Record<RunKind, RunState> {
    return byKind((kind) => this.held.get(kind)?.job.state ?? IDLE);
  }

  /** What a saved study keeps of the runs. */
  get saved(): SavedRuns {
    return byKind((kind) => this.save(kind)) as SavedRuns;
  }

  of<K extends RunKind>(kind: K): RunOf[K] | null {
    return (this.held.get(kind)?.run as RunOf[K] | undefined) ?? null;
  }

  /**
   * Starts a run, or resumes the one that there is. One that failed is started anew.
   * @param carryOn Whether one that was interrupted goes on.
   */
  start<K extends RunKind>(kind: K, analysis: Analysis, carryOn = false): Promise<ReportOf[K]> {
    const run: Run<unknown> | null = this.next(kind, analysis, carryOn);
    if (run) {
      const job = new Job((control) => run.run(control), this.announce, analysis.settings.timeLimit);
      this.held.set(kind, { run, job });
    }
    const { job } = this.held.get(kind)!;
    job.resume();
    return job.result as Promise<ReportOf[K]>;
  }

  stop(kind?: RunKind): void {
    for (const one of kind ? [kind] : KIND_NAMES) this.held.get(one)?.job.stop();
  }

  pause(kind?: RunKind): void {
    for (const one of kind ? [kind] : KIND_NAMES) this.held.get(one)?.job.pause();
  }

  reset(kind?: RunKind): void {
    for (const one of kind ? [kind] : KIND_NAMES) {
      this.held.get(one)?.job.cancel();
      this.held.delete(one);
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
    const saved = savedResults(analysis);
    if (saved) for (const kind of KIND_NAMES) this.reopen(kind, analysis, saved[kind]);
  }

  /** The run to start, or null where the one that there is stands. */
  private next<K extends RunKind>(kind: K, analysis: Analysis, carryOn: boolean): RunOf[K] | null {
    const run = this.of(kind);
    const { status } = this.states[kind];
    if (run && status !== "error")
      return (carryOn && status === "done" && KINDS[kind].carryOn?.(run)) || null;
    const sampling = this.of("sample");
    return KINDS[kind].create(
      analysis,
      sampling?.report?.stopped && !sampling.unfinished ? sampling.report : null,
    );
  }

  private save<K extends RunKind>(kind: K): SavedRuns[K] | null {
    const run = this.of(kind);
    return run && KINDS[kind].save(run, this.held.get(kind)!.job.state);
  }

  private reopen<K extends RunKind>(kind: K, analysis: Analysis, part: SavedRuns[K]): void {
    if (!part) return;
    const { run, steps } = KINDS[kind].reopen(analysis, part);
    this.held.set(kind, { run, job: finished(run.report, steps) });
  }
}
