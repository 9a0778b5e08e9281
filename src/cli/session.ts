import { InputError } from "../engine/errors.js";
import type { StudyOptions } from "../engine/settings.js";
import { createStudy, type Study } from "../engine/study/study.js";
import { configure } from "../engine/worker/pool.js";
import { showProgress, type Progress } from "./progress.js";

/** The flags that every command takes. */
export type StudyFlags = StudyOptions & { workers?: string };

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
    progress.warn(study.warnings);
    await work(study, progress);
  } finally {
    progress.end();
    study.reset();
  }
}
