/** KML, as Google Earth, Google My Maps, ArcGIS, QGIS and the census write it. */
import { kmlWithFolders, type Folder, type Root } from "@tmcw/togeojson";
import type { Feature, Geometry } from "geojson";
import { InputError } from "../../errors.js";
import { listed } from "../../text.js";
import { decode, encodingNamed } from "../bytes/decode.js";
import type { Source } from "../bytes/source.js";
import { fromFeatures } from "./geojson.js";
import { checkTableSize, isObject, orDamaged, partName, type FormatOptions, type Layer } from "./layer.js";
import { parseXml } from "./xml.js";

/** What the library reports of a placemark's look. */
const STYLE =
  /^(styleUrl|styleHash|visibility|open|(stroke|fill|icon|label)-.*|stroke|fill|icon|tessellate|extrude|altitudeMode|drawOrder|coordinateProperties|@geometry-type)$/;
const NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
const POSITION = new RegExp(`^${NUMBER},${NUMBER}(?:,(?:${NUMBER})?)?$`);
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };

/** The library would drop a position that it cannot read, and take an empty number for 0, both without a sign. */
function tidy(name: string, text: string): string {
  const placemark = /<(?:kml:)?Placemark\b/g;
  for (let count = 1; placemark.test(text); count++) checkTableSize(name, count, 1);
  return text
    .replace(/<(\/?)kml:/g, "<$1")
    .replace(/<SimpleData\b[^<>]*(\/>|>\s*<\/SimpleData>)/g, "")
    .replace(/(?<=<coordinates>)[^<]+/g, (list: string, at: number) => {
      const mended = /\s,|,\s/.test(list)
        ? list
            .split(",")
            .map((part) => part.trim())
            .join()
        : list;
      const wrong = mended.split(/\s+/).find((position) => position && !POSITION.test(position));
      if (wrong === undefined) return mended;
      throw new InputError(
        `${name}, line ${text.slice(0, at).split("\n").length}: "${wrong.slice(0, 60)}" is not a longitude and a latitude.`,
        "Export the file again.",
      );
    });
}

/** ArcGIS writes a feature's columns only as a table in its description. */
function tableIn(html: string): Record<string, string> {
  const plain = (cell: string) =>
    cell
      .replace(/<[^<>]*>/g, "")
      .replace(/&(#?)(\w+);/g, (all, coded, key) =>
        coded ? String.fromCharCode(Number(`0${key}`)) : Object.hasOwn(ENTITIES, key) ? ENTITIES[key] : all,
      )
      .trim();
  const rows = html.split(/<tr\b[^<>]*>/i).map((row) => row.split(/<t[dh]\b[^<>]*>/i).slice(1));
  const pairs = rows
    .filter((cells) => cells.length === 2)
    .map((cells) => cells.map((cell) => plain(cell.split(/<\/t[dh]>/i)[0])));
  return Object.fromEntries(
    pairs.filter(([key]) => key).map(([key, value]) => [key, value === "<Null>" ? "" : value]),
  );
}

function dataOf({ properties }: Feature<Geometry | null>): Record<string, unknown> {
  const { description, ...rest } = properties ?? {};
  const text = isObject(description) ? description.value : description;
  const table = typeof text === "string" ? tableIn(text) : {};
  const own = Object.entries(rest).filter(([key]) => !STYLE.test(key));
  return {
    ...(Object.keys(table).length > 0 ? table : text && { description: text }),
    ...Object.fromEntries(own),
  };
}

/** A placemark may have a point for its label beside its polygons. */
function simplest(geometry: Geometry | null): { kind: string; geometry: Geometry | null } {
  const parts = geometry?.type === "GeometryCollection" ? geometry.geometries : geometry ? [geometry] : [];
  const polygons = parts.flatMap((part) => (part.type === "Polygon" ? [part.coordinates] : []));
  const points = parts.flatMap((part) => (part.type === "Point" ? [part.coordinates] : []));
  if (polygons.length > 0)
    return { kind: "polygons", geometry: { type: "MultiPolygon", coordinates: polygons } };
  if (points.length === 0) return { kind: parts.length > 0 ? "lines" : "", geometry: parts[0] ?? null };
  return {
    kind: "points",
    geometry: parts.length > 1 ? { type: "MultiPoint", coordinates: points } : geometry,
  };
}

interface Group {
  kind: string;
  folder: string;
  features: Feature<Geometry | null>[];
}

/** A folder's placemarks by their kind of shape. Those with none go with the first kind, to be missed there. */
function groupsIn(folder: Root | Folder): Group[] {
  const title = folder.type === "folder" ? `${folder.meta.name ?? ""}` : "";
  const own = folder.children
    .filter((child) => child.type === "Feature")
    .filter(({ properties }) => !properties?.["@geometry-type"])
    .map((feature) => ({ ...simplest(feature.geometry), properties: dataOf(feature) }));
  const usual = own.find(({ kind }) => kind)?.kind ?? "";
  const groups = [...new Set(own.map(({ kind }) => kind || usual))].map((kind) => ({
    kind,
    folder: title,
    features: own
      .filter((item) => (item.kind || usual) === kind)
      .map(({ geometry, properties }) => ({ type: "Feature" as const, geometry, properties })),
  }));
  return [...groups, ...folder.children.filter((child) => child.type === "folder").flatMap(groupsIn)];
}

function read(source: Source, options: FormatOptions): Layer[] {
  const { name } = source;
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    new TextDecoder().decode(source.bytes.subarray(0, 200)),
  );
  const stated = declared && !/^utf/i.test(declared[1]) ? encodingNamed(declared[1]) : null;
  const { text, doubtful: garbled } = decode(source, stated ?? options.encoding);
  const document = parseXml(name, tidy(name, text));
  const groups = groupsIn(kmlWithFolders(document as never));
  // A KMZ may link to its own other files, which are read anyway.
  const isLinked = [...document.getElementsByTagName("NetworkLink")].some((link) =>
    link.getElementsByTagName("href")[0]?.textContent?.includes("://"),
  );
  if (isLinked && groups.length === 0) {
    throw new InputError(
      `${name} only links to a map that is kept elsewhere.`,
      "Export it again with its data, not as a network link.",
    );
  }

  // Some files have a folder for each layer, others one for each shape. Folders with the same columns are one layer.
  const layers = new Map<string, Group[]>();
  for (const group of groups) {
    const keys = new Set(group.features.flatMap(({ properties }) => Object.keys(properties!)));
    keys.delete("description");
    const signature = JSON.stringify([group.kind, ...[...keys].sort()]);
    layers.set(signature, [...(layers.get(signature) ?? []), group]);
  }
  const aliases = new Map<string, string>();
  for (const field of ["SimpleField", "Data"].flatMap((tag) => [...document.getElementsByTagName(tag)])) {
    const label = field
      .getElementsByTagName("displayName")[0]
      ?.textContent?.replace(/<[^<>]*>/g, "")
      .trim();
    if (label && label !== field.getAttribute("name")) aliases.set(field.getAttribute("name") ?? "", label);
  }
  return [...layers.values()].map((joined) => {
    const [{ kind }] = joined;
    const folders = [...new Set(joined.map((group) => group.folder))];
    const part = folders.length === 1 && folders[0] ? folders[0] : kind;
    const features = joined.flatMap(({ folder, features }) =>
      features.map((item) =>
        folders.length > 1 ? { ...item, properties: { folder, ...item.properties } } : item,
      ),
    );
    const notes: string[] = [];
    if (folders.length > 1) notes.push(`The folders ${listed(folders)} of ${name} were read as one layer.`);
    if (isLinked) notes.push(`${name} also links to a map that is kept elsewhere, which was not read.`);
    const layer = fromFeatures(partName(name, part, layers.size), "KML", features as Feature[]);
    return { ...layer, part, aliases, notes, garbled };
  });
}

export const readKml = (source: Source, options: FormatOptions): Promise<Layer[]> =>
  orDamaged(source.name, () => read(source, options));
