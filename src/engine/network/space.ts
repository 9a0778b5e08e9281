/** Points in Earth-centred space, and the one order of edges that every part of the network shares. */
import { InputError } from "../errors.js";
import type { Edges } from "../model.js";

const EQUATORIAL_RADIUS = 6_378_137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

/** No two points are farther apart. */
export const LONGEST_CHORD = 2 * EQUATORIAL_RADIUS + 1;

/** Metres. Lengths that differ by less are equal but for rounding, which is about a nanometre. */
export const ROUNDING = 1e-6;

/** Interleaved x, y and z in metres, on the WGS84 ellipsoid. */
export function earthCentred(coordinates: Float64Array): Float64Array {
  const xyz = new Float64Array(1.5 * coordinates.length);
  for (let i = 0; 2 * i < coordinates.length; i++) {
    const longitude = (coordinates[2 * i] * Math.PI) / 180;
    const latitude = (coordinates[2 * i + 1] * Math.PI) / 180;
    if (!Number.isFinite(longitude + latitude)) {
      throw new InputError(
        `Point ${i + 1} has no location.`,
        "Give it a longitude and a latitude, or remove it.",
      );
    }
    const sine = Math.sin(latitude);
    const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    const fromAxis = normal * Math.cos(latitude);
    xyz[3 * i] = fromAxis * Math.cos(longitude);
    xyz[3 * i + 1] = fromAxis * Math.sin(longitude);
    xyz[3 * i + 2] = normal * (1 - ECCENTRICITY_SQUARED) * sine;
  }
  return xyz;
}

/** Interleaved x and y in Mercator's projection of the ellipsoid, which is conformal. */
export function mercator(coordinates: Float64Array): Float64Array {
  const eccentricity = Math.sqrt(ECCENTRICITY_SQUARED);
  return coordinates.map((degrees, i) => {
    const radians = (degrees * Math.PI) / 180;
    if (i % 2 === 0) return radians;
    return Math.asinh(Math.tan(radians)) - eccentricity * Math.atanh(eccentricity * Math.sin(radians));
  });
}

export function squareOfChord(xyz: Float64Array, a: number, b: number): number {
  const x = xyz[3 * a] - xyz[3 * b];
  const y = xyz[3 * a + 1] - xyz[3 * b + 1];
  const z = xyz[3 * a + 2] - xyz[3 * b + 2];
  return x * x + y * y + z * z;
}

/** Every length comes from here, so the end of a bar equals the length of its edge bit for bit. */
export function chord(xyz: Float64Array, a: number, b: number): number {
  return Math.sqrt(squareOfChord(xyz, a, b));
}

/** Whether the edge ab enters before the edge uv of this length, where u < v. */
export function precedes(
  xyz: Float64Array,
  a: number,
  b: number,
  u: number,
  v: number,
  length: number,
): boolean {
  const own = chord(xyz, a, b);
  if (own !== length) return own < length;
  const source = Math.min(a, b);
  return source < u || (source === u && Math.max(a, b) < v);
}

const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** Indices in order of 32-bit keys, by a radix sort. */
function orderBy(keys: Uint32Array): Int32Array {
  let order = new Int32Array(keys.length);
  let next = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) order[i] = i;
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const start = new Int32Array(DIGIT_MASK + 2);
    for (let i = 0; i < keys.length; i++) start[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
    for (let digit = 0; digit < DIGIT_MASK; digit++) start[digit + 1] += start[digit];
    for (let i = 0; i < keys.length; i++) next[start[(keys[order[i]] >>> shift) & DIGIT_MASK]++] = order[i];
    [order, next] = [next, order];
  }
  return order;
}

/** Edges in the order in which they enter, from interleaved pairs that have the lower point first. */
export function sortedEdges(xyz: Float64Array, pairs: ArrayLike<number>): Edges {
  const count = pairs.length / 2;
  const lengths = new Float64Array(count);
  for (let i = 0; i < count; i++) lengths[i] = chord(xyz, pairs[2 * i], pairs[2 * i + 1]);

  // The bits of single-precision lengths sort as the lengths do, and leave only short runs to settle.
  const keys = new Uint32Array(new Float32Array(lengths).buffer);
  const order = orderBy(keys);
  const compare = (i: number, j: number) =>
    lengths[i] - lengths[j] || pairs[2 * i] - pairs[2 * j] || pairs[2 * i + 1] - pairs[2 * j + 1];
  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && keys[order[to]] === keys[order[from]]) to++;
    if (to - from > 1) order.subarray(from, to).sort(compare);
  }

  const edges = {
    source: new Int32Array(count),
    target: new Int32Array(count),
    length: new Float64Array(count),
  };
  for (let i = 0; i < count; i++) {
    edges.source[i] = pairs[2 * order[i]];
    edges.target[i] = pairs[2 * order[i] + 1];
    edges.length[i] = lengths[order[i]];
  }
  return edges;
}
