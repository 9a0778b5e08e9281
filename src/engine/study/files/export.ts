/** Gathers what a file is made from. The full worker writes it. */

import type { FeatureCollection } from "geojson";
import { emptyDraws, stateAt, type Chain, type Draws } from "../../ensemble/chain.js";
import { sampleCount } from "../../ensemble/pooled.js";
import { InputError } from "../../errors.js";
import type { Plan } from "../../model.js";
import type { Problem } from "../../problem/problem.js";
import type { ScoreName, SensitivityReport } from "../../results.js";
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
import type { Analysis } from "../analysis/analysis.js";
import { exportFindings } from "../ensemble/finding-tables.js";
import { canReplay } from "../ensemble/replaying.js";
import type { Sampling } from "../ensemble/sampling.js";
import type { SavedRuns } from "../runs/kind.js";
import { toSaved } from "./save.js";

/** What files are made from. */
export interface Material {
  analysis: Analysis;
  /** The plan that the file is about. */
  plan: Plan | null;
  sampling: Sampling | null;
  sensitivity: SensitivityReport | null;
}

function checkName(kind: string, name: string, known: readonly string[]): void {
  if (!known.includes(name))
    throw new InputError(`There is no ${kind} "${name}".`, `There are ${listed(known)}.`);
}

export const checkFormat = (format: string): void => checkName("format", format, EXPORT_FORMATS);
export const checkLayer = (layer: string): void => checkName("layer", layer, LAYERS);

function subjectOf({ analysis, plan, sampling }: Material): Subject {
  const { dataset, edges, stages } = analysis;
  const score = plan && !stages.lacking ? analysis.score(plan) : null;
  return { dataset, edges, plan, score, setShares: sampling?.setShares() ?? null };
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

async function exportSamples(
  sampling: Sampling | null,
  format: Extract<ExportFormat, `samples.${string}`>,
): Promise<Uint8Array> {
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
  return runTask("writeSamples", { format, chains });
}

export async function exportStudy(analysis: Analysis, runs: SavedRuns): Promise<Uint8Array> {
  return runTask("packStudy", await toSaved(analysis, runs));
}

export async function exportFile(
  format: Exclude<ExportFormat, "study">,
  material: Material,
): Promise<Uint8Array> {
  const { analysis, sampling, sensitivity } = material;
  const { lacking } = analysis.stages;
  // Its populations would all be 0.
  if (lacking && format === "graph.json") throw lacking;
  switch (format) {
    case "samples.arrow":
    case "samples.csv":
    case "samples.parquet":
      return exportSamples(sampling, format);
    case "sensitivity.csv":
      if (sensitivity) return runTask("writeSensitivity", sensitivity);
      throw new InputError("There is no sensitivity analysis yet.", "Run it first.");
    case "range.csv":
    case "splits.csv":
    case "joins.csv":
    case "towns.csv":
    case "counties.csv":
      return exportFindings(format, sampling);
    default:
      return runTask("writeMap", { format, subject: subjectOf(material) });
  }
}

export function exportLayer(layer: LayerName, material: Material): Promise<FeatureCollection> {
  return runTask("toLayer", { layer, subject: subjectOf(material) });
}
