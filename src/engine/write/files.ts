/** The tasks that make files. */

import type { Draws } from "../ensemble/chain.js";
import type { SensitivityReport, SensitivityRow } from "../results.js";
import { toArrow, toCsv, type Columns, type Value } from "./columns.js";
import { shapesOf, toLayer } from "./geojson.js";
import { toGraph } from "./graph.js";
import { edgeList } from "./network.js";
import { toGeoParquet, toParquet } from "./parquet.js";
import { districtLabels, idColumn, type Subject } from "./subject.js";

function json(data: object): Uint8Array {
  return new TextEncoder().encode(`${JSON.stringify(data)}\n`);
}

const assignment = ({ dataset, plan }: Subject): Columns => ({
  [idColumn(dataset)]: dataset.units.ids,
  district: districtLabels(plan!),
});

const outlines = (subject: Subject) =>
  toLayer({ layer: shapesOf(subject.dataset) ? "districts" : "units", subject });

const MAP_FILES = {
  "plan.csv": (subject: Subject) => toCsv(assignment(subject)),
  "plan.parquet": (subject: Subject) => toParquet(assignment(subject)),
  "plan.geojson": (subject: Subject) => json(outlines(subject)),
  "plan.geoparquet": (subject: Subject) => toGeoParquet(outlines(subject)),
  "network.parquet": (subject: Subject) => toParquet(edgeList(subject).columns),
  "network.geoparquet": (subject: Subject) => toGeoParquet(toLayer({ layer: "network", subject })),
  "network.geojson": (subject: Subject) => json(toLayer({ layer: "network", subject })),
  "network.csv": (subject: Subject) => toCsv(edgeList(subject).columns),
  "network.arrow": (subject: Subject) => toArrow(edgeList(subject).columns),
  "splits.geojson": (subject: Subject) => json(toLayer({ layer: "splits", subject })),
  "graph.json": (subject: Subject) => json(toGraph(subject)),
};

export function writeMap({
  format,
  subject,
}: {
  format: keyof typeof MAP_FILES;
  subject: Subject;
}): Uint8Array {
  return MAP_FILES[format](subject);
}

const SAMPLE_FILES = { "samples.arrow": toArrow, "samples.csv": toCsv, "samples.parquet": toParquet };

export function writeSamples(task: {
  format: keyof typeof SAMPLE_FILES;
  chains: { seed: number; draws: Draws }[];
}): Uint8Array {
  const parts = task.chains.map(({ seed, draws: { length, step, stride, scores } }, chain): Columns => ({
    chain: new Int32Array(length).fill(chain),
    seed: new Float64Array(length).fill(seed),
    step: step.subarray(0, length),
    weight: new Float64Array(length).fill(stride),
    ...Object.fromEntries(Object.entries(scores).map(([name, values]) => [name, values.subarray(0, length)])),
  }));
  return SAMPLE_FILES[task.format](...parts);
}

export function writeSensitivity({ rows }: SensitivityReport): Uint8Array {
  const columns = (...names: Exclude<keyof SensitivityRow, "shareInterval">[]): Record<string, Value[]> =>
    Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])]));
  return toCsv({
    ...columns("setting", "value", "current", "cutEdges", "admissible", "mean", "shareBelow", "shareTied"),
    shareLow: rows.map(({ shareInterval }) => shareInterval?.[0] ?? null),
    shareHigh: rows.map(({ shareInterval }) => shareInterval?.[1] ?? null),
    ...columns("standing", "converged", "error"),
  });
}
