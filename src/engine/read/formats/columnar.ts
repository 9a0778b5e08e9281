/** What Parquet and Arrow files say of themselves in their metadata: GeoParquet's "geo", and the index of pandas. */
import type { Geometry } from "geojson";
import { isDegrees } from "./coordinates.js";
import { isObject, type Layer } from "./layer.js";
import { fromWkb } from "./wkb.js";

export interface GeometryColumn {
  column: string;
  /** "WKB", or one of GeoArrow's, such as "multipolygon". */
  encoding: string;
  crs?: string;
  /** A column of bounding boxes, which is there for searching. */
  covering?: string;
}

/** What a column of WKB is called where nothing describes it. */
export const GEOMETRY_NAME = /^(geom(etry)?|wkb(_geometry)?|the_geom|shape)$/i;

const TYPES = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon"];

/** A system as a code or as text. PROJJSON of plain longitude and latitude goes by its code. */
export function systemOf(crs: unknown): string | undefined {
  if (!isObject(crs)) return typeof crs === "string" && crs ? crs : undefined;
  const code = isObject(crs.id) ? `${crs.id.authority}:${crs.id.code}` : "";
  return isDegrees(code) ? code : JSON.stringify(crs);
}

export function statedGeometry(geo: string | undefined): GeometryColumn | undefined {
  if (!geo) return undefined;
  const { primary_column: column, columns } = JSON.parse(geo);
  const { encoding, crs, covering } = columns[column];
  return { column, encoding, crs: systemOf(crs), covering: covering?.bbox?.xmin?.[0] };
}

/** GeoArrow's nested lists, whose positions are structs or pairs. */
function coordinatesOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { x, y } = value as Record<string, unknown>;
  return x === undefined ? Array.from(value as Iterable<unknown>, coordinatesOf) : [x, y];
}

export function toGeometry(
  name: string,
  { encoding }: GeometryColumn,
  value: unknown,
  row: number,
): Geometry | null {
  if (value == null) return null;
  if (value instanceof Uint8Array) return fromWkb(name, value, row);
  const type = TYPES.find((known) => known.toLowerCase() === encoding);
  if (!type) throw new TypeError(`No such encoding: ${encoding}.`);
  return { type, coordinates: coordinatesOf(value) } as Geometry;
}

/** An index that pandas wrote without a name is its own count of the rows, unless it is text. */
export function pandasIndex(layer: Layer, pandas: string | undefined): Pick<Layer, "index" | "rowKeys"> {
  const stated: unknown[] = JSON.parse(pandas?.replace(/\bNaN\b/g, "null") ?? "{}").index_columns ?? [];
  const keys = stated.filter((key): key is string => typeof key === "string" && layer.columns.has(key));
  const counts = (key: string) =>
    /^__index_level_\d+__$/.test(key) && typeof layer.columns.get(key)![0] === "number";
  return { index: keys.filter((key) => !counts(key)), rowKeys: keys.filter(counts) };
}
