import type { Dataset, Units } from "../../model.js";
import { loadDataset, type Extras } from "../../read/dataset/dataset.js";
import { loadPlan, loadPoints, type FurtherPlan } from "../../read/dataset/further.js";
import type { LoadRequest, ReadOptions, Source } from "../../read/dataset/request.js";
import { surveyFile, surveyRequest, type Surveyed } from "../../read/dataset/survey.js";

/** The second argument is there in the full worker only. A task that lacks it throws "NeedsExtras". */
export const READING_TASKS = {
  dataset: (request: LoadRequest, extras?: Extras): Promise<Dataset> => loadDataset(request, extras),
  plan: (
    task: { source: Source; units: Units; options: ReadOptions },
    extras?: Extras,
  ): Promise<FurtherPlan> => loadPlan(task.source, task.units, task.options, extras),
  points: loadPoints,
  surveyFile: (task: { source: Source; options: ReadOptions }, extras?: Extras): Promise<Surveyed> =>
    surveyFile(task.source, task.options, extras),
  surveyRequest,
};
