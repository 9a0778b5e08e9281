import type { FeatureCollection } from "geojson";
import { InputError } from "../errors.js";
import type { Plan } from "../model.js";
import type {
  NetworkReport,
  OptimizeReport,
  SampleReport,
  ScoreReport,
  SensitivityReport,
} from "../results.js";
import { applyOptions, DEFAULTS, SETTINGS, type Settings, type StudyOptions } from "../settings.js";
import type { Tables } from "../tables/schemas.js";
import type { ExportFormat, LayerName } from "../write/formats.js";
import type { Analysis } from "./analysis/analysis.js";
import { savedResults } from "./analysis/saved-settings.js";
import { snapshotOf, type Snapshot } from "./analysis/snapshot.js";
import {
  checkFormat,
  checkLayer,
  exportFile,
  exportLayer,
  exportStudy,
  type Material,
} from "./files/export.js";
import type { RunState } from "./runs/job.js";
import { loadAnalysis, reviseAnalysis } from "./analysis/pipeline.js";
import { findPlan, type PlanChoice } from "./plans.js";
import type { ReportOf, RunKind } from "./runs/kinds.js";
import { Runs } from "./runs/runs.js";
import { studyTables } from "./tables.js";

/** What the elements of a study point at together. */
export interface Selection {
  /** The plan on the maps, or null for the reference plan. */
  plan: Plan | null;
  /** The plan in the editor. */
  edited: Plan | null;
  /** A unit's id. */
  unit: string | null;
  /** A district's label. */
  district: string | null;
}

/** The latest results, each null until it exists. While a run goes on, its report is an interim one. */
export interface Results {
  network: NetworkReport | null;
  reference: ScoreReport | null;
  sample: SampleReport | null;
  optimize: OptimizeReport | null;
  sensitivity: SensitivityReport | null;
}

/** The plans that the runs have met so far. */
export interface Plans {
  /** Where the first chain is now. */
  current: Plan | null;
  /** The sampled plan with the fewest cuts. */
  best: { plan: Plan; cutEdges: number } | null;
  /** A plan for each point of `optimize`'s trade-off. The last has the fewest cuts. */
  tradeOff: readonly Plan[];
}

const NOTHING_SELECTED: Selection = { plan: null, edited: null, unit: null, district: null };

/**
 * The inputs, settings and results that elements share. It does nothing until it is first asked for
 * something, and fires `change` when anything about it has changed. Whatever it hands out is replaced
 * and never altered, so `===` tells whether a table or a report is new.
 */
export class Study extends EventTarget {
  /** Bulk results as Arrow tables. `docs/code.md` gives their schemas. */
  readonly tables: Tables = studyTables(this);
  /** The loaded study, for drawing it at once. Null until the first load has succeeded. */
  snapshot: Snapshot | null = null;
  /** @internal Null until the first load has succeeded. */
  analysis: Analysis | null = null;
  /** @internal */
  readonly jobs: Runs = new Runs(() => this.changed());

  private given: StudyOptions;
  private accepted: StudyOptions = {};
  private loading: { done: Promise<void>; abort: AbortController } | null = null;
  private failure: Error | null = null;
  private selected = NOTHING_SELECTED;
  private announced = false;
  /** Runs that have been asked for and wait for the load. */
  private readonly asked = new Set<{ kind: RunKind; stopped: boolean }>();

  /** @internal */
  constructor(options: StudyOptions) {
    super();
    this.given = { ...options };
  }

  /** The settings in force. They are the defaults until the study is ready. */
  get settings(): Readonly<Settings> {
    return this.analysis?.settings ?? DEFAULTS;
  }

  /** "error" only where nothing has loaded. After a later failure the study stays ready, as it was. */
  get status(): "idle" | "loading" | "ready" | "error" {
    return this.loading ? "loading" : this.analysis ? "ready" : this.failure ? "error" : "idle";
  }

  /** Why the last load or update failed, or null if it did not. */
  get error(): Error | null {
    return this.failure;
  }

  /** What the reader should know about the inputs, such as points that were dropped. */
  get warnings(): readonly string[] {
    return this.analysis?.warnings ?? [];
  }

  get results(): Results {
    const { analysis, jobs } = this;
    const sample = jobs.of("sample")?.report;
    return {
      network: analysis?.network ?? null,
      reference: analysis?.referenceScore ?? null,
      // A run that was stopped in its burn-in has nothing to draw.
      sample: sample?.samples ? sample : null,
      optimize: jobs.of("optimize")?.report ?? null,
      sensitivity: jobs.of("sensitivity")?.report ?? null,
    };
  }

  get plans(): Plans {
    const [sampling, optimizing] = [this.jobs.of("sample"), this.jobs.of("optimize")];
    return {
      get current() {
        return sampling?.current ?? null;
      },
      get best() {
        return sampling?.best ?? null;
      },
      get tradeOff() {
        return optimizing?.plans ?? [];
      },
    };
  }

  /** How far each kind of run has come. */
  get runs(): Record<RunKind, RunState> {
    return this.jobs.states;
  }

  get selection(): Readonly<Selection> {
    return this.selected;
  }

  /** Loads the study if that has not begun, and waits for it. */
  async ready(): Promise<this> {
    if (this.status === "idle") await this.update({});
    while (this.loading) await this.loading.done;
    if (!this.analysis) throw this.failure;
    return this;
  }

  /**
   * Changes settings and recomputes the stages after them. Runs that the change outdates are reset.
   * On bad input the promise rejects and the study stays as it was.
   */
  async update(options: StudyOptions): Promise<void> {
    this.loading?.abort.abort();
    this.loading = null;
    const given = (this.given = applyOptions(this.given, options));
    const abort = new AbortController();
    const fail = (error: unknown): never => {
      if (this.analysis) this.given = this.accepted;
      this.loading = null;
      this.failure = error as Error;
      this.changed();
      throw error;
    };

    try {
      // Most changes need no worker, and so show in the next frame.
      const revised = this.analysis && reviseAnalysis(this.analysis, given);
      if (revised) return this.adopt(revised, given);
    } catch (error) {
      fail(error);
    }
    // A finished ensemble is kept when only the kind of network changes.
    const ended = this.runs.sample.status === "done" ? this.jobs.saved.sample : null;
    const done: Promise<void> = loadAnalysis(this.analysis, given, abort.signal, ended).then(
      (analysis) => (abort.signal.aborted ? this.loading?.done : this.adopt(analysis, given)),
      (error) => (abort.signal.aborted ? this.loading?.done : fail(error)),
    );
    this.loading = { done, abort };
    this.changed();
    return done;
  }

  /** Whether the study was opened with a saved ensemble that its settings have since set aside. */
  get restorable(): boolean {
    return !!this.analysis?.stages.saved?.sample && !savedResults(this.analysis);
  }

  /** Goes back to the settings of the saved study, and so to its results. The wording stays. */
  restore(): Promise<void> {
    const changed = Object.keys(this.given).filter(
      (name) => SETTINGS[name as keyof Settings]?.stage !== "wording",
    );
    const cleared = Object.fromEntries(changed.map((name) => [name, null]));
    return this.update(this.restorable ? { ...cleared, saved: this.given.saved } : {});
  }

  /** Persistence, ε and the size of the network. */
  async network(): Promise<NetworkReport> {
    const { network } = await this.loaded();
    if (network) return network;
    throw new InputError(
      "There are no points to link into a network.",
      "Give --points FILE, or --state XX for the bundled stand-in points.",
    );
  }

  /** A plan by name, column, file or step of a chain. */
  async plan(choice: PlanChoice = "reference"): Promise<Plan> {
    return findPlan(await this.loaded(), this.jobs, this.selected, choice);
  }

  /** Every score of a plan; by default, of the reference plan. */
  async score(choice: PlanChoice = "reference"): Promise<ScoreReport> {
    const plan = await this.plan(choice);
    return (await this.loaded()).scoreInFull(plan);
  }

  /**
   * Samples an ensemble, or resumes doing so, and gives the final report. The promise waits through a
   * pause, and rejects with an `AbortError` when the run is reset.
   * @param options.continue Carries on a run that `stop` or a time limit ended, to the result of an unbroken one.
   */
  async sample(options?: { continue?: boolean }): Promise<SampleReport> {
    return this.run("sample", options?.continue);
  }

  /** Searches for the admissible plan with the fewest cuts. It pauses and resets as `sample` does. */
  async optimize(): Promise<OptimizeReport> {
    return this.run("optimize");
  }

  /** Repeats the verdict with the percentile, θ, κ and the cut rule changed one at a time. */
  async sensitivity(): Promise<SensitivityReport> {
    return this.run("sensitivity");
  }

  /** The bytes of a file. Those about a plan take the reference plan, unless another is named. */
  async export(format: ExportFormat, options: { plan?: PlanChoice } = {}): Promise<Uint8Array> {
    checkFormat(format);
    if (format === "study") return exportStudy(await this.loaded(), this.jobs.saved);
    return exportFile(format, await this.material(options.plan, format.startsWith("plan")));
  }

  /** A layer to lay over another map, for a plan; by default, for the reference plan. */
  async geojson(layer: LayerName, plan?: PlanChoice): Promise<FeatureCollection> {
    checkLayer(layer);
    return exportLayer(layer, await this.material(plan, layer === "districts"));
  }

  /** Pauses one kind of run, or all. Calling the run's method again resumes it. */
  pause(kind?: RunKind): void {
    this.jobs.pause(kind);
  }

  /** Ends one kind of run, or all, with a report of what there is. */
  stop(kind?: RunKind): void {
    for (const run of this.asked) if (!kind || run.kind === kind) run.stopped = true;
    this.jobs.stop(kind);
  }

  /** Cancels one kind of run, or all, and forgets its results. */
  reset(kind?: RunKind): void {
    for (const run of this.asked) if (!kind || run.kind === kind) this.asked.delete(run);
    this.jobs.reset(kind);
    if (this.selected.plan !== this.selected.edited) this.select({ plan: null });
  }

  select(selection: Partial<Selection>): void {
    this.selected = { ...this.selected, ...selection };
    this.changed();
  }

  /** @internal */
  async loaded(): Promise<Analysis> {
    await this.ready();
    return this.analysis!;
  }

  private async material(choice: PlanChoice | undefined, needsPlan: boolean): Promise<Material> {
    const analysis = await this.loaded();
    const plan = choice || needsPlan ? await this.plan(choice ?? undefined) : analysis.dataset.reference;
    return { analysis, plan, sampling: this.jobs.of("sample"), sensitivity: this.results.sensitivity };
  }

  /** Starts a run once the study is loaded, unless it is reset before that. */
  private async run<K extends RunKind>(kind: K, carryOn?: boolean): Promise<ReportOf[K]> {
    const asked = { kind, stopped: false };
    this.asked.add(asked);
    try {
      await this.ready();
      if (!this.asked.has(asked)) throw new DOMException("The run was reset.", "AbortError");
    } finally {
      this.asked.delete(asked);
    }
    const report = this.jobs.start(kind, this.analysis!, carryOn);
    if (asked.stopped) this.jobs.stop(kind);
    return report;
  }

  private adopt(analysis: Analysis, given: StudyOptions): void {
    const previous = this.analysis;
    if (analysis !== previous) this.snapshot = snapshotOf(analysis);
    this.analysis = analysis;
    this.accepted = given;
    this.loading = this.failure = null;
    if (previous?.dataset.units !== analysis.dataset.units) this.selected = NOTHING_SELECTED;
    this.jobs.follow(previous, analysis);
    this.changed();
  }

  private changed(): void {
    if (this.announced) return;
    this.announced = true;
    queueMicrotask(() => {
      this.announced = false;
      this.dispatchEvent(new Event("change"));
    });
  }
}

/** A new study. With no options it is the bundled Iowa example. */
export function createStudy(options: StudyOptions = {}): Study {
  return new Study(options);
}
