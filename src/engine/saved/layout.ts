/**
 * Version 1 of the saved study, key by key. It is frozen: where a type changes in memory, convert to the form
 * that is declared here with `stored`, and where that cannot be done, add a version. The same goes for
 * `layout-reports.ts`.
 */

import type { Chain, ChainSpec, Checkpoint, Draws } from "../ensemble/chain.js";
import type { Cell, Dataset, EdgeSets, Plan, Points, Recognised, Shapes, Units } from "../model.js";
import { count, demand, dictionary, flag, float64s, int32s, list, nullable, number } from "./codec.js";
import { oneOf, pair, record, scalar, stored, text, uint16s, uint32s, uint8s, type Codec } from "./codec.js";
import { method, optimizeReport, sampleReport, scoreName, sensitivityReport } from "./layout-reports.js";
import type { Saved, SavedEnsemble } from "./saved.js";

export const DOCUMENT = "study.json";
export const FORMAT = "traveling-mailman study";
export const FORMAT_VERSION = 1;

const shapes = record<Shapes>({
  coordinates: float64s,
  ringStart: uint32s,
  polygonStart: uint32s,
  unitStart: uint32s,
});

const plan = record<Plan>({ name: text, districts: list(text), assignment: uint16s });

const dataset = record<Dataset>({
  place: nullable(text),
  units: record<Units>({
    ids: list(text),
    names: list(text),
    population: float64s,
    neighbours: record({ a: int32s, b: int32s, border: float64s }),
    area: nullable(float64s),
    perimeter: nullable(float64s),
    centroids: nullable(float64s),
    shapes: nullable(shapes),
    columns: dictionary(list(scalar as Codec<Cell>)),
  }),
  points: nullable(
    record<Points>({
      ids: list(text),
      names: list(text),
      coordinates: float64s,
      unit: int32s,
      standIn: flag,
    }),
  ),
  drawing: nullable(
    record({ shapes, borders: record({ coordinates: float64s, lineStart: uint32s, a: int32s, b: int32s }) }),
  ),
  reference: nullable(plan),
  start: nullable(plan),
  planColumns: list(text),
  regions: nullable(record({ column: text, region: int32s, count })),
  votes: nullable(record({ columns: pair(text), first: float64s, second: float64s })),
  recognised: list(
    record<Recognised>({
      role: oneOf("units", "table", "points", "plan", "start", "links"),
      name: text,
      format: text,
      rows: count,
      columns: list(text),
      used: dictionary(text),
    }),
  ),
  warnings: list(text),
});

const edgeSets = record<EdgeSets>({ sets: record({ start: int32s, members: int32s }), set: int32s });

/** Two columns, with the numbers of cut edges in the order in which the chain met them. */
const byCutEdges = stored(
  record({ cutEdges: float64s, value: float64s }),
  (map: Map<number, number>) => ({
    cutEdges: Float64Array.from(map.keys()),
    value: Float64Array.from(map.values()),
  }),
  ({ cutEdges, value }, path) => {
    demand(cutEdges.length === value.length, path);
    return new Map(Array.from(cutEdges, (key, i) => [key, value[i]]));
  },
);

const draws = stored(
  record({ stride: count, step: float64s, scores: dictionary(float64s, scoreName) }),
  ({ stride, length, step, scores }: Draws) => ({
    stride,
    step: step.subarray(0, length),
    scores: Object.fromEntries(Object.entries(scores).map(([name, all]) => [name, all.subarray(0, length)])),
  }),
  (form): Draws => ({ ...form, length: form.step.length }),
);

/** The plans follow one another in one entry. */
const checkpoints = stored(
  record({ step: float64s, assignments: uint16s }),
  (all: Checkpoint[]) => {
    const assignments = new Uint16Array(all.length * all[0].assignment.length);
    all.forEach(({ assignment }, i) => assignments.set(assignment, i * assignment.length));
    return { step: Float64Array.from(all, ({ step }) => step), assignments };
  },
  ({ step, assignments }): Checkpoint[] => {
    const units = assignments.length / step.length;
    return Array.from(step, (at, i) => ({
      step: at,
      assignment: assignments.slice(i * units, (i + 1) * units),
    }));
  },
);

const chain = record<Chain>({
  spec: record<ChainSpec>({
    method,
    seed: count,
    index: count,
    blockSteps: count,
    burnIn: count,
    acceptedOnly: flag,
    keep: count,
  }),
  start: text,
  state: record({ step: count, assignment: uint16s, recorded: count, accepted: count, moves: count }),
  counts: byCutEdges,
  firstStep: byCutEdges,
  setCuts: float64s,
  draws,
  best: record({ cutEdges: count, assignment: uint16s }),
  checkpoints,
});

export const LAYOUT = record<Saved>({
  settings: dictionary(scalar),
  dataset,
  bars: nullable(record({ dimension: uint8s, birth: float64s, death: float64s })),
  candidates: nullable(
    record({
      reach: number,
      edges: record({ source: int32s, target: int32s, length: float64s }),
      endpoints: edgeSets,
      crossing: nullable(edgeSets),
    }),
  ),
  sample: nullable(
    record<SavedEnsemble>({
      samplerRevision: count,
      chains: list(chain),
      warnings: list(text),
      report: sampleReport,
    }),
  ),
  optimize: nullable(
    record({
      found: list(record({ largestDeviation: number, cutEdges: count, assignment: uint16s })),
      report: optimizeReport,
    }),
  ),
  sensitivity: nullable(sensitivityReport),
});
