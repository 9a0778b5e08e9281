import { geoAzimuthalEqualAreaRaw, geoRotation } from "d3-geo";
import type { Dataset, Shapes } from "../../engine/model.js";

/** Left, top, right and bottom. */
export type Box = [number, number, number, number];

/** Lines or rings on the plane. Path `i` has the vertices `start[i]` to `start[i + 1]`. */
export interface Paths {
  xy: Float64Array;
  start: Uint32Array;
}

/** A dataset on the plane, with y downward. The longer side of `box` is `SIDE`. */
export interface Geography {
  box: Box;
  /** Null for a graph, like `borders`. */
  shapes: Shapes | null;
  borders: (Paths & { a: Int32Array; b: Int32Array }) | null;
  centroids: Float64Array;
  /** A box for each unit, interleaved. */
  unitBoxes: Float64Array;
  points: Float64Array | null;
  /** Puts other longitudes and latitudes on the plane. */
  locate(coordinates: Float64Array): Float64Array;
}

const SIDE = 1000;
const RADIANS = Math.PI / 180;
/** The people of a weather station or a wildlife refuge. */
const FEW = 50;

const projected = new WeakMap<Dataset, Geography | null>();

/** Null for a graph without coordinates. */
export function geographyOf(dataset: Dataset): Geography | null {
  if (!projected.has(dataset)) projected.set(dataset, project(dataset));
  return projected.get(dataset)!;
}

function project({ drawing, units, points }: Dataset): Geography | null {
  if (!units.centroids) return null;
  // Longitudes are continuous across 180°, so the middle of their range is the middle of the map.
  const [west, south, east, north] = boxOf(units.centroids);
  // A whole d3 projection would also clip and resample, which costs time and weighs on the first load.
  const rotate = geoRotation([-(west + east) / 2, -(south + north) / 2]);
  const flatten = (coordinates: Float64Array): Float64Array => {
    const xy = new Float64Array(coordinates.length);
    for (let i = 0; i < xy.length; i += 2) {
      const [longitude, latitude] = rotate([coordinates[i], coordinates[i + 1]]);
      const [x, y] = geoAzimuthalEqualAreaRaw(longitude * RADIANS, latitude * RADIANS);
      xy[i] = x;
      xy[i + 1] = -y;
    }
    return xy;
  };

  const centroids = flatten(units.centroids);
  const shapes = drawing && { ...drawing.shapes, coordinates: flatten(drawing.shapes.coordinates) };
  const lines = drawing?.borders;
  const borders = lines
    ? { xy: flatten(lines.coordinates), start: lines.lineStart, a: lines.a, b: lines.b }
    : null;
  const places = points && flatten(points.coordinates);

  const whole = boxOf(borders?.xy.length ? borders.xy : centroids);
  const [left, top, right, bottom] = shapes ? withoutSpecks(whole, shapes, units.population, places) : whole;
  const scale = SIDE / (Math.max(right - left, bottom - top) || 1);
  const rescale = (xy: Float64Array): Float64Array => {
    for (let i = 0; i < xy.length; i += 2) {
      xy[i] = (xy[i] - left) * scale;
      xy[i + 1] = (xy[i + 1] - top) * scale;
    }
    return xy;
  };
  for (const xy of [centroids, shapes?.coordinates, borders?.xy, places]) if (xy) rescale(xy);
  return {
    box: [0, 0, Math.max(1, (right - left) * scale), Math.max(1, (bottom - top) * scale)],
    shapes,
    borders,
    centroids,
    unitBoxes: unitBoxes(shapes, centroids),
    points: places,
    locate: (coordinates) => rescale(flatten(coordinates)),
  };
}

/** Leaves out empty specks of land where they would more than double the map, as Hawaii's northwestern atolls do. */
function withoutSpecks(
  whole: Box,
  shapes: Shapes,
  population: Float64Array,
  points: Float64Array | null,
): Box {
  const { coordinates, ringStart, polygonStart, unitStart } = shapes;
  const area = ([left, top, right, bottom]: Box): number => (right - left) * (bottom - top);
  if (points && area(boxOf(points)) > area(whole) / 2) return whole;
  const boxes = Array.from(polygonStart.subarray(0, -1), (ring) =>
    boxOf(coordinates, ringStart[ring], ringStart[ring + 1]),
  );
  const speck = boxes.reduce((sum, box) => sum + area(box), 0) / 1000;
  const kept = Array.from(population).flatMap((people, unit) => {
    const parts = boxes.slice(unitStart[unit], unitStart[unit + 1]).sort((a, b) => area(b) - area(a));
    return parts.filter((box, i) => area(box) > speck || (i === 0 && !(people < FEW))).flat();
  });
  const core = boxOf(points ? kept.concat(boxOf(points)) : kept);
  return kept.length > 0 && area(core) < area(whole) / 2 ? core : whole;
}

function unitBoxes(shapes: Shapes | null, centroids: Float64Array): Float64Array {
  const boxes = new Float64Array(2 * centroids.length);
  const firstVertex = (unit: number): number =>
    shapes ? shapes.ringStart[shapes.polygonStart[shapes.unitStart[unit]]] : 0;
  for (let u = 0; 2 * u < centroids.length; u++) {
    const [from, to] = [firstVertex(u), firstVertex(u + 1)];
    boxes.set(to > from ? boxOf(shapes!.coordinates, from, to) : boxOf(centroids, u, u + 1), 4 * u);
  }
  return boxes;
}

/** The box around the vertices `from` to `to`. */
export function boxOf(xy: ArrayLike<number>, from = 0, to = xy.length / 2): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 2 * from; i < 2 * to; i += 2) {
    left = Math.min(left, xy[i]);
    right = Math.max(right, xy[i]);
    top = Math.min(top, xy[i + 1]);
    bottom = Math.max(bottom, xy[i + 1]);
  }
  return [left, top, right, bottom];
}

export function boxAround({ unitBoxes }: Geography, units: readonly number[]): Box {
  return boxOf(units.flatMap((u) => [...unitBoxes.subarray(4 * u, 4 * u + 4)]));
}

export function holds([left, top, right, bottom]: Box, x: number, y: number): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** A point of the plane is at `k * x + this.x`, `k * y + this.y` in CSS pixels. */
export interface View {
  k: number;
  x: number;
  y: number;
}

/** The view that centres a box in a frame. */
export function fit([left, top, right, bottom]: Box, width: number, height: number, margin: number): View {
  const room = (side: number): number => Math.max(1, side - 2 * margin);
  const k = Math.min(room(width) / (right - left), room(height) / (bottom - top));
  return { k, x: (width - k * (left + right)) / 2, y: (height - k * (top + bottom)) / 2 };
}
