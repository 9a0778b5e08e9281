import { isInputError } from "../../errors.js";
import type { Dataset } from "../../model.js";
import { gather } from "../../read/dataset/gather.js";
import type { Settings } from "../../settings.js";
import { runTask } from "../../worker/pool.js";
import type { Stages } from "./analysis.js";
import { withAddresses } from "./read-points.js";

export async function readDataset(
  settings: Settings,
  signal: AbortSignal,
): Promise<Pick<Stages, "dataset" | "lacking">> {
  const request = await gather(settings, signal);
  const load = async (needPopulation: boolean): Promise<Dataset> =>
    withAddresses(await runTask("dataset", { ...request, needPopulation }, signal), request, signal);
  try {
    return { dataset: await load(true), lacking: null };
  } catch (error) {
    // A bundled state has a network even before its population table comes.
    if (!isInputError(error) || request.units || request.tables.length > 0 || settings.population)
      throw error;
    return { dataset: await load(false), lacking: error };
  }
}
