import type { Feature, Geometry } from "geojson";
import { InputError } from "../../errors.js";
import { FEATURE_ID, fromRecords, isObject, toCell, type Layer } from "./layer.js";

export function fromFeatures(name: string, format: string, features: Feature[], crs?: string): Layer {
  const broken = features.findIndex((item) => !isObject(item));
  if (broken >= 0) throw new InputError(`${name}, feature ${broken + 1} is not a feature.`, "Remove it.");
  const layer = fromRecords(
    name,
    format,
    features.map((item) => item.properties),
  );
  if (features.some((item) => item.id != null)) {
    layer.columns.set(
      FEATURE_ID,
      features.map((item) => toCell(item.id)),
    );
  }
  const geometries = features.map((item): Geometry | null =>
    isObject(item.geometry) && typeof item.geometry.type === "string" ? item.geometry : null,
  );
  return { ...layer, geometries: geometries.some(Boolean) ? geometries : undefined, crs };
}

/** The `crs` member of GeoJSON from before RFC 7946, which GDAL still writes. */
export function statedCrs({ crs }: Record<string, unknown>): string | undefined {
  if (typeof crs === "string") return crs;
  if (!isObject(crs) || !isObject(crs.properties)) return undefined;
  const { name, code } = crs.properties;
  return typeof name === "string" ? name : toCell(code) ? `EPSG:${code}` : undefined;
}

/** A collection of features or of geometries, or one of either. Null for any other JSON. */
export function readGeoJson(name: string, json: Record<string, unknown>): Layer | null {
  const isGeometry = typeof json.type === "string" && Array.isArray(json.geometries ?? json.coordinates);
  const features = Array.isArray(json.features)
    ? json.features
    : json.type === "Feature"
      ? [json]
      : isGeometry && ((json.geometries ?? [json]) as unknown[]).map((geometry) => ({ geometry }));
  return features ? fromFeatures(name, "GeoJSON", features, statedCrs(json)) : null;
}
