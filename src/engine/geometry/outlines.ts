/** From directed segments to GeoJSON polygons. The inside is always on a segment's left. */
import { bbox } from "@turf/bbox";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import type { Polygon, Position } from "geojson";

export type Segment = [from: Position, to: Position];

interface Corner {
  position: Position;
  exits: { to: Corner; used: boolean }[];
  /** Its place in the path being traced, or -1. */
  step: number;
}

/** Joins segments into polygons whose rings never touch themselves, as the simple features standard asks. */
export function tracePolygons(segments: Segment[]): Position[][][] {
  const rings = traceRings(segments).map((ring) => ({ ring, area: signedArea(ring), shape: boxed(ring) }));
  const outers = rings.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  const polygons = outers.map(({ ring }) => [ring]);
  for (const { ring, area } of rings) {
    if (area >= 0) continue;
    // A hole can touch its outer ring at a vertex, but not in the middle of a segment.
    const x = (ring[0][0] + ring[1][0]) / 2;
    const y = (ring[0][1] + ring[1][1]) / 2;
    const smallest = outers.findLastIndex(
      (outer) => outer.area > -area && booleanPointInPolygon([x, y], outer.shape),
    );
    if (smallest >= 0) polygons[smallest].push(ring);
  }
  return polygons;
}

/** With a box, a point that is far away is ruled out at once. */
function boxed(ring: Position[]): Polygon {
  const shape: Polygon = { type: "Polygon", coordinates: [ring] };
  return { ...shape, bbox: bbox(shape) };
}

function traceRings(segments: Segment[]): Position[][] {
  const corners = new Map<string, Corner>();
  const cornerAt = (position: Position): Corner => {
    const key = `${position[0]} ${position[1]}`;
    let corner = corners.get(key);
    if (!corner) corners.set(key, (corner = { position, exits: [], step: -1 }));
    return corner;
  };
  for (const [from, to] of segments) cornerAt(from).exits.push({ to: cornerAt(to), used: false });

  const rings: Position[][] = [];
  for (const start of corners.values()) {
    for (const first of start.exits) {
      const path = [start];
      start.step = 0;
      let from = start;
      for (let exit = first; exit && !exit.used;) {
        exit.used = true;
        const here = exit.to;
        if (here.step < 0) here.step = path.push(here) - 1;
        else {
          const loop = path.splice(here.step + 1);
          for (const corner of loop) corner.step = -1;
          rings.push([here, ...loop, here].map(({ position }) => position));
        }
        exit = sharpestLeft(from.position, here, first);
        from = here;
      }
      for (const corner of path) corner.step = -1;
    }
  }
  return rings;
}

/** The exit that keeps to the same piece of the inside. Choosing `first` again ends the walk. */
function sharpestLeft(from: Position, here: Corner, first: Corner["exits"][0]): Corner["exits"][0] {
  if (here.exits.length === 1) return here.exits[0];
  const [x, y] = here.position;
  const dx = x - from[0];
  const dy = y - from[1];
  let best = first;
  let bestTurn = -Infinity;
  for (const exit of here.exits) {
    if (exit.used && exit !== first) continue;
    const ex = exit.to.position[0] - x;
    const ey = exit.to.position[1] - y;
    const turn = Math.atan2(dx * ey - dy * ex, dx * ex + dy * ey);
    if (turn > bestTurn) [best, bestTurn] = [exit, turn];
  }
  return best;
}

function signedArea(ring: Position[]): number {
  const [x, y] = ring[0];
  let sum = 0;
  for (let i = 2; i < ring.length; i++) {
    sum += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i - 1][1] - y) * (ring[i][0] - x);
  }
  return sum / 2;
}
