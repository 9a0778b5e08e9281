/** Checks that the parts of a saved study fit one another, since the engine trusts every length and index. */

import type { Chain } from "../ensemble/chain.js";
import { LIMITS } from "../limits.js";
import type { Candidates, Dataset, Shapes } from "../model.js";
import { DATA_SETTINGS, isStartKeyword } from "../settings.js";
import { demand } from "./codec.js";
import type { Saved } from "./saved.js";

type Indexes = Uint8Array | Int32Array | Uint32Array | Uint16Array;

function haveLength(length: number, ...columns: ({ length: number } | null | undefined)[]): boolean {
  return columns.every((column) => !column || column.length === length);
}

function areIndexes(values: Indexes, length: number, bound: number, lowest = 0): boolean {
  return values.length === length && values.every((value) => value >= lowest && value < bound);
}

/** Whether these are the starts of runs that cover `total` items. */
function areStarts(starts: Indexes, total: number): boolean {
  return starts.at(-1) === total && starts.every((start, i) => (i ? start >= starts[i - 1] : start === 0));
}

function areShapes({ coordinates, ringStart, polygonStart, unitStart }: Shapes, units: number): boolean {
  return (
    unitStart.length === units + 1 &&
    areStarts(unitStart, polygonStart.length - 1) &&
    areStarts(polygonStart, ringStart.length - 1) &&
    areStarts(ringStart, coordinates.length / 2)
  );
}

function checkDataset({ units, points, drawing, reference, start, regions, votes }: Dataset): void {
  const size = units.ids.length;
  const { names, population, area, perimeter, centroids, shapes, columns } = units;
  const { a, b, border } = units.neighbours;
  demand(
    size > 0 &&
      size <= LIMITS.units &&
      haveLength(size, names, population, area, perimeter, votes?.first, votes?.second) &&
      Object.values(columns).every((cells) => cells.length === size) &&
      haveLength(2 * size, centroids) &&
      [population, area, perimeter, border].every((values) => values?.every(Number.isFinite) ?? true) &&
      [a, b].every((ends) => areIndexes(ends, border.length, size)) &&
      [shapes, drawing?.shapes].every((some) => !some || areShapes(some, size)) &&
      (!drawing || areStarts(drawing.borders.lineStart, drawing.borders.coordinates.length / 2)) &&
      (!regions || (regions.count <= size && areIndexes(regions.region, size, regions.count))),
    "dataset/units",
  );
  for (const plan of [reference, start])
    demand(!plan || areIndexes(plan.assignment, size, plan.districts.length), "a plan of the dataset");
  if (!points) return;
  const { length } = points.ids;
  demand(
    points.names.length === length &&
      points.coordinates.length === 2 * length &&
      points.coordinates.every(Number.isFinite) &&
      areIndexes(points.unit, length, size),
    "dataset/points",
  );
}

function areCandidates({ edges, endpoints, crossing }: Candidates, points: number, units: number): boolean {
  const { length } = edges.length;
  return (
    [edges.source, edges.target].every((ends) => areIndexes(ends, length, points)) &&
    [endpoints, crossing ?? endpoints].every(
      ({ set, sets: { start, members } }) =>
        areStarts(start, members.length) &&
        areIndexes(members, members.length, units) &&
        areIndexes(set, length, start.length - 1, -1),
    )
  );
}

function isChain(
  chain: Chain,
  isPlan: (holder: { assignment: Uint8Array | Uint16Array }) => boolean,
): boolean {
  const { spec, state, best, checkpoints, draws, counts } = chain;
  return (
    [state, best, ...checkpoints, ...chain.plans].every(isPlan) &&
    checkpoints[0]?.step === 0 &&
    checkpoints.every(({ step }) => step % spec.blockSteps === 0 && step <= state.step) &&
    "cutEdges" in draws.scores &&
    haveLength(draws.length, ...Object.values(draws.scores)) &&
    draws.length === Math.floor(state.recorded / draws.stride) &&
    [...counts.keys()].every((cuts) => Number.isInteger(cuts) && cuts >= 0 && cuts <= LIMITS.edges) &&
    [...counts.values()].reduce((total, samples) => total + samples, 0) === state.recorded
  );
}

export function checkConsistent({ settings, dataset, bars, candidates, sample, optimize }: Saved): void {
  // Opening a study must read no other file.
  const { start = null } = settings;
  demand(
    DATA_SETTINGS.every((name) => name === "start" || !(name in settings)) &&
      (dataset.start ? start === dataset.start.name : isStartKeyword(start as string | null)),
    "settings",
  );
  checkDataset(dataset);
  const { points } = dataset;
  const units = dataset.units.ids.length;
  demand(points ? !!bars && haveLength(bars.dimension.length, bars.birth, bars.death) : !bars, "bars");
  demand(
    points ? !!candidates && areCandidates(candidates, points.ids.length, units) : !candidates,
    "candidates",
  );

  const planOf =
    (districts: number) =>
    ({ assignment }: { assignment: Uint8Array | Uint16Array }): boolean =>
      areIndexes(assignment, units, districts);
  if (sample) {
    const { chains, report } = sample;
    const isPlan = planOf(report.methods.districts);
    demand(chains.length > 0 && chains.every((chain) => isChain(chain, isPlan)), "sample/chains");
    const isEmpty = !!sample.unfinished && report.samples === 0;
    demand(
      (isEmpty || report.histogram.length > 0) && report.chains.length === chains.length,
      "sample/report",
    );
  }
  if (optimize) {
    const { found, report } = optimize;
    demand(found.length > 0 && found.every(planOf(report.best.districts.length)), "optimize/found");
  }
}
