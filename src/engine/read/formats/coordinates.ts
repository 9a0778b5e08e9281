/** Checks a layer's coordinates and brings them to longitude and latitude. */
import type { Geometry, MultiPolygon, Position } from "geojson";
import { InputError } from "../../errors.js";
import { needExtras, toCell, type Extras, type Layer } from "./layer.js";

interface Context {
  options: { projection?: string | null };
  extras: Extras | undefined;
}

/** WGS84 and NAD83, which differ by a metre or two, under their usual names. */
const DEGREES =
  /CRS:?8[34]$|\b(4326|4269|4979|6318|4152)$|^WGS ?84$|^GEOGCS\["[^"]*(WGS.?(19)?84|NAD.?83|American.1983)/i;

export const isDegrees = (crs: string): boolean => DEGREES.test(crs.trim());

/** Longitudes may run on past 180°, as they do in maps of Alaska. */
const inRange = (x: number, y: number) => Math.abs(x) <= 360 && Math.abs(y) <= 90;

/**
 * Converts positions in place, by replacing them in their lists.
 * @param lists For each row, its lists of positions.
 */
export function toDegrees(
  layer: Layer,
  lists: Position[][][],
  where: (row: number) => string,
  context: Context,
): void {
  let stray: { row: number; x: number; y: number } | undefined;
  let [total, beyond, backwards] = [0, 0, 0];
  lists.forEach((rings, row) => {
    for (const ring of rings) {
      for (let i = 0; i < ring.length; i++) {
        if (!Number.isFinite(ring[i]?.[0]) || !Number.isFinite(ring[i][1]))
          ring[i] = fromText(ring[i], layer, where(row));
        const x = ring[i][0];
        const y = ring[i][1];
        if (!inRange(x, y)) stray ??= { row, x, y };
        if (Math.abs(x) > 360 || Math.abs(y) > 360) beyond++;
        // No one draws districts in Antarctica, which is where the eastern states land when swapped.
        if (Math.abs(x) <= 90 && (Math.abs(y) > 90 || (y < -60 && x > 0))) backwards++;
      }
      total += ring.length;
    }
  });

  const stated = layer.crs && !DEGREES.test(layer.crs.trim()) ? layer.crs : null;
  // The setting is for files that need it: a list of latitudes may come with projected shapes.
  const given = stray || stated ? context.options.projection : null;
  if (stated || (given && !DEGREES.test(given)))
    return unproject(layer, lists, where, [stated, given], context);
  if (beyond > total / 2) {
    throw new InputError(
      `${layer.name} has projected coordinates, such as ${stray!.x}, ${stray!.y}, and states no projection for them.`,
      layer.format.includes("shapefile")
        ? "Add the .prj file to the zip, or give --projection the EPSG code that the file's publisher states."
        : "Give --projection the EPSG code that the file's publisher states, often that of a state plane or a UTM zone.",
    );
  }
  if (backwards > total / 2) throw swapped(layer);
  if (stray) {
    const { row, x, y } = stray;
    throw new InputError(
      `${layer.name}, ${where(row)}: longitude ${x}, latitude ${y} is not a place on Earth.`,
      inRange(y, x) && Math.abs(y) <= 180
        ? "The two look swapped: change them round."
        : "Give decimal degrees, such as -93.6 and 41.6.",
    );
  }
}

export function swapped(layer: Layer): InputError {
  return new InputError(
    `${layer.name} seems to have its latitude and longitude swapped.`,
    layer.geometries
      ? "Export it again with the longitude first."
      : "Change the two column names round, or name the right ones with --longitude and --latitude.",
  );
}

function fromText(position: unknown, layer: Layer, where: string): Position {
  const pair = Array.isArray(position)
    ? position.slice(0, 2).map((value) => Number(toCell(value) ?? NaN))
    : [];
  if (pair.length === 2 && pair.every(Number.isFinite)) return pair;
  throw new InputError(
    `${layer.name}, ${where}: a coordinate is not a pair of numbers.`,
    "Export the file again.",
  );
}

/** Degrees by which data may lie beyond a system's area, as a state does that is drawn in one of its zones. */
const MARGIN = 5;

function isNear([west, south, east, north]: number[], [x, y]: Position): boolean {
  const along = (x - west + MARGIN + 720) % 360;
  return along <= east - west + 2 * MARGIN && y >= south - MARGIN && y <= north + MARGIN;
}

function unproject(
  layer: Layer,
  lists: Position[][][],
  where: (row: number) => string,
  systems: (string | null | undefined)[],
  context: Context,
): void {
  const extras = needExtras(context.extras);
  const converters = systems.map((crs) => crs && extras.unprojector(crs));
  const convert = converters.find(Boolean);
  if (!convert) {
    throw new InputError(
      `The projection "${systems.findLast(Boolean)!.slice(0, 80)}" of ${layer.name} is not known.`,
      "Give --projection its PROJ string or WKT, or export the file in longitude and latitude (EPSG:4326).",
    );
  }
  lists.forEach((rings, row) => {
    for (const ring of rings) {
      for (let i = 0; i < ring.length; i++) {
        const position = convert(ring[i]);
        if (!inRange(position[0], position[1])) {
          throw new InputError(
            `${layer.name}, ${where(row)}: ${ring[i][0]}, ${ring[i][1]} is not a place on Earth in the file's projection.`,
            "Check the .prj file or --projection.",
          );
        }
        ring[i] = position;
      }
    }
  });
  const { area } = convert;
  const first = lists.find((rings) => rings[0]?.length)?.[0][0];
  if (!area || !first || lists.some((rings) => rings.some((ring) => ring.some((at) => isNear(area, at)))))
    return;
  throw new InputError(
    `In the projection ${systems[converters.indexOf(convert)]}, ${layer.name} lies at longitude ${first[0].toFixed(1)}, latitude ${first[1].toFixed(1)}, far from where that projection is used.`,
    "Check the code, and whether the file is in metres or in feet.",
  );
}

function polygonsOf(geometry: Geometry | null): unknown[] {
  const parts =
    geometry?.type === "GeometryCollection" && Array.isArray(geometry.geometries)
      ? geometry.geometries
      : [geometry];
  return parts.flatMap((part): unknown[] =>
    part?.type === "Polygon" ? [part.coordinates] : part?.type === "MultiPolygon" ? part.coordinates : [],
  );
}

/** Each row's polygons in degrees. A row without any is an error unless `mayBeEmpty`. */
export function readPolygons(
  layer: Layer,
  where: (row: number) => string,
  context: Context,
  mayBeEmpty = false,
): MultiPolygon[] {
  const shapes = layer.geometries!.map((geometry, row) => {
    const parts = polygonsOf(geometry);
    if (!parts.every((rings) => Array.isArray(rings) && rings.every(Array.isArray))) {
      throw new InputError(
        `${layer.name}, ${where(row)}: the polygon is not a list of rings.`,
        "Export the file again.",
      );
    }
    const polygons = (parts as Position[][][]).filter((rings) => rings[0]?.length >= 3);
    if (polygons.length > 0 || mayBeEmpty) return polygons;
    throw new InputError(
      `${layer.name}, ${where(row)}: there is no polygon.`,
      "Give it a shape, or remove it.",
    );
  });
  toDegrees(
    layer,
    shapes.map((polygons) => polygons.flat()),
    where,
    context,
  );
  return shapes.map((coordinates) => ({ type: "MultiPolygon", coordinates }));
}
