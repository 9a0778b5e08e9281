/** GeoJSON, TopoJSON, graphs, and the ways that tables and plans are written as JSON. */
import type { Feature, FeatureCollection, Geometry } from "geojson";
import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import { InputError } from "../../errors.js";
import { readGraph } from "./graph.js";
import { fromGrid } from "./grid.js";
import { FEATURE_ID, fromColumns, fromRecords, toCell, type Layer } from "./layer.js";

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Python writes NaN and Infinity, which JSON lacks.
    const mended = /NaN|Infinity/.test(text)
      ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g, (token) =>
          token[0] === '"' ? token : "null",
        )
      : text;
    const byLine = () => mended.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
    for (const attempt of [() => JSON.parse(mended), byLine]) {
      try {
        return attempt();
      } catch {
        // The first error is the one that explains the file.
      }
    }
    throw new InputError(
      `${name} is not valid JSON (${(error as Error).message.replace(/\s+/g, " ")}).`,
      "If it was cut short, download or export it again.",
    );
  }
}

export function fromFeatures(name: string, format: string, features: Feature[], crs?: string): Layer {
  const broken = features.findIndex((item) => !isObject(item));
  if (broken >= 0) throw new InputError(`${name}, feature ${broken + 1} is not a feature.`, "Remove it.");
  if ("attributes" in (features[0] ?? {})) {
    throw new InputError(`${name} is Esri JSON, which cannot be read.`, "Export it as GeoJSON (f=geojson).");
  }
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
    isObject(item.geometry) ? item.geometry : null,
  );
  return { ...layer, geometries: geometries.some(Boolean) ? geometries : undefined, crs };
}

/** The `crs` member of GeoJSON from before RFC 7946, which GDAL still writes. */
function statedCrs({ crs }: Json): string | undefined {
  if (typeof crs === "string") return crs;
  if (!isObject(crs) || !isObject(crs.properties)) return undefined;
  const { name, code } = crs.properties;
  return typeof name === "string" ? name : code ? `EPSG:${code}` : undefined;
}

function fromTopology(name: string, json: Json): Layer[] {
  const topology = json as unknown as Topology;
  let parts: [string, Feature | FeatureCollection][];
  try {
    parts = Object.entries(topology.objects).map(([key, object]) => [key, feature(topology, object)]);
  } catch {
    throw new InputError(`${name} is TopoJSON with missing arcs or objects.`, "Export it again.");
  }
  return parts.map(([key, part]) => {
    const features = part.type === "Feature" ? [part] : part.features;
    return fromFeatures(parts.length > 1 ? `${name} (${key})` : name, "TopoJSON", features, statedCrs(json));
  });
}

function fromArray(name: string, items: unknown[]): Layer {
  if (items.length > 0 && items.every(Array.isArray)) {
    return fromGrid(
      name,
      "JSON",
      items.map((row) => row.map(toCell)),
    );
  }
  const isFeature = (item: unknown) => isObject(item) && item.type === "Feature";
  return items.some(isFeature)
    ? fromFeatures(name, "GeoJSON", items as Feature[])
    : fromRecords(name, "JSON", items);
}

/** Districtr wraps a district in an array, which holds several where communities overlap. */
function fromAssignment(name: string, format: string, assignment: Json): Layer {
  const district = Object.entries(assignment).map(([id, value]) => {
    if (!Array.isArray(value)) return value;
    if (value.length < 2) return value[0];
    throw new InputError(`${name}: unit ${id} is in several districts.`, "Give each unit one.");
  });
  return fromColumns(name, format, { id: Object.keys(assignment), district });
}

export function readJson(name: string, json: unknown): Layer[] {
  if (Array.isArray(json)) return [fromArray(name, json)];
  if (isObject(json)) {
    const values = Object.values(json);
    if (json.type === "Topology") return fromTopology(name, json);
    if (Array.isArray(json.features)) return [fromFeatures(name, "GeoJSON", json.features, statedCrs(json))];
    if (json.type === "Feature") return [fromFeatures(name, "GeoJSON", [json as never], statedCrs(json))];
    if (typeof json.type === "string" && Array.isArray(json.geometries ?? json.coordinates)) {
      const features = ((json.geometries ?? [json]) as Geometry[]).map(
        (geometry) => ({ geometry }) as Feature,
      );
      return [fromFeatures(name, "GeoJSON", features, statedCrs(json))];
    }
    if (Array.isArray(json.nodes)) return [readGraph(name, json)];
    if (isObject(json.assignment)) return [fromAssignment(name, "Districtr JSON", json.assignment)];
    const arrays = values.filter(Array.isArray);
    const wrapped = arrays.filter((items) => isObject(items[0]));
    if (wrapped.length === 1) return [fromArray(name, wrapped[0])];
    if (arrays.length === values.length && arrays.every((items) => items.length === arrays[0].length)) {
      return [fromColumns(name, "JSON", json as Record<string, unknown[]>)];
    }
    if (!json.type && values.every((value) => typeof value !== "object" || value === null)) {
      return [fromAssignment(name, "JSON", json)];
    }
  }
  throw new InputError(
    `${name} is JSON of a kind that cannot be read.`,
    "Give GeoJSON, TopoJSON, a GerryChain graph, a Districtr plan or an array of objects.",
  );
}
