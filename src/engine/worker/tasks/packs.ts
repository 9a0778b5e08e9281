import type { Dataset } from "../../model.js";
import { readPack } from "../../pack/file.js";
import { checkExpected, packDataset, type Expected } from "../../pack/open.js";
import type { Source } from "../../read/bytes/source.js";
import type { Extras, LoadRequest } from "../../read/dataset/dataset.js";

export function openPack(
  task: { pack: Source; request: LoadRequest; expected: Expected },
  extras?: Extras,
): Promise<Dataset> {
  const pack = readPack(task.pack);
  checkExpected(task.pack.name, pack, task.expected);
  return packDataset(pack, task.request, extras);
}
