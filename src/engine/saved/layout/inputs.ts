import type { Cell, Points, Recognised, Regions, Units, Votes } from "../../model.js";
import { count, dictionary, flag, float64s, int32s, list, nullable, oneOf, pair, record } from "../codec.js";
import { scalar, text, type Codec } from "../codec.js";
import { neighbours, shapes } from "./shapes.js";

export const units = record<Units>({
  ids: list(text),
  names: list(text),
  population: float64s,
  neighbours,
  area: nullable(float64s),
  perimeter: nullable(float64s),
  centroids: nullable(float64s),
  shapes: nullable(shapes),
  columns: dictionary(list(scalar as Codec<Cell>)),
});

export const points = record<Points>({
  ids: list(text),
  names: list(text),
  coordinates: float64s,
  unit: int32s,
  standIn: flag,
});

export const regions = record<Regions>({ column: text, region: int32s, count });

export const votes = record<Votes>({ columns: pair(text), first: float64s, second: float64s });

export const recognised = record<Recognised>({
  role: oneOf("units", "table", "points", "plan", "start", "links"),
  name: text,
  format: text,
  rows: count,
  columns: list(text),
  used: dictionary(text),
});
