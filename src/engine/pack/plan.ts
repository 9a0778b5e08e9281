import { simplify } from "../geometry/drawing.js";
import { buildTopology } from "../geometry/topology.js";
import type { Plan } from "../model.js";
import type { PackedPlan } from "./layout.js";

/** How far a plan's lines may move in a pack, in degrees: 3 m between districts, and 110 m around the state. */
const THINNING = { inner: 3e-5, outer: 1e-3 };

export function packedPlan(
  { name, districts, assignment, enacted, fit }: Plan,
  credit: string,
  warnings: string[],
): PackedPlan {
  const lines = fit?.lines ? simplify(fit.lines, buildTopology(fit.lines), THINNING).shapes : null;
  return {
    name,
    credit,
    warnings,
    enacted: enacted ?? null,
    districts,
    assignment,
    fit: fit ? { ...fit, lines } : null,
  };
}
