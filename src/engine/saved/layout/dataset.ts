import type { Census, Dataset, Enacted, Fit, Plan } from "../../model.js";
import { added, count, float64s, list, nullable, oneOf, record, text, uint16s, uint8s } from "../codec.js";
import { points, recognised, regions, units, votes } from "./inputs.js";
import { drawing, shapes } from "./shapes.js";

const enacted = record<Enacted>({
  chamber: oneOf("congress", "senate", "house"),
  year: count,
  congress: nullable(count),
});

const fit = record<Fit>({
  by: oneOf("centre", "people", "area", "blocks"),
  splitUnits: count,
  assignment: uint16s,
  connected: uint8s,
  leeway: float64s,
  lines: nullable(shapes),
});

export const plan = record<Plan>({
  name: text,
  districts: list(text),
  assignment: uint16s,
  enacted: added<Plan["enacted"]>(enacted, undefined),
  fit: added<Plan["fit"]>(fit, undefined),
});

const census = record<Census>({
  state: text,
  level: oneOf("county", "tract", "block-group"),
  year: count,
  counties: list(text),
  county: uint16s,
  credits: list(text),
  notes: list(text),
});

export const dataset = record<Dataset>({
  place: nullable(text),
  census: added<Dataset["census"]>(census, undefined),
  units,
  points: nullable(points),
  otherPoints: added<Dataset["otherPoints"]>(list(record({ name: text, points })), undefined),
  drawing: nullable(drawing),
  reference: nullable(plan),
  start: nullable(plan),
  planColumns: list(text),
  regions: nullable(regions),
  votes: nullable(votes),
  recognised: list(recognised),
  warnings: list(text),
});
