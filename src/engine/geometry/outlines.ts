/** From directed segments to GeoJSON polygons. The inside is always on a segment's left. */
import type { MultiPolygon, Polygon, Position } from "geojson";

export type Segment = [from: Position, to: Position];

interface Corner {
  position: Position;
  exits: { to: Corner; used: boolean }[];
  /** Its place in the path being traced, or -1. */
  step: number;
}

/** Joins segments into polygons whose rings never touch themselves, as the simple features standard asks. */
export function tracePolygons(segments: Segment[]): Position[][][] {
  const rings = traceRings(segments).map((ring) => ({ ring, area: signedArea(ring), box: boxOf(ring) }));
  const outers = rings.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  const polygons = outers.map(({ ring }) => [ring]);
  for (const { ring, area } of rings) {
    if (area >= 0) continue;
    // A hole can touch its outer ring at a vertex, but not in the middle of a segment.
    const x = (ring[0][0] + ring[1][0]) / 2;
    const y = (ring[0][1] + ring[1][1]) / 2;
    const smallest = outers.findLastIndex(
      (outer) => outer.area > -area && x >= outer.box[0] && x <= outer.box[1] && encloses(outer.ring, x, y),
    );
    if (smallest >= 0) polygons[smallest].push(ring);
  }
  return polygons;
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

function boxOf(ring: Position[]): [west: number, east: number] {
  let west = Infinity;
  let east = -Infinity;
  for (const [x] of ring) {
    west = Math.min(west, x);
    east = Math.max(east, x);
  }
  return [west, east];
}

function encloses(ring: Position[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 1; i < ring.length; i++) {
    const a = ring[i - 1];
    const b = ring[i];
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** Polygons in the shapes' frame as one geometry with longitudes from -180 to 180. */
export function polygonsToGeometry(polygons: Position[][][]): Polygon | MultiPolygon {
  const parts = polygons.flatMap((rings) => {
    const [west, east] = boxOf(rings[0]);
    if (west >= -180) return [rings];
    if (east <= -180) return [turned(rings)];
    return [...half(rings, 1), ...half(rings, -1).map(turned)];
  });
  return parts.length === 1
    ? { type: "Polygon", coordinates: parts[0] }
    : { type: "MultiPolygon", coordinates: parts };
}

/** Rounding gives back the digits that taking off 360° disturbed. */
function turned(rings: Position[][]): Position[][] {
  return rings.map((ring) => ring.map(([x, y]) => [Number((x + 360).toFixed(12)), y]));
}

/** What lies east (`side` 1) or west (-1) of the meridian at -180. */
function half(rings: Position[][], side: 1 | -1): Position[][][] {
  const within = ([x]: Position): boolean => side * (x + 180) > 0;
  const segments: Segment[] = [];
  const cuts: number[] = [];
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const a = ring[i - 1];
      const b = ring[i];
      if (within(a) && within(b)) segments.push([a, b]);
      else if (within(a) || within(b)) {
        const [inner, outer] = within(a) ? [a, b] : [b, a];
        const y = outer[1] + ((-180 - outer[0]) * (inner[1] - outer[1])) / (inner[0] - outer[0]);
        segments.push(within(a) ? [a, [-180, y]] : [[-180, y], b]);
        cuts.push(y);
      }
    }
  }
  // The meridian is inside between every other pair of cuts, and closes the eastern half going south.
  cuts.sort((a, b) => side * (b - a));
  for (let i = 0; i + 1 < cuts.length; i += 2) {
    const [from, to] = [cuts[i], cuts[i + 1]].map((y) => [-180, y]);
    if (from[1] !== to[1]) segments.push([from, to]);
  }
  return tracePolygons(segments);
}
