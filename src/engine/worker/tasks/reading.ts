import type { Dataset, Plan, Units } from "../../model.js";
import { loadDataset, type Extras, type LoadRequest } from "../../read/dataset/dataset.js";
import { loadPlan } from "../../read/meaning/plan.js";
import type { Source } from "../../read/dataset/request.js";
import { sniffFile, type Sniffed } from "../../read/meaning/sniff.js";

/** The second argument is there in the full worker only. A task that lacks it throws "NeedsExtras". */
export const READING_TASKS = {
  dataset: (request: LoadRequest, extras?: Extras): Promise<Dataset> => loadDataset(request, extras),
  plan: (
    task: { source: Source; units: Units; options: LoadRequest["options"] },
    extras?: Extras,
  ): Promise<{ plan: Plan; warnings: string[] }> => loadPlan(task.source, task.units, task.options, extras),
  sniff: (source: Source, extras?: Extras): Promise<Sniffed> => sniffFile(source, extras),
};
