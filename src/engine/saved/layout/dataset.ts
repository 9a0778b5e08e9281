import type { Dataset, Plan } from "../../model.js";
import { list, nullable, record, text, uint16s } from "../codec.js";
import { points, recognised, regions, units, votes } from "./inputs.js";
import { drawing } from "./shapes.js";

export const plan = record<Plan>({ name: text, districts: list(text), assignment: uint16s });

export const dataset = record<Dataset>({
  place: nullable(text),
  units,
  points: nullable(points),
  drawing: nullable(drawing),
  reference: nullable(plan),
  start: nullable(plan),
  planColumns: list(text),
  regions: nullable(regions),
  votes: nullable(votes),
  recognised: list(recognised),
  warnings: list(text),
});
