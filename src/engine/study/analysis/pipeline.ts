/** From options to an analysis. A change of a setting recomputes only the stages after it. */

import { epsilonAt } from "../../network/epsilon.js";
import type { Saved, SavedEnsemble } from "../../saved/saved.js";
import {
  differ,
  isStartKeyword,
  parseSettings,
  SETTING_NAMES,
  type Settings,
  type StudyOptions,
} from "../../settings.js";
import { suited } from "../../settings/suited.js";
import { runTask } from "../../worker/pool.js";
import { canTurn, turn } from "../ensemble/turning.js";
import { Analysis, type Carried, type Stages } from "./analysis.js";
import { completePoints } from "./complete-points.js";
import { findEdges } from "./edges.js";
import { openSaved, savedDataset } from "../files/open.js";
import { readDataset } from "./read-dataset.js";
import { carriedUnder, sameResults, savedResults, savedSettings } from "./saved-settings.js";

function withEpsilon(stages: Stages, settings: Settings): Stages {
  const { epsilon, percentile } = settings;
  const next = { ...stages, epsilon: stages.bars && (epsilon ?? epsilonAt(stages.bars, percentile)) };
  // An ensemble counts its cuts by the sets that it was scored on.
  const kept = carriedUnder(stages, settings) ?? stages.saved;
  const own = kept && { ...next, candidates: kept.candidates };
  return own && hasEdges(own, settings) ? own : next;
}

/** A start is a setting of the ensemble, but one from a column or a file is a part of the dataset. */
function needsReading({ settings: before, dataset }: Analysis, settings: Settings): boolean {
  const newStart = before.start !== settings.start && (!!dataset.start || !isStartKeyword(settings.start));
  return newStart || differ(before, settings, "dataset");
}

function hasEdges({ epsilon, candidates }: Stages, { network }: Settings): boolean {
  return epsilon === null || (candidates?.kind === network && epsilon <= candidates.reach);
}

async function readStages(previous: Stages | null, settings: Settings, signal: AbortSignal): Promise<Stages> {
  const { dataset: read, lacking } = await readDataset(settings, signal);
  const dataset = await completePoints(read, settings, signal);
  const coordinates = dataset.points?.coordinates;
  const before = previous?.dataset.points?.coordinates;
  const samePoints = before?.length === coordinates?.length && before?.every((x, i) => x === coordinates![i]);
  const bars = samePoints
    ? previous!.bars
    : coordinates
      ? await runTask("persistence", coordinates, signal)
      : null;
  return { dataset, lacking, bars, candidates: null, epsilon: null, saved: null };
}

async function savedStages(saved: Saved, options: StudyOptions): Promise<Stages> {
  const { bars, candidates } = saved;
  return {
    dataset: await savedDataset(saved, options),
    lacking: null,
    bars,
    candidates,
    epsilon: null,
    saved,
  };
}

/** Runs the stages after the persistence. */
export async function analyse(earlier: Stages, settings: Settings, signal: AbortSignal): Promise<Analysis> {
  const stages = withEpsilon(earlier, settings);
  if (!hasEdges(stages, settings)) stages.candidates = await findEdges(stages, settings.network, signal);
  return new Analysis(settings, stages);
}

/** The analysis under new options where that needs no worker, and otherwise null. */
export function reviseAnalysis(previous: Analysis, options: StudyOptions): Analysis | null {
  const given = parseSettings(options, savedSettings(previous.stages.saved));
  const settings = suited(given, options, previous.dataset);
  if (needsReading(previous, settings) || previous.settings.network !== settings.network) return null;
  if (SETTING_NAMES.every((name) => previous.settings[name] === settings[name])) return previous;
  const stages = withEpsilon(previous.stages, settings);
  return hasEdges(stages, settings) ? new Analysis(settings, stages) : null;
}

/** Takes an ensemble along to an analysis that differs from its own in the kind of network alone. */
async function carry(from: Carried | null, analysis: Analysis, signal: AbortSignal): Promise<Analysis> {
  const { settings, stages } = analysis;
  if (!from || savedResults(analysis)?.sample || !canTurn(from.sample)) return analysis;
  if (
    from.settings.network === settings.network ||
    !sameResults({ ...from.settings, network: settings.network }, settings)
  )
    return analysis;
  const sample = await turn(from.sample, analysis, { step: (work) => work(signal) });
  return new Analysis(settings, {
    ...stages,
    carried: [from, { settings, sample, candidates: stages.candidates }],
  });
}

function savedEnsemble({ stages: { saved }, dataset }: Analysis): Carried | null {
  if (!saved?.sample || saved.dataset !== dataset) return null;
  return { settings: savedSettings(saved), sample: saved.sample, candidates: saved.candidates };
}

/** @param ended The ensemble of `previous`, if its sampling has ended. A change of network keeps it. */
export async function loadAnalysis(
  previous: Analysis | null,
  options: StudyOptions,
  signal: AbortSignal,
  ended: SavedEnsemble | null = null,
): Promise<Analysis> {
  const { saved: file } = parseSettings(options);
  const isOpen = previous?.settings.saved === file;
  const saved = file === null ? null : isOpen ? previous.stages.saved : await openSaved(file, signal);
  const settings = parseSettings(options, savedSettings(saved));
  if (previous && !needsReading(previous, settings)) {
    const { candidates, carried } = previous.stages;
    const holds = carried?.some(({ sample }) => sample.chains === ended?.chains);
    const analysis = await analyse(
      { ...previous.stages, carried: holds ? carried : [] },
      suited(settings, options, previous.dataset),
      signal,
    );
    const from = ended && { settings: previous.settings, sample: ended, candidates };
    return carry(from ?? savedEnsemble(analysis), analysis, signal);
  }
  const stages = await (saved
    ? savedStages(saved, options)
    : readStages(previous?.stages ?? null, settings, signal));
  const analysis = await analyse(stages, suited(settings, options, stages.dataset), signal);
  return carry(savedEnsemble(analysis), analysis, signal);
}
