import type { Drawing, Neighbours, Shapes } from "../../model.js";
import { float64s, int32s, record, uint32s } from "../codec.js";

export const shapes = record<Shapes>({
  coordinates: float64s,
  ringStart: uint32s,
  polygonStart: uint32s,
  unitStart: uint32s,
});

export const neighbours = record<Neighbours>({ a: int32s, b: int32s, border: float64s });

export const drawing = record<Drawing>({
  shapes,
  borders: record({ coordinates: float64s, lineStart: uint32s, a: int32s, b: int32s }),
});
