import type { MultiPolygon, Polygon } from "geojson";
import type { Shapes } from "../model.js";
import { polygonsToGeometry } from "./geojson.js";
import { type Segment, tracePolygons } from "./outlines.js";
import { buildTopology, LOOSE } from "./topology.js";

/**
 * Each district's outline, from the same mended borders that its perimeter is measured on, so hairline gaps
 * leave no slivers. A district with no units is an empty MultiPolygon.
 */
export function districtGeometries(
  shapes: Shapes,
  assignment: Uint16Array,
  count: number,
): (Polygon | MultiPolygon)[] {
  const { nodes, node, ringStart, ringUnit, across } = buildTopology(shapes);
  const position = (s: number): number[] => [nodes[2 * node[s]], nodes[2 * node[s] + 1]];
  const outlines = Array.from({ length: count }, (): Segment[] => []);
  ringUnit.forEach((unit, r) => {
    const district = assignment[unit];
    for (let s = ringStart[r]; s + 1 < ringStart[r + 1]; s++) {
      if (across[s] !== LOOSE && assignment[ringUnit[across[s]]] === district) continue;
      outlines[district].push([position(s), position(s + 1)]);
    }
  });
  return outlines.map((segments) => polygonsToGeometry(tracePolygons(segments)));
}
