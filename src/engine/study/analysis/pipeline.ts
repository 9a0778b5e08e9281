/** From options to an analysis. A change of a setting recomputes only the stages after it. */

import { InputError } from "../../errors.js";
import { epsilonAt } from "../../network/epsilon.js";
import type { Saved } from "../../saved/saved.js";
import { differ, isStartKeyword, parseSettings, type Settings, type StudyOptions } from "../../settings.js";
import { runTask } from "../../worker/pool.js";
import { Analysis, type Stages } from "./analysis.js";
import { openSaved, savedDataset } from "../files/open.js";
import { readDataset } from "./read-dataset.js";
import { savedSettings } from "./saved-settings.js";

/** Edges are found up to this multiple of the longest bar or of ε, which is as far as a control moves it. */
const HEADROOM = 1.6;

function withEpsilon(stages: Stages, { epsilon, percentile }: Settings): Stages {
  const next = { ...stages, epsilon: stages.bars && (epsilon ?? epsilonAt(stages.bars, percentile)) };
  // A saved ensemble counts its cuts by the saved sets.
  const own = stages.saved && { ...next, candidates: stages.saved.candidates };
  return own && hasEdges(own) ? own : next;
}

/** A start is a setting of the ensemble, but one from a column or a file is a part of the dataset. */
function needsReading({ settings: before, dataset }: Analysis, settings: Settings): boolean {
  const newStart = before.start !== settings.start && (!!dataset.start || !isStartKeyword(settings.start));
  return newStart || differ(before, settings, "dataset");
}

function hasEdges({ epsilon, candidates }: Stages): boolean {
  return epsilon === null || (candidates !== null && epsilon <= candidates.reach);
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
  if (!hasEdges(stages)) {
    const { points, units } = stages.dataset;
    if (stages.candidates?.crossing && !units.shapes) {
      throw new InputError(
        `This study was baked with links of up to ${Math.floor(stages.candidates.reach)} m, and without exact shapes.`,
        "Choose a smaller ε, or open the study that it was baked from.",
      );
    }
    const epsilon = stages.epsilon!;
    const wanted = HEADROOM * Math.max(epsilon, stages.bars!.death.length ? epsilonAt(stages.bars!, 100) : 0);
    const task = {
      coordinates: points!.coordinates,
      pointUnit: points!.unit,
      shapes: units.shapes,
      epsilon,
      wanted,
    };
    stages.candidates = await runTask("candidates", task, signal);
  }
  return new Analysis(settings, stages);
}

/** The analysis under new options where that needs no worker, and otherwise null. */
export function reviseAnalysis(previous: Analysis, options: StudyOptions): Analysis | null {
  const settings = parseSettings(options, savedSettings(previous.stages.saved));
  if (needsReading(previous, settings)) return null;
  if (!differ(previous.settings, settings, "network", "problem", "ensemble")) return previous;
  const stages = withEpsilon(previous.stages, settings);
  return hasEdges(stages) ? new Analysis(settings, stages) : null;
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
