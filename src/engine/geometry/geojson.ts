/** From the shapes' frame, which may run on past -180°, to RFC 7946 geometry. */
import { bbox } from "@turf/bbox";
import { bboxPolygon } from "@turf/bbox-polygon";
import { featureCollection, polygon } from "@turf/helpers";
import { intersect } from "@turf/intersect";
import type { MultiPolygon, Polygon, Position } from "geojson";
import type { Shapes } from "../model.js";

/** Rounding gives back the digits that taking off 360° disturbed. */
function turned(rings: Position[][]): Position[][] {
  return rings.map((ring) => ring.map(([x, y]) => [Number((x + 360).toFixed(12)), y]));
}

function between(rings: Position[][], west: number, east: number): Position[][][] {
  const part = intersect(featureCollection([polygon(rings), bboxPolygon([west, -90, east, 90])]))?.geometry;
  return !part ? [] : part.type === "Polygon" ? [part.coordinates] : part.coordinates;
}

/** Polygons as one geometry with longitudes from -180 to 180. */
export function polygonsToGeometry(polygons: Position[][][]): Polygon | MultiPolygon {
  const parts = polygons.flatMap((rings) => {
    const [west, , east] = bbox({ type: "Polygon", coordinates: rings });
    if (west >= -180) return [rings];
    if (east <= -180) return [turned(rings)];
    return [...between(rings, -180, 180), ...between(rings, -540, -180).map(turned)];
  });
  return parts.length === 1
    ? { type: "Polygon", coordinates: parts[0] }
    : { type: "MultiPolygon", coordinates: parts };
}

/** One unit as RFC 7946 geometry. A polygon that crosses 180° is cut there. */
export function toGeometry(shapes: Shapes, unit: number): Polygon | MultiPolygon {
  const { coordinates, ringStart, polygonStart, unitStart } = shapes;
  const polygons: Position[][][] = [];
  for (let p = unitStart[unit]; p < unitStart[unit + 1]; p++) {
    const rings: Position[][] = [];
    for (let r = polygonStart[p]; r < polygonStart[p + 1]; r++) {
      const ring: Position[] = [];
      for (let v = ringStart[r]; v < ringStart[r + 1]; v++) {
        ring.push([coordinates[2 * v], coordinates[2 * v + 1]]);
      }
      rings.push(ring);
    }
    polygons.push(rings);
  }
  return polygonsToGeometry(polygons);
}
