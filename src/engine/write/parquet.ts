/** Tables as Parquet, and layers as GeoParquet 1.1. */

import type { FeatureCollection, Geometry } from "geojson";
import { parquetWriteBuffer, type ColumnSource } from "hyparquet-writer";
import { geojsonToWkb } from "hyparquet-writer/src/wkb.js";
import { VERSION } from "../version.js";
import { rowCount, type Columns, type Value } from "./columns.js";

/** A column that mixes text and numbers, as a user's own may, is text. */
function toColumn(name: string, values: Columns[string]): ColumnSource {
  if (values instanceof Int32Array) return { name, data: values, type: "INT32" };
  if (values instanceof Float64Array && !values.includes(NaN)) return { name, data: values, type: "DOUBLE" };
  const data = Array.from<Value>(values).map((value) => (value !== value ? null : (value ?? null)));
  const all = (type: string) => data.every((value) => value === null || typeof value === type);
  if (values instanceof Float64Array || (all("number") && !all("string")))
    return { name, data, type: "DOUBLE" };
  if (all("boolean") && !all("string")) return { name, data, type: "BOOLEAN" };
  return { name, data: data.map((value) => (value === null ? null : `${value}`)), type: "STRING" };
}

function joined(parts: Columns[], name: string): Columns[string] {
  const first = parts[0][name];
  if (parts.length === 1) return first;
  if (!ArrayBuffer.isView(first)) return parts.flatMap((part) => part[name] as Value[]);
  const rows = parts.reduce((sum, part) => sum + rowCount(part), 0);
  const all = first instanceof Int32Array ? new Int32Array(rows) : new Float64Array(rows);
  parts.reduce((at, part) => (all.set(part[name] as Float64Array, at), at + rowCount(part)), 0);
  return all;
}

function write(columnData: ColumnSource[], kvMetadata?: { key: string; value: string }[]): Uint8Array {
  const createdBy = `traveling-mailman version ${VERSION}`;
  return new Uint8Array(parquetWriteBuffer({ columnData, kvMetadata, createdBy, rowGroupSize: 100_000 }));
}

/** The parts follow one another in one table. */
export function toParquet(...parts: Columns[]): Uint8Array {
  return write(Object.keys(parts[0]).map((name) => toColumn(name, joined(parts, name))));
}

/** The shapes are plain WKB in longitude and latitude, which is GeoParquet's default and what most programs read. */
export function toGeoParquet({ features }: FeatureCollection): Uint8Array {
  const names = [...new Set(features.flatMap(({ properties }) => Object.keys(properties ?? {})))];
  let primary = "geometry";
  while (names.some((name) => name.toLowerCase() === primary)) primary += "_";
  const shapes = features.map(({ geometry }) => geometry as Geometry | null);
  const types = [...new Set(shapes.flatMap((shape) => shape?.type ?? []))];
  const geo = {
    version: "1.1.0",
    primary_column: primary,
    columns: { [primary]: { encoding: "WKB", geometry_types: types } },
  };
  const column = (name: string) =>
    toColumn(
      name,
      features.map(({ properties }) => properties?.[name] ?? null),
    );
  const data = shapes.map((shape) => shape && geojsonToWkb(shape as never));
  return write(
    [...names.map(column), { name: primary, data, type: "BYTE_ARRAY" }],
    [{ key: "geo", value: JSON.stringify(geo) }],
  );
}
