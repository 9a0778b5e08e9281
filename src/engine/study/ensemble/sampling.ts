import { emptyChain, extendChain, KEPT_DRAWS, type Chain } from "../../ensemble/chain.js";
import { bestOf, sampleCount, setShares } from "../../ensemble/pooled.js";
import { BUDGET_BLOCKS, decide, firstCheck } from "../../ensemble/schedule.js";
import { InputError } from "../../errors.js";
import type { Plan } from "../../model.js";
import type { Problem } from "../../problem/problem.js";
import { stuckWarning } from "../../report/warnings.js";
import type { SampleReport } from "../../results.js";
import { runTask, sliceMilliseconds } from "../../worker/pool.js";
import type { Analysis } from "../analysis/analysis.js";
import { finalReport, hasMoved, interimReport, rankOn } from "./findings.js";
import type { Control } from "../runs/job.js";
import { scheduleOf } from "./schedule-of.js";
import { checkProblem, findStarts } from "./starts.js";

/** One ensemble as it grows: its chains, and the report of the latest check. */
export class Sampling {
  /** Empty until the starts are found. */
  chains: Chain[] = [];
  report: SampleReport | null = null;
  /** What is known to be amiss before the first step. */
  warnings: string[] = [];
  /** Changes whenever the chains do. */
  revision = 0;
  private readonly plans = new WeakMap<Uint16Array, Plan>();

  constructor(readonly analysis: Analysis) {}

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

  /** Samples until the schedule ends, and gives the final report. */
  async run(control: Control): Promise<SampleReport> {
    const { report, stopped } = await this.sample(control, BUDGET_BLOCKS);
    this.report = await finalReport(this.analysis, this.chains, report, stopped, control);
    return this.report;
  }

  /** Samples until the schedule ends, and reports on the cut edges alone. */
  async sample(
    control: Control,
    budgetBlocks: number,
  ): Promise<{ report: SampleReport } & Pick<SampleReport, "stopped">> {
    const { analysis } = this;
    const { settings, dataset } = analysis;
    const { method, seed, acceptedOnly } = settings;
    const problem = analysis.problem();
    const warnings = (this.warnings = [...analysis.warnings, ...checkProblem(analysis, problem)]);
    const schedule = scheduleOf(settings, problem, budgetBlocks);
    if (method === "flip") warnings.push(...stuckWarning(problem, dataset.units));
    if (dataset.regions && method !== "recom") {
      warnings.push(
        `The ${method} sampler counts split regions but does not avoid them. Use --method recom for that.`,
      );
    }
    control.announce();

    const starts = await findStarts(analysis, problem, control, warnings);
    const { blockSteps, burnIn } = schedule;
    const keep = Math.floor(KEPT_DRAWS / starts.length);
    this.chains = starts.map(({ name, assignment }, index) =>
      emptyChain(problem, { method, seed, index, blockSteps, burnIn, acceptedOnly, keep }, name, assignment),
    );
    let until = firstCheck(schedule);
    let expected = schedule.precision === null ? schedule.budget : 30 * until;

    for (;;) {
      const tell = (): void => {
        const steps = this.chains.reduce((total, { state }) => total + state.step, 0);
        control.tell(Math.min(0.99, steps / (expected * starts.length)), steps);
      };
      await Promise.all(this.chains.map((chain) => this.advance(problem, chain, until, control, tell)));

      const sampled = this.chains.every(({ state }) => state.recorded > 0);
      const ranking = sampled ? await rankOn(analysis, this.chains, "cutEdges", control) : null;
      const decision = decide(schedule, until, ranking, hasMoved(this.chains));
      if (ranking) this.report = interimReport(analysis, this.chains, ranking, warnings);
      if (decision.stopped && !ranking) {
        throw new InputError(
          "A chain accepted no step after its burn-in, so it has no samples.",
          "Give more --steps, leave out --accepted-only, or loosen --tolerance.",
        );
      }
      if (decision.stopped) return { report: this.report!, stopped: decision.stopped };
      control.announce();
      ({ next: until, expected } = decision);
    }
  }

  private async advance(
    problem: Problem,
    chain: Chain,
    until: number,
    control: Control,
    tell: () => void,
  ): Promise<void> {
    while (chain.state.step < until) {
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
