import type { SearchSpec, SearchState } from "../../ensemble/search.js";
import { including, type TradeOff } from "../../ensemble/trade-off.js";
import type { Plan } from "../../model.js";
import type { OptimizeReport } from "../../results.js";
import { PACES } from "../../samplers/pace.js";
import { runTask, sliceMilliseconds } from "../../worker/pool.js";
import type { Analysis } from "../analysis/analysis.js";
import type { Control } from "./job.js";
import type { Kind, SavedRuns } from "./kind.js";
import { checkProblem, findStarts } from "../ensemble/starts.js";

/** The default length of each search, and of a cycle for each hundred units, in blocks. */
const SEARCH_BLOCKS = 512;
const CYCLE_BLOCKS = 16;

/** A search for the admissible plan with the fewest cuts, as it goes. */
export class Optimizing {
  report: OptimizeReport | null = null;
  found: TradeOff = [];
  private labelled: { found: TradeOff; plans: Plan[] } = { found: this.found, plans: [] };

  constructor(readonly analysis: Analysis) {}

  /** A plan for each point of the trade-off. The last has the fewest cuts. */
  get plans(): Plan[] {
    const { found, analysis } = this;
    if (this.labelled.found !== found) {
      const name = (i: number): string => (i === found.length - 1 ? "optimized" : "trade-off");
      this.labelled = {
        found,
        plans: found.map(({ assignment }, i) => analysis.sampledPlan(name(i), assignment)),
      };
    }
    return this.labelled.plans;
  }

  async run(control: Control): Promise<OptimizeReport> {
    const { analysis } = this;
    const { search, seed } = analysis.settings;
    const problem = analysis.problem();
    const warnings = [...analysis.warnings, ...checkProblem(analysis, problem)];
    const starts = await findStarts(analysis, problem, control, warnings);
    const blockSteps = PACES.recom.blockSteps(problem);
    const until = analysis.settings.steps ?? SEARCH_BLOCKS * blockSteps;
    const cycleSteps = Math.min(until, CYCLE_BLOCKS * blockSteps * Math.ceil(problem.graph.size / 100));
    const searches = starts.map(({ assignment }, index) => ({
      spec: { search, seed, index, blockSteps, cycleSteps } satisfies SearchSpec,
      state: { step: 0, assignment, change: 0, changes: 0 } as SearchState,
      found: [] as TradeOff,
    }));

    const publish = (improved: boolean): void => {
      const steps = searches.reduce((total, { state }) => total + state.step, 0);
      if (improved) {
        // In the order of the searches, so that a tie does not go to whichever worker was quicker.
        this.found = searches.flatMap(({ found }) => found).reduce(including, []);
        this.report = {
          best: analysis.score(analysis.sampledPlan("optimized", this.found.at(-1)!.assignment)),
          reference: analysis.referenceScore,
          tradeOff: this.found.map(({ largestDeviation, cutEdges }) => ({ largestDeviation, cutEdges })),
          steps,
          warnings,
        };
      }
      control.tell(Math.min(0.99, steps / (until * searches.length)), steps);
    };
    await Promise.all(
      searches.map(async (one) => {
        while (one.state.step < until) {
          const task = {
            problem,
            spec: one.spec,
            state: one.state,
            until,
            milliseconds: sliceMilliseconds(),
          };
          const { state, found } = await control.step((signal) => runTask("runSearch", task, signal));
          const before = one.found;
          Object.assign(one, { state, found: found.reduce(including, before) });
          publish(one.found !== before);
          if (control.interruption()) break;
        }
      }),
    );

    const { reference } = analysis.dataset;
    return (this.report = {
      ...this.report!,
      best: await analysis.scoreInFull(this.plans.at(-1)!),
      reference: reference && (await analysis.scoreInFull(reference)),
      warnings: [
        ...warnings,
        ...(searches.some(({ state }) => state.step < until)
          ? ["The search was stopped before its end."]
          : []),
      ],
    });
  }
}

export const optimize: Kind<Optimizing, NonNullable<SavedRuns["optimize"]>> = {
  create: (analysis) => new Optimizing(analysis),
  save: ({ found, report }, { status }) => (status === "done" ? { found, report: report! } : null),
  reopen: (analysis, part) => ({
    run: Object.assign(new Optimizing(analysis), part),
    steps: part.report.steps,
  }),
};
