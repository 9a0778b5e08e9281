import type { Dataset } from "../../model.js";
import type { FurtherPoints } from "../../read/dataset/further.js";
import type { LoadRequest, ReadOptions, Source } from "../../read/dataset/request.js";
import { loadTowns } from "../../towns/towns.js";
import { runTask } from "../../worker/pool.js";

/** The points of some files, among a dataset's units. Those without coordinates are placed by ZIP code or town. */
export async function readPoints(
  dataset: Dataset,
  sources: Source[],
  options: ReadOptions,
  signal?: AbortSignal,
): Promise<FurtherPoints> {
  const task = { sources, units: dataset.units, options };
  const found = await runTask("points", task, signal);
  return found ?? (await runTask("points", { ...task, towns: await loadTowns(dataset) }, signal))!;
}

/** Completes a dataset that came without the request's points, because they have no coordinates. */
export async function withAddresses(
  dataset: Dataset,
  { points: sources, options }: Pick<LoadRequest, "points" | "options">,
  signal?: AbortSignal,
): Promise<Dataset> {
  if (dataset.points || sources.length === 0) return dataset;
  const { points, warnings, recognised } = await readPoints(dataset, sources, options, signal);
  return {
    ...dataset,
    points,
    recognised: dataset.recognised.map((file) => (file.role === "points" ? recognised.shift()! : file)),
    warnings: [...new Set([...dataset.warnings, ...warnings])],
  };
}
