import { buildPack, type Sources } from "../../census/build.js";
import type { Dataset } from "../../model.js";
import { readPack, writePack } from "../../pack/file.js";
import { checkExpected, packDataset, type Expected } from "../../pack/open.js";
import { revisePack } from "../../pack/revise.js";
import type { Source } from "../../read/bytes/source.js";
import type { Extras, LoadRequest } from "../../read/dataset/dataset.js";

/** States and packs need the heavy readers, so these are among the full worker's tasks. */
export const STATE_TASKS = {
  buildPack: async (sources: Sources, extras?: Extras): Promise<Uint8Array> =>
    writePack(await buildPack(sources, extras)),
  openPack(
    task: { pack: Source; request: LoadRequest; expected: Expected },
    extras?: Extras,
  ): Promise<Dataset> {
    const pack = readPack(task.pack);
    checkExpected(task.pack.name, pack, task.expected);
    return packDataset(pack, task.request, extras);
  },
  revisePack: (task: { pack: Source; dataset: Dataset }): Uint8Array =>
    writePack(revisePack(readPack(task.pack), task.dataset)),
};
