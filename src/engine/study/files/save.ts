import { InputError } from "../../errors.js";
import type { Saved } from "../../saved/saved.js";
import { DATA_SETTINGS, SETTING_NAMES } from "../../settings.js";
import { samplerRevisionOf } from "../ensemble/replaying.js";
import type { Study } from "../study.js";

/** A study with the runs that it has finished. */
export async function toSaved(study: Study): Promise<Saved> {
  const { settings, stages, dataset } = await study.loaded();
  if (stages.lacking) throw stages.lacking;
  const { runs, jobs } = study;
  const { sampling, optimizing, varying } = jobs;
  if (runs.sample.status === "running" || runs.sample.status === "paused") {
    throw new InputError(
      "The study cannot be saved while its sampling is unfinished.",
      "Let it end, or reset it.",
    );
  }
  const kept = SETTING_NAMES.filter((name) => !DATA_SETTINGS.some((data) => data === name));
  return {
    settings: {
      ...(Object.fromEntries(kept.map((name) => [name, settings[name]])) as Saved["settings"]),
      start: dataset.start?.name ?? (settings.start && `${await settings.start}`),
    },
    dataset,
    bars: stages.bars,
    candidates: stages.candidates,
    sample:
      sampling && runs.sample.status === "done"
        ? {
            samplerRevision: samplerRevisionOf(sampling),
            chains: sampling.chains,
            warnings: sampling.warnings,
            report: sampling.report!,
          }
        : null,
    optimize:
      optimizing && runs.optimize.status === "done"
        ? { found: optimizing.found, report: optimizing.report! }
        : null,
    sensitivity: runs.sensitivity.status === "done" ? varying!.report : null,
  };
}
