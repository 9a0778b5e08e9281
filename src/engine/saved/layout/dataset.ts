import type { Cell, Dataset, Plan, Points, Recognised, Shapes, Units } from "../../model.js";
import { count, dictionary, flag, float64s, int32s, list, nullable, oneOf, pair, record } from "../codec.js";
import { scalar, text, uint16s, uint32s, type Codec } from "../codec.js";

export const shapes = record<Shapes>({
  coordinates: float64s,
  ringStart: uint32s,
  polygonStart: uint32s,
  unitStart: uint32s,
});

export const plan = record<Plan>({ name: text, districts: list(text), assignment: uint16s });

export const dataset = record<Dataset>({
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
