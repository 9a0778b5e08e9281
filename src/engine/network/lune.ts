/**
 * The lune of an edge holds the points that are joined to both its ends when it enters. Each makes a
 * triangle with the edge, and two points that are joined within the lune make homologous triangles.
 */
import { chord, precedes } from "./space.js";

/**
 * A point that sees an edge under more than 150° is in its lens, and is nearer than the edge's length to
 * all of the lune. The extra tenth of a degree keeps that so after rounding.
 */
export const LENS_ANGLE = (150.1 * Math.PI) / 180;
const LENS_COSINE = Math.cos(LENS_ANGLE);

export function inLens(xyz: Float64Array, w: number, u: number, v: number, length: number): boolean {
  const a = chord(xyz, w, u);
  const b = chord(xyz, w, v);
  // The law of cosines loses its precision in a very thin triangle.
  return Math.min(a, b) > 1e-6 * length && a * a + b * b - length * length < 2 * a * b * LENS_COSINE;
}

/** Moves one point of each component of a lune to the front of its list, and returns how many there are. */
export function luneComponents(
  xyz: Float64Array,
  lune: Int32Array,
  size: number,
  u: number,
  v: number,
  length: number,
): number {
  let components = 0;
  // A breadth-first search in place: points before `reached` have been met, and those before `next` searched.
  for (let next = 0, reached = 0; reached < size; next++) {
    const point = lune[next];
    if (next === reached) {
      lune[components++] = point;
      reached++;
    }
    for (let i = reached; i < size; i++) {
      const other = lune[i];
      if (!precedes(xyz, point, other, u, v, length)) continue;
      lune[i] = lune[reached];
      lune[reached++] = other;
    }
  }
  return components;
}
