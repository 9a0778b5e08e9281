import type { Feature, FeatureCollection } from "geojson";
import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import { InputError } from "../../errors.js";
import { fromFeatures, statedCrs } from "./geojson.js";
import { partName, type Layer } from "./layer.js";

/** A layer for each of the topology's objects. */
export function readTopology(name: string, json: Record<string, unknown>): Layer[] {
  const topology = json as unknown as Topology;
  let parts: [string, Feature | FeatureCollection][];
  try {
    parts = Object.entries(topology.objects).map(([key, object]) => [key, feature(topology, object)]);
  } catch {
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
