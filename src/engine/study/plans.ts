import { findSample } from "../ensemble/pooled.js";
import { InputError } from "../errors.js";
import type { Plan } from "../model.js";
import { checkFeasible } from "../problem/feasibility.js";
import type { FurtherPlan } from "../read/dataset/further.js";
import type { ScoreName } from "../results.js";
import type { Input } from "../settings.js";
import { listed, whole } from "../text.js";
import type { Analysis } from "./analysis/analysis.js";
import { readPlan } from "./analysis/read-plan.js";
import { UNWATCHED } from "./runs/job.js";
import { checkReplay, runOn } from "./ensemble/replaying.js";
import type { Runs } from "./runs/runs.js";
import type { Sampling } from "./ensemble/sampling.js";
import { needCentroids, noStartError, seek } from "./ensemble/starts.js";

/**
 * Ways to name a plan:
 * - "reference"; "best", the sampled plan with the fewest cuts; "optimized", the result of `optimize`;
 *   "selected" and "edited", from the selection; "srkmeans", a starting plan made from the seed;
 * - a column of the units, a file, or a plan that the study gave earlier;
 * - `{ chain, step }`, the plan after that step, as in the samples table;
 * - `{ score, from, to }`, a sampled plan whose score is at least `from` and below `to`.
 */
export type PlanChoice =
  Input | Plan | { chain: number; step: number } | { score: ScoreName; from: number; to: number };

const readings = new WeakMap<Plan, FurtherPlan>();

/** What was made of the column or the file that `findPlan` read a plan from. */
export function readingOf(plan: Plan): FurtherPlan | undefined {
  return readings.get(plan);
}

function missing(cause: string, remedy: string): never {
  throw new InputError(cause, remedy);
}

/** Runs a chain again from its last checkpoint before the step. */
async function replay(sampling: Sampling, index: number, step: number): Promise<Plan> {
  const { analysis, chains } = sampling;
  const chain =
    chains[index] ?? missing(`There is no chain ${index}.`, `Give one from 0 to ${chains.length - 1}.`);
  if (!Number.isInteger(step) || step < 0 || step > chain.state.step) {
    missing(`Chain ${index} has no step ${step}.`, `Give one from 0 to ${whole(chain.state.step)}.`);
  }
  const from = chain.checkpoints.findLast((checkpoint) => checkpoint.step <= step) ?? chain.state;
  if (from.step < step) await checkReplay(sampling, chain);
  const assignment = await runOn(analysis.problem(), chain.spec, from, step);
  return analysis.sampledPlan(`chain ${index}, step ${step}`, assignment);
}

async function srkmeans(analysis: Analysis): Promise<Plan> {
  const problem = analysis.problem();
  checkFeasible(problem, analysis.dataset.units);
  needCentroids(problem);
  const found = await seek(problem, "kmeans", analysis.settings.seed, 0, UNWATCHED);
  if (!found.admissible) throw noStartError(problem, found);
  return analysis.sampledPlan("srkmeans", found.assignment);
}

function checked(plan: Plan, units: number): Plan {
  const { assignment, districts } = plan;
  if (assignment.length === units && assignment.every((district) => district < districts.length)) return plan;
  return missing(
    `The plan ${plan.name} does not give one of its districts to each of this study's ${whole(units)} units.`,
    "Use a plan of the same study, or give a table of unit ids and districts.",
  );
}

export async function findPlan(
  analysis: Analysis,
  runs: Runs,
  selection: { plan: Plan | null; edited: Plan | null },
  given: PlanChoice,
): Promise<Plan> {
  const { dataset, settings, stages } = analysis;
  const [sampling, optimizing] = [runs.of("sample"), runs.of("optimize")];
  const reference = (): Plan => {
    if (!dataset.reference && stages.lacking) throw stages.lacking;
    const columns = dataset.planColumns.length
      ? ` Of the columns, ${listed(dataset.planColumns)} could be one.`
      : "";
    return (
      dataset.reference ??
      missing("There is no reference plan.", `Give a column or a file with --plan.${columns}`)
    );
  };
  const sampled = (): Sampling =>
    sampling?.chains.length
      ? sampling
      : missing("No plans have been sampled yet.", "Sample an ensemble first.");

  const choice = await given;
  switch (choice) {
    case "reference":
      return reference();
    case "best":
      return sampled().best!.plan;
    case "optimized":
      return optimizing?.plans.at(-1) ?? missing("No plan has been optimized yet.", "Run optimize first.");
    case "selected":
      return selection.plan ?? reference();
    case "edited":
      return selection.edited ?? reference();
    case "srkmeans":
      return srkmeans(analysis);
  }
  if (typeof choice === "object" && choice !== null) {
    if ("assignment" in choice && "districts" in choice && ArrayBuffer.isView(choice.assignment)) {
      return checked(choice as Plan, analysis.graph.size);
    }
    if ("chain" in choice && "step" in choice)
      return replay(sampled(), Number(choice.chain), Number(choice.step));
    if ("score" in choice && "from" in choice) {
      const { score, from, to } = choice;
      const { chain, step } =
        findSample(sampled().chains, score, from, to) ??
        missing(
          `No sampled plan has ${score} from ${from} to below ${to}.`,
          "Choose a range that the histogram fills.",
        );
      return replay(sampled(), chain, step);
    }
  }
  const reading = await readPlan(dataset.units, settings, choice);
  readings.set(reading.plan, reading);
  return reading.plan;
}
