/** A shapefile lists a shape's rings in any order: outlines clockwise, holes the other way. */
import type { Position } from "geojson";

/** Positive for a clockwise ring. */
function doubledArea(ring: Position[]): number {
  let sum = 0;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++)
    sum += (ring[i][0] - ring[j][0]) * (ring[i][1] + ring[j][1] - 2 * ring[0][1]);
  return sum;
}

/** 1 inside the ring, -1 outside it, 0 on it. */
function sideOf(ring: Position[], [x, y]: Position): number {
  let side = -1;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const [ax, ay, bx, by] = [ring[i][0] - x, ring[i][1] - y, ring[j][0] - x, ring[j][1] - y];
    const turn = ax * by - ay * bx;
    if (turn === 0 && ax * bx <= 0 && ay * by <= 0) return 0;
    if (ay > 0 !== by > 0 && turn > 0 === by > 0) side = -side;
  }
  return side;
}

/** A hole may touch its outline, so its first corner that does not decides. */
function encloses(outline: Position[], hole: Position[]): boolean {
  for (const corner of hole) {
    const side = sideOf(outline, corner);
    if (side !== 0) return side > 0;
  }
  return true;
}

/** Each hole goes to the smallest outline around it. One that has none was an outline wound the wrong way. */
export function toPolygons(rings: Position[][]): Position[][][] {
  if (rings.length === 1) return [rings];
  const areas = rings.map(doubledArea);
  const polygons = rings.map((): Position[][] => []);
  const bySize = [...rings.keys()].sort((p, q) => Math.abs(areas[q]) - Math.abs(areas[p]));
  const outlines: number[] = [];
  const owners = new Map<number, number>();
  for (const i of bySize) {
    const owner = areas[i] >= 0 ? undefined : outlines.findLast((outer) => encloses(rings[outer], rings[i]));
    if (owner !== undefined) owners.set(i, owner);
    else {
      outlines.push(i);
      polygons[i].push(rings[i]);
    }
  }
  rings.forEach((ring, i) => owners.has(i) && polygons[owners.get(i)!].push(ring));
  return polygons.filter((polygon) => polygon.length > 0);
}
