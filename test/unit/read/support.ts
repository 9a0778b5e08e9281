import { loadDataset } from "../../../src/engine/read/dataset.js";
import { extras } from "../../../src/engine/read/extras.js";
import { gather } from "../../../src/engine/read/gather.js";
import { parseSettings } from "../../../src/engine/settings.js";

/** Loads as a study does, with the request cloned as if for a worker. */
export async function load(options, needs?) {
  return loadDataset(structuredClone(await gather(parseSettings(options), undefined, needs)), extras);
}
