/** Gathers what a file is made from. The full worker writes it. */

import type { FeatureCollection } from "geojson";
import { emptyDraws, stateAt, type Chain, type Draws } from "../../ensemble/chain.js";
import { sampleCount } from "../../ensemble/pooled.js";
import { InputError } from "../../errors.js";
import type { Problem } from "../../problem/problem.js";
import type { ScoreName } from "../../results.js";
import { listed } from "../../text.js";
import { runTask, sliceMilliseconds } from "../../worker/pool.js";
import {
  EXPORT_FORMATS,
  LAYERS,
  MOST_SAMPLE_ROWS,
  type ExportFormat,
  type LayerName,
} from "../../write/formats.js";
import type { Subject } from "../../write/subject.js";
import type { PlanChoice } from "../plans.js";
import { canReplay } from "../ensemble/replaying.js";
import { toSaved } from "./save.js";
import type { Study } from "../study.js";

function checkName(kind: string, name: string, known: readonly string[]): void {
  if (!known.includes(name))
    throw new InputError(`There is no ${kind} "${name}".`, `There are ${listed(known)}.`);
}

async function subjectOf(study: Study, choice: PlanChoice | undefined, needsPlan: boolean): Promise<Subject> {
  const analysis = await study.loaded();
  const { dataset, edges, stages } = analysis;
  const setShares = study.jobs.sampling?.setShares() ?? null;
  const plan = choice || needsPlan ? await study.plan(choice ?? undefined) : dataset.reference;
  return { dataset, edges, plan, score: plan && !stages.lacking ? analysis.score(plan) : null, setShares };
}

/** Runs a chain again from its start, keeping every sample. */
async function everySample(problem: Problem, chain: Chain): Promise<Draws> {
  const { spec, draws, checkpoints, state: last } = chain;
  if (draws.stride === 1) return { ...draws };
  const names = Object.keys(draws.scores) as ScoreName[];
  const all = emptyDraws(names, 1, last.recorded);
  for (let state = stateAt(checkpoints[0]); state.step < last.step;) {
    const task = { problem, spec, state, until: last.step, milliseconds: sliceMilliseconds(), stride: 1 };
    const stretch = await runTask("runChain", task);
    all.step.set(stretch.draws.step, all.length);
    for (const name of names) all.scores[name]!.set(stretch.draws.scores[name]!, all.length);
    all.length += stretch.draws.length;
    state = stretch.state;
  }
  return all;
}

async function exportSamples({ jobs: { sampling } }: Study, arrow: boolean): Promise<Uint8Array> {
  if (!sampling?.hasSamples)
    throw new InputError("No plans have been sampled yet.", "Sample an ensemble first.");
  const problem = sampling.analysis.problem();
  const whole = sampleCount(sampling.chains) <= MOST_SAMPLE_ROWS;
  const chains = await Promise.all(
    sampling.chains.map(async (chain) => ({
      seed: chain.spec.seed,
      draws:
        whole && (await canReplay(sampling, chain)) ? await everySample(problem, chain) : { ...chain.draws },
    })),
  );
  return runTask("writeSamples", { arrow, chains });
}

export async function exportFile(
  study: Study,
  format: ExportFormat,
  choice?: PlanChoice,
): Promise<Uint8Array> {
  checkName("format", format, EXPORT_FORMATS);
  const { lacking } = (await study.loaded()).stages;
  // Its populations would all be 0.
  if (lacking && format === "graph.json") throw lacking;
  switch (format) {
    case "study":
      return runTask("packStudy", await toSaved(study));
    case "samples.arrow":
    case "samples.csv":
      return exportSamples(study, format === "samples.arrow");
    case "sensitivity.csv": {
      const { sensitivity } = study.results;
      if (sensitivity) return runTask("writeSensitivity", sensitivity);
      throw new InputError("There is no sensitivity analysis yet.", "Run it first.");
    }
    default:
      return runTask("writeMap", {
        format,
        subject: await subjectOf(study, choice, format.startsWith("plan")),
      });
  }
}

export async function exportLayer(
  study: Study,
  layer: LayerName,
  choice?: PlanChoice,
): Promise<FeatureCollection> {
  checkName("layer", layer, LAYERS);
  return runTask("toLayer", { layer, subject: await subjectOf(study, choice, layer === "districts") });
}
