import { emptyChain, extendChain, KEPT_DRAWS, type Chain } from "../../ensemble/chain.js";
import { bestOf, sampleCount, setShares } from "../../ensemble/pooled.js";
import { BUDGET_BLOCKS, decide, firstCheck, type Schedule } from "../../ensemble/schedule.js";
import { InputError } from "../../errors.js";
import type { Plan } from "../../model.js";
import type { Problem } from "../../problem/problem.js";
import { isInterrupted } from "../../report/verdict.js";
import { stuckWarning } from "../../report/warnings.js";
import type { SampleReport } from "../../results.js";
import { keepsRegions } from "../../samplers/pace.js";
import type { NextCheck } from "../../saved/saved.js";
import { runTask, sliceMilliseconds } from "../../worker/pool.js";
import type { Analysis } from "../analysis/analysis.js";
import { continuable } from "./continuing.js";
import { findRange, otherWithoutFloor } from "./range.js";
import { checkReplay } from "./replaying.js";
import { emptyReport, finalReport, hasMoved, interimReport, rankOn, worded } from "./findings.js";
import { partOf, type Control } from "../runs/job.js";
import { scheduleOf } from "./schedule-of.js";
import { checkProblem, findStarts } from "./starts.js";
import { shareWithoutFloor } from "./without-floor.js";

/** The budget of an ensemble that is sampled under other rules, beside the study's own. */
export const SECOND_BUDGET_BLOCKS = BUDGET_BLOCKS / 8;

/** What is known to be amiss before the first step. */
function foreseen(analysis: Analysis, problem: Problem): string[] {
  const { dataset, settings } = analysis;
  const { method } = settings;
  const warnings = [...analysis.warnings, ...checkProblem(analysis, problem)];
  if (method === "flip") warnings.push(...stuckWarning(problem, dataset.units));
  if (dataset.regions && !keepsRegions(method)) {
    warnings.push(
      `The ${method} sampler counts split regions but does not avoid them. Use --method auto or recom for that.`,
    );
  }
  return warnings;
}

/** One ensemble as it grows: its chains, and the report of the latest check. */
export class Sampling {
  /** Empty until the starts are found. */
  chains: Chain[] = [];
  report: SampleReport | null = null;
  /** What is known to be amiss before the first step. */
  warnings: string[] = [];
  /** Where the schedule goes on, once the run has been interrupted. */
  unfinished: NextCheck | null = null;
  /** Changes whenever the chains do. */
  revision = 0;
  private readonly plans = new WeakMap<Uint16Array, Plan>();

  /** @param earlier An interrupted run to carry on from. */
  constructor(
    readonly analysis: Analysis,
    private earlier: Sampling | null = null,
  ) {
    this.report = earlier?.report ? { ...earlier.report, stopped: null } : null;
    this.chains = earlier?.chains.map(continuable) ?? [];
    this.warnings = earlier?.warnings ?? [];
  }

  get hasSamples(): boolean {
    return sampleCount(this.chains) > 0;
  }

  /** Where the first chain is now. */
  get current(): Plan | null {
    return this.chains.length ? this.plan("current", this.chains[0].state.assignment) : null;
  }

  get best(): { plan: Plan; cutEdges: number } | null {
    if (this.chains.length === 0) return null;
    const { assignment, cutEdges } = bestOf(this.chains);
    return { plan: this.plan("best", assignment), cutEdges };
  }

  /** For each set of the links, the share of the ensemble that cuts it. Without points, a set is a pair of neighbours. */
  setShares(): Float64Array | null {
    return this.hasSamples ? setShares(this.chains) : null;
  }

  /** Samples until the schedule ends or the run is interrupted, and gives the final report. */
  async run(control: Control): Promise<SampleReport> {
    const { report, stopped, next } = await this.sample(control, BUDGET_BLOCKS);
    const complete = isInterrupted({ stopped }) ? null : await this.complete(report, stopped, control);
    if (complete) return (this.report = complete);
    this.unfinished = next;
    return (this.report = await finalReport(
      this.analysis,
      this.chains,
      report,
      control.interruption(),
      control,
    ));
  }

  /** Adds what follows from a finished ensemble to its verdict. Null if the run is interrupted before that is done. */
  private async complete(
    interim: SampleReport,
    stopped: SampleReport["stopped"],
    control: Control,
  ): Promise<SampleReport | null> {
    const { analysis, chains } = this;
    const report = await finalReport(analysis, chains, interim, stopped, control);
    // The verdict is shown while the rest is worked out.
    this.report = report;
    control.announce();
    if (control.interruption()) return null;
    const ranged = worded({ ...report, ...(await findRange(analysis, chains, report, control)) });
    this.report = ranged;
    control.announce();
    let floorless: Sampling | null = null;
    let whole = true;
    const withoutFloor = await shareWithoutFloor(analysis, chains, report, async (variant) => {
      floorless = new Sampling(variant);
      const second = await floorless.sample(partOf(control), SECOND_BUDGET_BLOCKS);
      whole = !isInterrupted(second);
      return second.report;
    });
    if (!whole) return null;
    const found = { ...ranged, withoutFloor };
    return worded({ ...found, otherNetwork: await otherWithoutFloor(found, floorless, control) });
  }

  /** As `run`, but reports on the cut edges alone. */
  async sample(
    control: Control,
    budgetBlocks: number,
  ): Promise<{ report: SampleReport; next: NextCheck } & Pick<SampleReport, "stopped">> {
    const { analysis } = this;
    const problem = analysis.problem();
    if (!this.earlier) this.warnings = foreseen(analysis, problem);
    const schedule = scheduleOf(analysis.settings, problem, budgetBlocks);
    let { until, expected } = await (this.earlier ? this.resume() : this.begin(problem, schedule, control));
    const { chains, warnings } = this;

    for (;;) {
      const tell = (): void => {
        const steps = chains.reduce((total, { state }) => total + state.step, 0);
        control.tell(Math.min(0.99, steps / (expected * chains.length)), steps);
      };
      await Promise.all(chains.map((chain) => this.advance(problem, chain, until, control, tell)));

      const sampled = chains.every(({ state }) => state.recorded > 0);
      const ranking = sampled ? await rankOn(analysis, chains, "cutEdges", control) : null;
      if (ranking) this.report = interimReport(analysis, chains, ranking, warnings);
      if (chains.some(({ state }) => state.step < until)) {
        const report = ranking ? this.report! : emptyReport(analysis, chains, warnings);
        return { report, stopped: control.interruption(), next: { until, expected } };
      }
      const decision = decide(schedule, until, ranking, hasMoved(chains));
      if (decision.stopped && !ranking) {
        throw new InputError(
          "A chain accepted no step after its burn-in, so it has no samples.",
          "Give more --steps, leave out --accepted-only, or loosen --tolerance.",
        );
      }
      if (decision.stopped)
        return { report: this.report!, stopped: decision.stopped, next: { until, expected } };
      control.announce();
      ({ next: until, expected } = decision);
    }
  }

  private async begin(problem: Problem, schedule: Schedule, control: Control): Promise<NextCheck> {
    const { method, seed, acceptedOnly } = this.analysis.settings;
    control.announce();
    const starts = await findStarts(this.analysis, problem, control, this.warnings);
    const { blockSteps, burnIn } = schedule;
    const keep = Math.floor(KEPT_DRAWS / starts.length);
    this.chains = starts.map(({ name, assignment, leniency }, index) =>
      emptyChain(
        problem,
        { method, seed, index, blockSteps, burnIn, acceptedOnly, keep, leniency },
        name,
        assignment,
      ),
    );
    const until = firstCheck(schedule);
    return { until, expected: schedule.precision === null ? schedule.budget : 30 * until };
  }

  private async resume(): Promise<NextCheck> {
    const earlier = this.earlier!;
    this.earlier = null;
    await checkReplay(earlier, earlier.chains[0]);
    return earlier.unfinished!;
  }

  private async advance(
    problem: Problem,
    chain: Chain,
    until: number,
    control: Control,
    tell: () => void,
  ): Promise<void> {
    // A chain is saved with its first checkpoint, so each takes one slice at least.
    while (chain.state.step < until && !(chain.state.step > 0 && control.interruption())) {
      const task = {
        problem,
        spec: chain.spec,
        state: chain.state,
        until,
        milliseconds: sliceMilliseconds(),
      };
      extendChain(chain, await control.step((signal) => runTask("runChain", task, signal)));
      this.revision++;
      tell();
    }
  }

  private plan(name: string, assignment: Uint16Array): Plan {
    if (!this.plans.has(assignment)) this.plans.set(assignment, this.analysis.sampledPlan(name, assignment));
    return this.plans.get(assignment)!;
  }
}
