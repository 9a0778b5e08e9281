import { InputError } from "../engine/errors.js";
import type { StudyOptions } from "../engine/settings.js";
import { savedResults } from "../engine/study/analysis/saved-settings.js";
import { createStudy, type Study } from "../engine/study/study.js";
import { configure } from "../engine/worker/pool.js";
import { showDownloads, withLevel } from "./downloads.js";
import { showProgress, type Progress } from "./progress.js";
import { printable } from "./terminal.js";

/** The flags that every command takes. */
export type StudyFlags = StudyOptions & { workers?: string };

/** Whether the study was saved with results that do not hold under the options. */
export function setsResultsAside({ analysis }: Study): boolean {
  const { saved } = analysis!.stages;
  return !!(saved?.sample || saved?.optimize || saved?.sensitivity) && !savedResults(analysis!);
}

/** Loads the study that the flags describe, and shows its progress while `work` uses it. */
export async function withStudy(
  { workers, ...options }: StudyFlags,
  work: (study: Study, progress: Progress) => Promise<void>,
  needPeople = true,
): Promise<void> {
  if (workers !== undefined) configure({ workers: /^\d+$/.test(workers) ? Number(workers) : NaN });
  if (options.percentile != null && options.epsilon != null) {
    throw new InputError("Both --percentile and --epsilon set the network's scale.", "Give one of them.");
  }
  const study = createStudy(await withLevel(options, needPeople));
  const quiet = showDownloads();
  const progress = showProgress(study);
  try {
    await study.ready();
    // What the study lacks is an error for most commands, and a warning only after one that does without it.
    progress.warn(study.analysis!.dataset.warnings);
    for (const note of study.analysis!.dataset.census?.notes ?? [])
      process.stderr.write(`note: ${printable(note)}\n`);
    if (setsResultsAside(study))
      progress.warn(["The options differ from those of the saved study, so its results are set aside."]);
    await work(study, progress);
    progress.warn(study.warnings);
  } finally {
    quiet();
    progress.end();
    study.reset();
  }
}
