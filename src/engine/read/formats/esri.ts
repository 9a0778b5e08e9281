/** A feature set as ArcGIS servers and tools write it. */
import { arcgisToGeoJSON } from "@terraformer/arcgis";
import type { Geometry } from "geojson";
import { InputError } from "../../errors.js";
import { fromRecords, isObject, toCell, type Layer } from "./layer.js";

type Item = Record<string, unknown>;

function systemOf(reference: unknown): string | undefined {
  if (!isObject(reference)) return undefined;
  const code = toCell(reference.latestWkid ?? reference.wkid);
  if (code !== null) return `${Number(code) < 32768 ? "EPSG" : "ESRI"}:${code}`;
  return [reference.wkt, reference.wkt2].find((text) => typeof text === "string");
}

function toGeometry(name: string, shape: unknown, row: number): Geometry | null {
  if (!isObject(shape)) return null;
  if (shape.curveRings || shape.curvePaths) {
    throw new InputError(
      `${name}, feature ${row + 1} has curves, which cannot be read.`,
      "Export it with straight segments (returnTrueCurves=false).",
    );
  }
  const { x, y, points, paths, rings } = shape;
  try {
    // Only the shape's own members, since the library logs a warning for a spatial reference.
    const geometry = arcgisToGeoJSON({ x, y, points, paths, rings } as never) as Geometry;
    return geometry.type ? geometry : null;
  } catch {
    throw new InputError(
      `${name}, feature ${row + 1}: the polygon is not a list of rings.`,
      "Export the file again.",
    );
  }
}

export function readEsri(name: string, json: Item): Layer[] {
  if (json.transform) {
    throw new InputError(
      `${name} has its coordinates rounded to a grid for drawing.`,
      "Download it again without quantizationParameters.",
    );
  }
  const features = json.features as Item[];
  const broken = features.findIndex((item) => !isObject(item));
  if (broken >= 0) throw new InputError(`${name}, feature ${broken + 1} is not a feature.`, "Remove it.");
  const records = features.map((item) => item.attributes);
  const layer = fromRecords(name, "Esri JSON", records);
  const geometries = features.map((item, row) => toGeometry(name, item.geometry, row));
  const firstShape = features.map((item) => item.geometry).find(isObject);

  const fields = Array.isArray(json.fields) ? json.fields.filter(isObject) : [];
  const isColumn = (key: unknown): key is string => typeof key === "string" && layer.columns.has(key);
  const aliases = new Map<string, string>();
  const labels = isObject(json.fieldAliases) ? Object.entries(json.fieldAliases) : [];
  for (const [key, alias] of [...labels, ...fields.map((field) => [field.name, field.alias])])
    if (isColumn(key) && typeof alias === "string" && alias !== key) aliases.set(key, alias);
  const numbering = fields.filter(({ type }) => type === "esriFieldTypeOID").map((field) => field.name);
  return [
    {
      ...layer,
      geometries: geometries.some(Boolean) ? geometries : undefined,
      crs: systemOf(json.spatialReference) ?? systemOf(firstShape?.spatialReference),
      aliases,
      rowKeys: [...new Set([json.objectIdFieldName, ...numbering])].filter(isColumn),
    },
  ];
}
