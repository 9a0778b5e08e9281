/** From options to an analysis. A change of a setting recomputes only the stages after it. */

import { InputError } from "../../errors.js";
import type { Candidates } from "../../model.js";
import { epsilonAt } from "../../network/epsilon.js";
import type { Saved } from "../../saved/saved.js";
import {
  differ,
  isStartKeyword,
  parseSettings,
  SETTING_NAMES,
  type Settings,
  type StudyOptions,
} from "../../settings.js";
import { runTask } from "../../worker/pool.js";
import { Analysis, type Stages } from "./analysis.js";
import { openSaved, savedDataset } from "../files/open.js";
import { readDataset } from "./read-dataset.js";
import { savedSettings } from "./saved-settings.js";

/** Edges are found up to this multiple of the longest bar or of ε, which is as far as a control moves it. */
const HEADROOM = 1.6;

function withEpsilon(stages: Stages, settings: Settings): Stages {
  const { epsilon, percentile } = settings;
  const next = { ...stages, epsilon: stages.bars && (epsilon ?? epsilonAt(stages.bars, percentile)) };
  // A saved ensemble counts its cuts by the saved sets.
  const own = stages.saved && { ...next, candidates: stages.saved.candidates };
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

function findEdges(stages: Stages, { network: kind }: Settings, signal: AbortSignal): Promise<Candidates> {
  const { dataset, bars } = stages;
  const { shapes } = dataset.units;
  const points = { coordinates: dataset.points!.coordinates, unit: dataset.points!.unit };
  const epsilon = stages.epsilon!;
  const baked = !shapes && stages.saved?.candidates;
  if (!baked || !baked.crossing) {
    const wanted = HEADROOM * Math.max(epsilon, bars!.death.length ? epsilonAt(bars!, 100) : 0);
    return runTask("candidates", { kind, points, shapes, epsilon, wanted }, signal);
  }
  if (epsilon > baked.reach) {
    throw new InputError(
      `This study was baked with links of up to ${Math.floor(baked.reach)} m, and without exact shapes.`,
      "Choose a smaller ε, or open the study that it was baked from.",
    );
  }
  if (kind === "local") return runTask("localAmong", { points, paper: baked }, signal);
  throw new InputError(
    "This study was baked with the links of the local network alone, and without exact shapes.",
    "Keep the local network, or open the study that it was baked from.",
  );
}

async function readStages(previous: Stages | null, settings: Settings, signal: AbortSignal): Promise<Stages> {
  const { dataset, lacking } = await readDataset(settings, signal);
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
  if (!hasEdges(stages, settings)) stages.candidates = await findEdges(stages, settings, signal);
  return new Analysis(settings, stages);
}

/** The analysis under new options where that needs no worker, and otherwise null. */
export function reviseAnalysis(previous: Analysis, options: StudyOptions): Analysis | null {
  const settings = parseSettings(options, savedSettings(previous.stages.saved));
  if (needsReading(previous, settings)) return null;
  if (SETTING_NAMES.every((name) => previous.settings[name] === settings[name])) return previous;
  const stages = withEpsilon(previous.stages, settings);
  return hasEdges(stages, settings) ? new Analysis(settings, stages) : null;
}

export async function loadAnalysis(
  previous: Analysis | null,
  options: StudyOptions,
  signal: AbortSignal,
): Promise<Analysis> {
  const { saved: file } = parseSettings(options);
  const isOpen = previous?.settings.saved === file;
  const saved = file === null ? null : isOpen ? previous.stages.saved : await openSaved(file, signal);
  const settings = parseSettings(options, savedSettings(saved));
  if (previous && !needsReading(previous, settings)) return analyse(previous.stages, settings, signal);
  const stages = saved ? savedStages(saved, options) : readStages(previous?.stages ?? null, settings, signal);
  return analyse(await stages, settings, signal);
}
