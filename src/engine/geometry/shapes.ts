import type { MultiPolygon, Polygon, Position } from "geojson";
import { InputError } from "../errors.js";
import type { Shapes } from "../model.js";

type Bounds = [west: number, south: number, east: number, north: number];

/** A ring that is on average thinner than this, in degrees, is a line with rounding errors. */
const LEAST_WIDTH = 1e-12;

/**
 * Lays geometries out flat. Repeated vertices and rings with no area are dropped, so a unit can end up with
 * no polygon. Each ring starts at its westernmost vertex: no later sum depends on how a file wrote it.
 */
export function toShapes(geometries: (Polygon | MultiPolygon)[]): Shapes {
  const units = geometries.map((geometry) =>
    geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates,
  );
  const { size, wrapAbove } = survey(units);
  const coordinates = new Float64Array(2 * size);
  const ringStart = [0];
  const polygonStart = [0];
  const unitStart = [0];
  for (const polygons of units) {
    for (const rings of polygons) {
      for (let r = 0; r < rings.length; r++) {
        const start = ringStart[ringStart.length - 1];
        const end = writeRing(rings[r], r === 0, wrapAbove, coordinates, start);
        if (end > start) ringStart.push(end);
        else if (r === 0) break;
      }
      if (ringStart.length - 1 > polygonStart[polygonStart.length - 1])
        polygonStart.push(ringStart.length - 1);
    }
    unitStart.push(polygonStart.length - 1);
  }
  return {
    coordinates: coordinates.slice(0, 2 * ringStart[ringStart.length - 1]),
    ringStart: Uint32Array.from(ringStart),
    polygonStart: Uint32Array.from(polygonStart),
    unitStart: Uint32Array.from(unitStart),
  };
}

/** Counts the vertices, and finds the longitude above which 360° is taken off to keep the units together. */
function survey(units: Position[][][][]): { size: number; wrapAbove: number } {
  let size = 0;
  let west = Infinity;
  let east = -Infinity;
  let lastWestern = -Infinity;
  let firstEastern = Infinity;
  for (let unit = 0; unit < units.length; unit++) {
    for (const ring of units[unit].flat()) {
      size += ring.length + 1;
      for (const position of ring) {
        const x = position[0];
        if (!Number.isFinite(x) || !Number.isFinite(position[1])) {
          throw new InputError(
            `Shape ${unit + 1} has a vertex that is not a pair of numbers.`,
            "Repair the shape or export the file again.",
          );
        }
        if (x < west) west = x;
        if (x > east) east = x;
        if (x <= 0 && x > lastWestern) lastWestern = x;
        if (x > 0 && x < firstEastern) firstEastern = x;
      }
    }
  }
  const countedFromZero = west > 0 && east > 180 && east <= 360;
  const straddles = east - west > 180 && east <= 360 && lastWestern - (firstEastern - 360) < east - west;
  return { size, wrapAbove: countedFromZero || (west <= 0 && straddles) ? 0 : Infinity };
}

/** Writes a closed ring from vertex `start` on and returns its end, which is `start` for a degenerate ring. */
function writeRing(
  ring: Position[],
  outer: boolean,
  wrapAbove: number,
  out: Float64Array,
  start: number,
): number {
  const first = 2 * start;
  let end = first;
  for (const position of ring) {
    // Adding 0 turns -0 into 0, since vertices are later told apart by their bits.
    const x = (position[0] > wrapAbove ? position[0] - 360 : position[0]) + 0;
    const y = position[1] + 0;
    if (end > first && x === out[end - 2] && y === out[end - 1]) continue;
    out[end++] = x;
    out[end++] = y;
  }
  if (end > first && out[first] === out[end - 2] && out[first + 1] === out[end - 1]) end -= 2;
  if (end - first < 6) return start;

  let area = 0;
  let extent = 0;
  for (let i = first + 2; i < end - 2; i += 2) {
    const dx = out[i] - out[first];
    const dy = out[i + 1] - out[first + 1];
    area += dx * (out[i + 3] - out[first + 1]) - dy * (out[i + 2] - out[first]);
    extent = Math.max(extent, Math.abs(dx) + Math.abs(dy));
  }
  if (Math.abs(area) <= LEAST_WIDTH * extent) return start;
  if (area > 0 !== outer) reverse(out, first, end);

  let least = first;
  for (let i = first + 2; i < end; i += 2) {
    if (out[i] < out[least] || (out[i] === out[least] && out[i + 1] < out[least + 1])) least = i;
  }
  const head = out.slice(first, least + 2);
  out.copyWithin(first, least, end);
  out.set(head, first + end - least);
  return end / 2 + 1;
}

function reverse(out: Float64Array, from: number, to: number): void {
  out.subarray(from, to).reverse();
  for (let i = from; i < to; i += 2) {
    const y = out[i];
    out[i] = out[i + 1];
    out[i + 1] = y;
  }
}

/** Moves each point by a whole turn where that brings it closer to the shapes. */
export function alignLongitudes(coordinates: Float64Array, shapes: Shapes): void {
  const [west, , east] = shapesBounds(shapes);
  const middle = (west + east) / 2;
  for (let i = 0; i < coordinates.length; i += 2) {
    if (coordinates[i] - middle > 180) coordinates[i] -= 360;
    else if (middle - coordinates[i] > 180) coordinates[i] += 360;
  }
}

/** In the shapes' own frame, so `west` is below -180 where they straddle 180°. */
export function shapesBounds({ coordinates }: Shapes): Bounds {
  return boundsOf(coordinates, 0, coordinates.length - 2);
}

/** Of the vertices whose longitudes are at `first` to `last`. */
export function boundsOf(coordinates: Float64Array, first: number, last: number): Bounds {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (let i = first; i <= last; i += 2) {
    const x = coordinates[i];
    const y = coordinates[i + 1];
    if (x < west) west = x;
    if (x > east) east = x;
    if (y < south) south = y;
    if (y > north) north = y;
  }
  return [west, south, east, north];
}

/** The unit of each ring. */
export function ringUnits({ ringStart, polygonStart, unitStart }: Shapes): Int32Array {
  const unit = new Int32Array(ringStart.length - 1);
  for (let u = 0; u + 1 < unitStart.length; u++) {
    unit.fill(u, polygonStart[unitStart[u]], polygonStart[unitStart[u + 1]]);
  }
  return unit;
}
