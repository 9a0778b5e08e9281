/** Units that come as a row for each part, as a GIS writes them after "multipart to singleparts". */
import type { Geometry, MultiPolygon, Position } from "geojson";
import { locatePoints } from "../../geometry/locate.js";
import { measureShapes } from "../../geometry/measure.js";
import { toShapes } from "../../geometry/shapes.js";
import { readPolygons } from "../formats/coordinates.js";
import { FEATURE_ID, rowName, selectRows, type Layer } from "../formats/layer.js";
import { isLike } from "./columns.js";
import type { Context } from "./context.js";
import { ROW_NUMBER } from "./names.js";

/** Columns that a GIS fills anew for each part. */
const isPerPart = (layer: Layer, name: string) =>
  name === FEATURE_ID ||
  layer.rowKeys?.includes(name) ||
  isLike(name, [...ROW_NUMBER, /^shape(st)?(area|leng|le$)/]);

function anyTouch(parts: MultiPolygon[]): boolean {
  const shapes = toShapes(parts);
  if (measureShapes(shapes).neighbours.a.length > 0) return true;
  // Parts that overlap, or lie on one another, share no border.
  const corners = parts.map(({ coordinates }) => coordinates.flatMap(([outer]) => outer));
  const seen = new Map<string, number>();
  return parts.some((part, i) => {
    const isShared = ([x, y]: Position) =>
      (seen.get(`${x} ${y}`) ?? seen.set(`${x} ${y}`, i).get(`${x} ${y}`)) !== i;
    const others = corners.flatMap((list, j) => (j === i ? [] : list.flatMap(([x, y]) => [x, y])));
    return (
      corners[i].some(isShared) ||
      locatePoints(toShapes([part]), Float64Array.from(others)).some((u) => u >= 0)
    );
  });
}

/** The shape of one unit, if these rows agree in every column and do not touch. Otherwise null. */
export function joinParts(layer: Layer, rows: number[], context: Context): Geometry | null {
  if (!layer.geometries || rows.some((row) => !layer.geometries![row])) return null;
  const agree = [...layer.columns].every(
    ([name, cells]) => isPerPart(layer, name) || rows.every((row) => cells[row] === cells[rows[0]]),
  );
  if (!agree) return null;
  const own = selectRows(layer, rows);
  // A copy, because coordinates are brought to degrees in place, and the units' turn is still to come.
  const copy = { ...own, geometries: structuredClone(own.geometries) };
  if (anyTouch(readPolygons(copy, (row) => rowName(own, row), context))) return null;
  const geometries = own.geometries!.flatMap((part) =>
    part!.type === "GeometryCollection" ? part!.geometries : part!,
  );
  return { type: "GeometryCollection", geometries };
}
