/** Tells the kinds of JSON apart, and reads those that are plain tables. */
import type { Feature } from "geojson";
import { InputError } from "../../errors.js";
import { fromFeatures, readGeoJson } from "./geojson.js";
import { readGraph } from "./graph.js";
import { fromGrid } from "./grid.js";
import {
  fromColumns,
  fromRecords,
  isObject,
  needExtras,
  toCell,
  type Extras,
  type FormatOptions,
  type Layer,
} from "./layer.js";
import { readTopology } from "./topojson.js";

type Json = Record<string, unknown>;

function fromArray(name: string, items: unknown[], options: FormatOptions): Layer {
  if (items.length > 0 && items.every(Array.isArray)) {
    const grid = items.map((row) => row.map(toCell));
    return fromGrid(name, "JSON", grid, options);
  }
  const isFeature = (item: unknown) => isObject(item) && item.type === "Feature";
  return items.some(isFeature)
    ? fromFeatures(name, "GeoJSON", items as Feature[])
    : fromRecords(name, "JSON", items);
}

/** An object from keys to values. Districtr wraps each value in an array, which holds several where parts overlap. */
function fromMapping(name: string, format: string, mapping: Json): Layer {
  const district = Object.entries(mapping).map(([id, value]) => {
    if (!Array.isArray(value)) return toCell(value);
    if (value.length < 2) return toCell(value[0]);
    throw new InputError(`${name}: unit ${id} is in several districts.`, "Give each unit one.");
  });
  return fromColumns(name, format, { id: Object.keys(mapping), district });
}

/** An ArcGIS server answers with a page of the rows, or with an error, as if all were well. */
function checkAnswer(name: string, json: Json): void {
  if (json.exceededTransferLimit || (isObject(json.properties) && json.properties.exceededTransferLimit)) {
    throw new InputError(
      `${name} is only a part of its layer: it says exceededTransferLimit.`,
      "Download the whole layer, or fetch every page with resultOffset and join them.",
    );
  }
  if (isObject(json.error) && typeof json.error.message === "string") {
    throw new InputError(
      `${name} is a server's error message, not data: "${json.error.message.slice(0, 200)}".`,
      "Download it again.",
    );
  }
}

function isEsri({ features, geometryType, fields }: Json): boolean {
  if (!Array.isArray(features)) return false;
  const [first] = features;
  if (isObject(first) && first.type === "Feature") return false;
  return (
    /^esri/.test(`${toCell(geometryType)}`) ||
    Array.isArray(fields) ||
    (isObject(first) && "attributes" in first)
  );
}

function isOverpass({ elements }: Json): boolean {
  return Array.isArray(elements) && /^(node|way|relation)$/.test(`${toCell(elements[0]?.type)}`);
}

const without = (json: Json, rows: unknown): Json =>
  Object.fromEntries(Object.entries(json).filter(([, value]) => value !== rows));

export function readJson(name: string, json: unknown, options: FormatOptions, extras?: Extras): Layer[] {
  if (Array.isArray(json)) return [fromArray(name, json, options)];
  if (isObject(json)) {
    checkAnswer(name, json);
    if (json.type === "Topology") return readTopology(name, json);
    if (isEsri(json)) return needExtras(extras).readEsri(name, json);
    const features = readGeoJson(name, json);
    if (features) return [features];
    if (Array.isArray(json.nodes)) return [readGraph(name, json)];
    if (isOverpass(json)) return [needExtras(extras).readOverpass(name, json)];
    if (isObject(json.assignment)) {
      return [
        { ...fromMapping(name, "Districtr JSON", json.assignment), meta: without(json, json.assignment) },
      ];
    }
    const values = Object.values(json);
    const arrays = values.filter(Array.isArray);
    const wrapped = arrays.filter((items) => isObject(items[0]));
    if (wrapped.length === 1)
      return [{ ...fromArray(name, wrapped[0], options), meta: without(json, wrapped[0]) }];
    if (arrays.length === values.length && arrays.every((items) => items.length === arrays[0].length)) {
      return [fromColumns(name, "JSON", json as Record<string, unknown[]>)];
    }
    if (!json.type && values.every((value) => typeof value !== "object" || value === null)) {
      return [fromMapping(name, "JSON", json)];
    }
  }
  throw new InputError(
    `${name} is JSON of a kind that cannot be read.`,
    "Give GeoJSON, TopoJSON, Esri JSON, a GerryChain graph, a Districtr plan or an array of objects.",
  );
}
