import { buildPack, type Sources } from "../../census/build.js";
import type { Dataset } from "../../model.js";
import { readPack, writePack } from "../../pack/file.js";
import { revisePack } from "../../pack/revise.js";
import type { Source } from "../../read/bytes/source.js";
import type { Extras } from "../../read/dataset/dataset.js";

/** Making a pack takes the heavy readers, so these are among the full worker's tasks. */
export const STATE_TASKS = {
  buildPack: async (sources: Sources, extras?: Extras): Promise<Uint8Array> =>
    writePack(await buildPack(sources, extras)),
  revisePack: (task: { pack: Source; dataset: Dataset }): Uint8Array =>
    writePack(revisePack(readPack(task.pack), task.dataset)),
};
