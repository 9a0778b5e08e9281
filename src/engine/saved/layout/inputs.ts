import type { Cell, Points, Recognised, Regions, Units, Votes } from "../../model.js";
import { count, dictionary, flag, float64s, int32s, list, nullable, oneOf, pair, record } from "../codec.js";
import { added, scalar, text, uint8s, type Codec } from "../codec.js";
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
  towns: added<Points["towns"]>(list(text), null),
  approximate: added<Points["approximate"]>(uint8s, null),
});

export const regions = record<Regions>({ column: text, region: int32s, count });

export const votes = record<Votes>({ columns: pair(text), first: float64s, second: float64s });

export const recognised = record<Recognised>({
  role: oneOf("units", "table", "points", "plan", "start", "links"),
  name: text,
  format: text,
  rows: count,
  usedRows: added<Recognised["usedRows"]>(count, null),
  columns: list(text),
  used: dictionary(text),
});
