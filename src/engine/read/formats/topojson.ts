import type { Feature, FeatureCollection } from "geojson";
import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import { InputError, isInputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { whole } from "../../text.js";
import { fromFeatures, statedCrs } from "./geojson.js";
import { isObject, partName, type Layer } from "./layer.js";

/** The positions that an object unfolds to. The library trusts its input, and an arc may be used many times. */
function countPositions(value: unknown, arcs: unknown[][]): number {
  if (typeof value === "number") return arcs[value < 0 ? ~value : value].length;
  if (Array.isArray(value)) return value.reduce((sum, item) => sum + countPositions(item, arcs), 0);
  if (!isObject(value) || value.type == null) return 0;
  const parts = value.type === "GeometryCollection" ? value.geometries : (value.arcs ?? value.coordinates);
  if (!Array.isArray(parts)) throw new TypeError("Not a list.");
  if (!/Point$/.test(`${value.type}`)) return countPositions(parts, arcs);
  if (parts.flat().some((part) => typeof part === "object")) throw new TypeError("Not a position.");
  return parts.length;
}

function unfold(name: string, topology: Topology): [string, Feature | FeatureCollection][] {
  const { arcs = [], objects } = topology;
  if (!arcs.every((arc) => Array.isArray(arc) && arc.every(Array.isArray))) throw new TypeError("Not arcs.");
  if (countPositions(Object.values(objects), arcs) > LIMITS.positions) {
    throw new InputError(
      `${name} unfolds to more than the limit of ${whole(LIMITS.positions)} corners.`,
      "Keep one state, or simplify the shapes.",
    );
  }
  return Object.entries(objects).map(([key, object]) => [key, feature(topology, object)]);
}

/** A layer for each of the topology's objects. */
export function readTopology(name: string, json: Record<string, unknown>): Layer[] {
  let parts: [string, Feature | FeatureCollection][];
  try {
    parts = unfold(name, json as unknown as Topology);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(`${name} is TopoJSON with missing arcs or objects.`, "Export it again.");
  }
  return parts.map(([key, part]) => {
    const features = part.type === "Feature" ? [part] : part.features;
    return {
      ...fromFeatures(partName(name, key, parts.length), "TopoJSON", features, statedCrs(json)),
      part: key,
    };
  });
}
