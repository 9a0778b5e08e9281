/** What a dataset's points still lack once it has been read: their towns, and the other sets of points. */

import { InputError } from "../../errors.js";
import type { Dataset } from "../../model.js";
import { filesOf } from "../../read/dataset/files.js";
import { readInput } from "../../read/dataset/gather.js";
import { readOptions } from "../../read/dataset/request.js";
import type { Settings } from "../../settings.js";
import { loadTowns } from "../../towns/towns.js";
import { runTask } from "../../worker/pool.js";
import { readPoints } from "./read-points.js";

/** Gives each point its town, and that name to a point that has none. ZIP code locations are named for theirs. */
async function withTowns(dataset: Dataset, signal: AbortSignal): Promise<Dataset> {
  const { points } = dataset;
  if (!points || points.standIn) return dataset;
  const { ids, names, coordinates } = points;
  let towns = points.towns ?? ids.map(() => "");
  if (towns.includes("")) {
    // No figure depends on the towns, so a page that cannot fetch them does without.
    const known = await loadTowns(dataset).catch(() => null);
    const found = known?.names.length
      ? await runTask("townsOfPoints", { towns: known, coordinates, names }, signal)
      : [];
    towns = towns.map((town, i) => town || found[i] || names[i]);
  }
  return {
    ...dataset,
    points: { ...points, towns, names: names.map((name, i) => (name === ids[i] ? towns[i] : name)) },
  };
}

async function withOtherPoints(dataset: Dataset, settings: Settings, signal: AbortSignal): Promise<Dataset> {
  const files = filesOf(await settings.otherPoints);
  if (files.length === 0) return dataset;
  if (!dataset.points) {
    throw new InputError(
      "There are other points, but no points for them to be a variant of.",
      "Give the first file as --points.",
    );
  }
  const otherPoints: NonNullable<Dataset["otherPoints"]> = [];
  const warnings = [...dataset.warnings];
  for (const file of files) {
    const source = await readInput(file, "other-points", signal);
    const read = await readPoints(dataset, [source], readOptions(settings), signal);
    const isTaken = otherPoints.some(({ name }) => name === source.name);
    otherPoints.push({
      name: isTaken ? `${source.name} (${otherPoints.length + 1})` : source.name,
      points: read.points,
    });
    warnings.push(...read.warnings);
  }
  return { ...dataset, otherPoints, warnings: [...new Set(warnings)] };
}

export async function completePoints(
  dataset: Dataset,
  settings: Settings,
  signal: AbortSignal,
): Promise<Dataset> {
  return withOtherPoints(await withTowns(dataset, signal), settings, signal);
}
