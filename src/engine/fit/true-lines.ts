import { endpointSets, crossingSets } from "../geometry/edge-sets.js";
import { locatePoints } from "../geometry/locate.js";
import type { CutRule, Edges, Shapes } from "../model.js";

export interface LinesTask {
  /** The districts as drawn. */
  lines: Shapes;
  /** The district of each unit, which serves for a point that lies just outside the lines. */
  assignment: Uint16Array;
  coordinates: Float64Array;
  pointUnit: Int32Array;
  edges: Edges;
  rule: CutRule;
}

/** The number of edges that a plan's own lines cut, with no fitting to units. */
export function cutsOnLines({ lines, assignment, coordinates, pointUnit, edges, rule }: LinesTask): number {
  const district = locatePoints(lines, coordinates).map((d, i) => (d < 0 ? assignment[pointUnit[i]] : d));
  // An edge between two districts is cut under either rule, so only the others need following.
  const { set } = endpointSets(district, edges);
  const within = (_: number, e: number): boolean => set[e] < 0;
  const rest = { ...edges, source: edges.source.filter(within), target: edges.target.filter(within) };
  const through = rule === "crossing" ? crossingSets(lines, coordinates, district, rest).set : [];
  return set.length - rest.source.length + through.filter((s) => s >= 0).length;
}
