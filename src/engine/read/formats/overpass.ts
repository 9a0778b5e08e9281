/** OpenStreetMap's places, as the Overpass API writes them: a point for each node, way and relation. */
import type { Point } from "geojson";
import { InputError } from "../../errors.js";
import { fromRecords, isObject, toCell, type Layer } from "./layer.js";

type Item = Record<string, unknown>;

const objects = (list: unknown): Item[] => (Array.isArray(list) ? list.filter(isObject) : []);
const keyOf = (type: unknown, id: unknown) => `${toCell(type)}/${toCell(id)}`;

/** The keys of what a way or a relation is made of. */
function partsOf({ nodes, members }: Item): string[] {
  const corners = Array.isArray(nodes) ? nodes.map((id) => keyOf("node", id)) : [];
  return [...corners, ...objects(members).map(({ type, ref }) => keyOf(type, ref))];
}

export function readOverpass(name: string, json: Item): Layer {
  // A query that times out is answered with what it had found, and a remark.
  if (typeof json.remark === "string" && /error/i.test(json.remark)) {
    throw new InputError(
      `${name} is only a part of the answer: it says "${json.remark.slice(0, 200)}".`,
      "Run the query again, with a longer timeout or a smaller area.",
    );
  }
  // An element may be printed twice, once with its tags and once with its place.
  const byKey = new Map<string, Item>();
  objects(json.elements).forEach((element, i) => {
    const key = keyOf(element.type, element.id ?? `#${i}`);
    byKey.set(key, { ...byKey.get(key), ...element });
  });

  const positions = (element: Item | undefined, depth: number): Item[] => {
    if (!element) return [];
    const { center, bounds, geometry, members } = element;
    if (element.lon != null) return [element];
    if (isObject(center)) return [center];
    if (isObject(bounds)) {
      return [
        { lon: bounds.minlon, lat: bounds.minlat },
        { lon: bounds.maxlon, lat: bounds.maxlat },
      ];
    }
    if (Array.isArray(geometry) || depth === 0) return objects(geometry);
    const parts = [...objects(members), ...partsOf(element).map((key) => byKey.get(key))];
    return parts.flatMap((part) => positions(part, depth - 1));
  };
  /** The middle of the bounding box, which is what Overpass itself calls the centre. */
  const middle = (element: Item): Point | null => {
    const found = positions(element, 2);
    const coordinates = ["lon", "lat"].map((axis) => {
      const values = found.map((position) => Number(toCell(position[axis]) ?? NaN)).sort((p, q) => p - q);
      return (values[0] + values.at(-1)!) / 2;
    });
    return coordinates.every(Number.isFinite) ? { type: "Point", coordinates } : null;
  };

  // A corner of a building is no place, even with a tag for its entrance, unless it is a thing in its own right.
  const parts = new Set([...byKey.values()].flatMap(partsOf));
  const isPlace = ({ tags }: Item) => isObject(tags) && ("name" in tags || "amenity" in tags);
  const places = [...byKey].filter(([key, element]) => !parts.has(key) || isPlace(element));
  // Nodes and ways are numbered apart, so a number alone may not tell two places apart.
  const numbers = new Set(places.map(([, { id }]) => id));
  const records = places.map(([key, { type, id, tags }]) => ({
    ...(isObject(tags) && tags),
    type,
    id: numbers.size === places.length ? id : key,
  }));
  return {
    ...fromRecords(name, "Overpass JSON", records),
    geometries: places.map(([, place]) => middle(place)),
  };
}
