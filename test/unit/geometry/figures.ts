import { area } from "@turf/area";
import geodesic from "geographiclib-geodesic";
import { measureShapes } from "../../../src/engine/geometry/measure.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";

export const WGS84 = geodesic.Geodesic.WGS84;

/** From a drawing board whose squares are 0.01° to the middle of Iowa. */
export const at = (x, y) => [-93 + x / 100, 42 + y / 100];

/** A closed ring from board coordinates: x, y, x, y... */
export const ring = (...xy) => [...Array(xy.length / 2).keys(), 0].map((i) => at(xy[2 * i], xy[2 * i + 1]));

export const box = (x0, y0, x1, y1) => ring(x0, y0, x1, y0, x1, y1, x0, y1);
export const polygon = (...coordinates) => ({ type: "Polygon", coordinates });
export const parts = (...rings) => ({ type: "MultiPolygon", coordinates: rings.map((outer) => [outer]) });
export const measure = (geometries) => measureShapes(toShapes(geometries));
export const pairs = ({ a, b }) => Array.from(a, (_, i) => [a[i], b[i]]);
export const points = (...xy) => Float64Array.from(xy.flatMap(([x, y]) => at(x, y)));
export const distance = ([x0, y0], [x1, y1]) => WGS84.Inverse(y0, x0, y1, x1).s12;
export const turfArea = (geometry) => (geometry ? area(geometry) : 0);

/** Squares row by row, each shrunk on every side by `inset` degrees. */
export function grid(size, inset = 0) {
  const d = 100 * inset;
  return Array.from({ length: size * size }, (_, u) => {
    const [x, y] = [u % size, Math.floor(u / size)];
    return polygon(box(x + d, y + d, x + 1 - d, y + 1 - d));
  });
}

export function gridPairs(size) {
  return [...Array(size * size).keys()].flatMap((u) => [
    ...(u % size < size - 1 ? [[u, u + 1]] : []),
    ...(u + size < size * size ? [[u, u + size]] : []),
  ]);
}

/** A grid with winding borders of `detail` segments a side. */
export function wavyGrid(size, detail, phase = 0) {
  const bend = (i, j) => {
    const [x, y] = [i / detail, j / detail];
    return at(x + 0.12 * Math.sin(5 * y + x + phase), y + 0.12 * Math.sin(4 * x + 2 * y + phase));
  };
  const steps = [...Array(detail).keys()];
  return Array.from({ length: size * size }, (_, u) => {
    const [i, j] = [(u % size) * detail, Math.floor(u / size) * detail];
    return polygon([
      ...steps.map((k) => bend(i + k, j)),
      ...steps.map((k) => bend(i + detail, j + k)),
      ...steps.map((k) => bend(i + detail - k, j + detail)),
      ...steps.map((k) => bend(i, j + detail - k)),
      bend(i, j),
    ]);
  });
}

/** The perimeter of all the units together, as the scores compute it. */
export function outerPerimeter({ perimeter, neighbours }) {
  const sum = (values) => values.reduce((total, value) => total + value, 0);
  return sum(perimeter) - 2 * sum(neighbours.border);
}

/** Area and perimeter by GeographicLib, along segments that are straight in degrees. */
export function groundTruth(positions) {
  const outline = WGS84.Polygon(false);
  positions.slice(1).forEach(([x1, y1], i) => {
    const [x0, y0] = positions[i];
    for (let k = 0; k < 500; k++) outline.AddPoint(y0 + ((y1 - y0) * k) / 500, x0 + ((x1 - x0) * k) / 500);
  });
  const result = outline.Compute(false, true);
  return { area: Math.abs(result.area), perimeter: result.perimeter };
}

export function edgesOf(list) {
  return {
    source: Int32Array.from(list, (edge) => edge[0]),
    target: Int32Array.from(list, (edge) => edge[1]),
    length: new Float64Array(list.length),
  };
}
