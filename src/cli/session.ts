import { InputError } from "../engine/errors.js";
import type { StudyOptions } from "../engine/settings.js";
import { savedResults } from "../engine/study/saved-settings.js";
import { createStudy, type Study } from "../engine/study/study.js";
import { configure } from "../engine/worker/pool.js";
import { showProgress, type Progress } from "./progress.js";

/** The flags that every command takes. */
export type StudyFlags = StudyOptions & { workers?: string };

function setAside({ analysis }: Study): string[] {
  const { saved } = analysis!.stages;
  const hasResults = saved?.sample || saved?.optimize || saved?.sensitivity;
  return hasResults && !savedResults(analysis!)
    ? ["The options differ from those of the saved study, so its results are set aside."]
    : [];
}

/** Loads the study that the flags describe, and shows its progress while `work` uses it. */
export async function withStudy(
  { workers, ...options }: StudyFlags,
  work: (study: Study, progress: Progress) => Promise<void>,
): Promise<void> {
  if (workers !== undefined) configure({ workers: /^\d+$/.test(workers) ? Number(workers) : NaN });
  if (options.percentile != null && options.epsilon != null) {
    throw new InputError("Both --percentile and --epsilon set the network's scale.", "Give one of them.");
  }
  const study = createStudy(options);
  const progress = showProgress(study);
  try {
    await study.ready();
    progress.warn([...study.warnings, ...setAside(study)]);
    await work(study, progress);
  } finally {
    progress.end();
    study.reset();
  }
}
