import { InputError } from "../../errors.js";
import type { Plan } from "../../model.js";
import { checkFeasible, enoughTolerance } from "../../problem/feasibility.js";
import { NO_LINKS } from "../../problem/links.js";
import type { Problem } from "../../problem/problem.js";
import { inadmissibleWarning } from "../../report/warnings.js";
import type { Attempt, Origin } from "../../samplers/start/seek.js";
import { counted, percent, whole } from "../../text.js";
import { runTask } from "../../worker/pool.js";
import type { Analysis } from "../analysis/analysis.js";
import type { Control } from "../runs/job.js";

export interface Start {
  /** "reference", "kmeans", "random", or the name of a plan. */
  name: string;
  assignment: Uint16Array;
  /** For `auto`, as a trial run from this start found it. */
  leniency?: number;
}

type Source = { name: string; origin: Origin };

/** The budget of a search for one start, and how often it begins afresh. Larger problems need longer walks. */
function budget({ graph, rules }: Problem): { attempts: number; restartEvery: number } {
  const restartEvery = Math.ceil(Math.min(500, 8 + graph.size / 50 + rules.districts));
  return { attempts: 5 * restartEvery, restartEvery };
}

/** The first admissible plan that a bounded search finds, or else its nearest miss. */
export async function seek(
  problem: Problem,
  origin: Origin,
  seed: number,
  chain: number,
  control: Pick<Control, "step">,
): Promise<Attempt> {
  const { attempts, restartEvery } = budget(problem);
  const unscored = { ...problem, links: NO_LINKS };
  let nearest: Attempt | null = null;
  let last = origin;
  for (let attempt = 0; attempt < attempts && !nearest?.admissible; attempt++) {
    const task = { problem: unscored, origin: attempt % restartEvery ? last : origin, seed, chain, attempt };
    const found: Attempt = await control.step((signal) => runTask("seekStart", task, signal));
    if (!nearest || found.fault < nearest.fault) nearest = found;
    last = found.assignment;
  }
  return nearest!;
}

export function noStartError(problem: Problem, nearest: Attempt): InputError {
  const { tolerance, floor, districts } = problem.rules;
  const { largestDeviation, lowestPolsbyPopper } = nearest;
  const remedies = [
    largestDeviation > tolerance && `--tolerance ${enoughTolerance(largestDeviation)}`,
    lowestPolsbyPopper < floor && `--compactness-floor ${Math.floor(1000 * lowestPolsbyPopper) / 1000}`,
  ];
  return new InputError(
    `No admissible plan was found within the budget of ${whole(budget(problem).attempts)} attempts: none had ` +
      `${districts} connected districts within ${percent(tolerance, 6)} of the ideal population` +
      `${floor ? ` and at or above the Polsby-Popper floor of ${floor.toFixed(4)}` : ""}. The nearest had a deviation of ` +
      `${percent(largestDeviation, 4)}${floor ? ` and a lowest score of ${lowestPolsbyPopper.toFixed(4)}` : ""}.`,
    `That plan would be admissible with ${remedies.filter(Boolean).join(" and ")}. Finer units also help.`,
  );
}

export function needCentroids(problem: Problem): void {
  if (problem.graph.centroids) return;
  throw new InputError(
    "k-means needs the units' coordinates, and this graph has none.",
    "Use --start random.",
  );
}

/** The one source that the `start` setting names, or null for a mix. */
function namedSource(analysis: Analysis, problem: Problem, warnings: string[]): Source | null {
  const { settings, dataset } = analysis;
  if (settings.start === null) return null;
  const keyword = dataset.start ? null : String(settings.start).trim().toLowerCase();
  if (keyword === "kmeans") needCentroids(problem);
  if (keyword === "kmeans" || keyword === "random") return { name: keyword, origin: keyword };

  const plan: Plan | null = dataset.start ?? dataset.reference;
  if (!plan)
    throw new InputError("There is no reference plan to start from.", "Give --plan, or another --start.");
  if (plan.districts.length !== problem.rules.districts) {
    throw new InputError(
      `The plan ${plan.name} has ${counted(plan.districts.length, "district")}, so it cannot start chains of ${problem.rules.districts}.`,
      "Give another --start, or leave it out.",
    );
  }
  if (!analysis.score(plan).admissible) {
    warnings.push(
      `The starting plan ${plan.name} is not admissible, so the chains start from admissible plans made from it.`,
    );
  }
  return { name: dataset.start ? plan.name : "reference", origin: plan.assignment };
}

/** The reference plan if it is admissible, then SRKMeans and random trees in turn. */
function mixedSource({ dataset, referenceScore }: Analysis, problem: Problem, chain: number): Source {
  if (chain === 0 && referenceScore?.admissible)
    return { name: "reference", origin: dataset.reference!.assignment };
  const name = chain % 2 && problem.graph.centroids ? "kmeans" : "random";
  return { name, origin: name };
}

/** Refuses an impossible problem, and gives the warnings that hold before any step is taken. */
export function checkProblem(analysis: Analysis, problem: Problem): string[] {
  const { settings, dataset, referenceScore } = analysis;
  checkFeasible(problem, dataset.units);
  const estimated = settings.districts === null && !dataset.reference;
  return [
    ...(estimated
      ? [
          `The number of districts, ${problem.rules.districts}, is an estimate from the population. Give --districts to set it.`,
        ]
      : []),
    ...(referenceScore ? inadmissibleWarning(referenceScore) : []),
  ];
}

/** An admissible start for each chain. It adds to `warnings` where a start is not the one that was meant. */
export async function findStarts(
  analysis: Analysis,
  problem: Problem,
  control: Control,
  warnings: string[],
): Promise<Start[]> {
  const { chains, seed, method } = analysis.settings;
  const named = namedSource(analysis, problem, warnings);
  const sources = Array.from(
    { length: chains },
    (_, chain) => named ?? mixedSource(analysis, problem, chain),
  );
  const found = await Promise.all(
    sources.map(({ origin }, chain) => seek(problem, origin, seed, chain, control)),
  );
  const starts = found.flatMap(({ admissible, assignment }, chain) =>
    admissible ? [{ name: sources[chain].name, assignment }] : [],
  );
  if (starts.length === 0) {
    throw noStartError(
      problem,
      found.reduce((a, b) => (b.fault < a.fault ? b : a)),
    );
  }
  if (starts.length < chains) {
    warnings.push(
      `The search for a start failed for ${chains - starts.length} of ${chains} chains, which share another's. ` +
        "Admissible plans are scarce under these rules, and the chains may agree without having reached them all.",
    );
  }
  const shared = sources.map((_, chain) => starts[chain % starts.length]);
  if (method !== "auto" || problem.rules.floor === 0) return shared;
  return Promise.all(
    shared.map(async ({ name, assignment }, chain) => {
      const task = { problem: { ...problem, links: NO_LINKS }, assignment, seed, chain };
      return {
        name,
        assignment,
        leniency: await control.step((signal) => runTask("tuneLeniency", task, signal)),
      };
    }),
  );
}
