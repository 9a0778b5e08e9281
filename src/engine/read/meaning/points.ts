/** Community points: read, placed in units, and put in an order that owes nothing to the file. */
import type { Position } from "geojson";
import { InputError } from "../../errors.js";
import { locatePoints } from "../../geometry/locate.js";
import { nearestUnits } from "../../geometry/nearest.js";
import { alignLongitudes } from "../../geometry/shapes.js";
import { LIMITS } from "../../limits.js";
import type { Points, Units } from "../../model.js";
import { counted, listed, whole } from "../../text.js";
import { columnsLike, listColumns, namedColumn } from "./columns.js";
import { swapped, toDegrees } from "../formats/coordinates.js";
import { cleanId, compareIds } from "./ids.js";
import { geometryKind, rowName, type Context, type Layer } from "../formats/layer.js";
import { ID, LATITUDE, LONGITUDE, NAME } from "./names.js";
import { readCoordinates } from "./numbers.js";
import type { ReadOptions } from "../dataset/request.js";

export interface RawPoints {
  /** Empty where a point has none. */
  ids: string[];
  names: string[];
  coordinates: Float64Array;
}

const POINT_ID = [...ID, /^(point|place|school|office|feature|object)id$|^fid$|^zip(code)?$/];
const WKT_POINT = /^POINT ?Z?M? ?\( *(\S+) +([^\s)]+)/i;

export function coordinateColumns(
  layer: Layer,
  options: ReadOptions,
): { longitude: string; latitude: string } | null {
  const find = (setting: "longitude" | "latitude", patterns: RegExp[]) =>
    options[setting]
      ? namedColumn(layer.name, layer.columns.keys(), options[setting], setting)
      : columnsLike(layer.columns.keys(), patterns)[0];
  const [longitude, latitude] = [find("longitude", LONGITUDE), find("latitude", LATITUDE)];
  return longitude && latitude ? { longitude, latitude } : null;
}

export function wktColumn(layer: Layer): string | undefined {
  return [...layer.columns].find(([, cells]) => WKT_POINT.test(`${cells.find(Boolean)}`))?.[0];
}

/** For each row, its position, or none where both cells are blank. */
export function positionsInColumns(layer: Layer, columns: string[], options: ReadOptions): Position[][] {
  const cells = columns.map((column) => layer.columns.get(column)!);
  const [x, y] = cells.map((values) => readCoordinates(values, options));
  return x.map((_, row) => {
    if (cells[0][row] === null && cells[1][row] === null) return [];
    const bad = [x[row], y[row]].findIndex((value) => !Number.isFinite(value));
    if (bad < 0) return [[x[row], y[row]]];
    const fault = cells[bad][row] === null ? "is missing" : `is "${cells[bad][row]}", not a number`;
    throw new InputError(
      `${layer.name}, ${rowName(layer, row)}: the coordinate in column ${columns[bad]} ${fault}.`,
      "Give decimal degrees, such as -93.6 and 41.6, or remove the row.",
    );
  });
}

function findPositions(
  layer: Layer,
  options: ReadOptions,
): { positions: Position[][]; used: Record<string, string> } {
  const kind = geometryKind(layer);
  if (kind === "points" && !options.longitude && !options.latitude) {
    const positions = layer.geometries!.map((geometry, row) => {
      if (!geometry) return [];
      if (geometry.type === "Point") return geometry.coordinates?.length === 0 ? [] : [geometry.coordinates];
      if (geometry.type === "MultiPoint" && Array.isArray(geometry.coordinates)) return geometry.coordinates;
      throw new InputError(
        `${layer.name}, ${rowName(layer, row)}: a ${geometry.type} is not a point.`,
        "Remove it.",
      );
    });
    return { positions, used: {} };
  }
  const used = kind && !options.longitude && !options.latitude ? null : coordinateColumns(layer, options);
  if (used) return { positions: positionsInColumns(layer, [used.longitude, used.latitude], options), used };
  if (kind) {
    throw new InputError(
      `${layer.name} holds ${kind}, not points.`,
      "Give --points a file of points, or name columns of coordinates with --longitude and --latitude.",
    );
  }
  const pair = [...layer.columns.keys()];
  if (`${pair}` === "column 1,column 2") {
    return {
      positions: positionsInColumns(layer, pair, options),
      used: { longitude: pair[0], latitude: pair[1] },
    };
  }
  const wkt = wktColumn(layer);
  if (wkt === undefined) {
    throw new InputError(
      `${layer.name} has no columns that are recognised as longitude and latitude.`,
      `Name them with --longitude and --latitude. ${listColumns(layer.columns.keys())}`,
    );
  }
  const parse = (text: string) => [(WKT_POINT.exec(text) ?? []).slice(1).map(Number)];
  return {
    positions: layer.columns.get(wkt)!.map((cell) => (cell === null ? [] : parse(`${cell}`))),
    used: {},
  };
}

function checkCount(layer: Layer, count: number): void {
  if (count <= LIMITS.points) return;
  throw new InputError(
    `${layer.name} has ${whole(count)} points, and the limit is ${whole(LIMITS.points)}.`,
    "Keep those of one state, or one kind of place.",
  );
}

export function readPoints(layer: Layer, context: Context): RawPoints & { used: Record<string, string> } {
  checkCount(layer, layer.rows);
  const { positions, used } = findPositions(layer, context.options);
  const rows = positions.flatMap((list, row) => list.map(() => row));
  checkCount(layer, rows.length);
  // Columns of degrees stay degrees whatever system the layer's shapes are in.
  const system = used.longitude ? { ...layer, crs: undefined, geometries: undefined } : layer;
  toDegrees(
    system,
    positions.map((list) => [list]),
    (row) => rowName(layer, row),
    context,
  );
  const blank = [...positions.keys()].filter((row) => positions[row].length === 0);
  if (blank.length > 0) {
    const shown = listed(
      blank.map((row) => rowName(layer, row)),
      5,
    );
    context.warnings.push(
      `${layer.name} has ${counted(blank.length, "point")} with no coordinates, left out: ${shown}.`,
    );
  }
  const cellsLike = (patterns: RegExp[]) => layer.columns.get(columnsLike(layer.columns.keys(), patterns)[0]);
  const [ids, names] = [cellsLike(POINT_ID), cellsLike(NAME)];
  return {
    ids: rows.map((row) => cleanId(ids?.[row] ?? null)),
    names: rows.map((row) => `${names?.[row] ?? ""}`),
    coordinates: Float64Array.from(positions.flat().flatMap(([x, y]) => [x, y])),
    used,
  };
}

/** A graph has no outline, so a point is outside once it is farther from its unit than any of that unit's neighbours. */
function locateInGraph({ centroids, neighbours }: Units, coordinates: Float64Array): Int32Array {
  const apart = (from: Float64Array, i: number, unit: number) => {
    const east = ((((from[2 * i] - centroids![2 * unit]) % 360) + 540) % 360) - 180;
    return Math.hypot(
      east * Math.cos((from[2 * i + 1] * Math.PI) / 180),
      from[2 * i + 1] - centroids![2 * unit + 1],
    );
  };
  const reach = new Float64Array(centroids!.length / 2);
  neighbours.a.forEach((a, i) => {
    const b = neighbours.b[i];
    for (const unit of [a, b]) reach[unit] = Math.max(reach[unit], apart(centroids!, a, b));
  });
  const { unit } = nearestUnits(centroids!, coordinates);
  return Int32Array.from(unit, (u, i) => (u >= 0 && apart(coordinates, i, u) <= reach[u] ? u : -1));
}

function locate(units: Units, coordinates: Float64Array): Int32Array {
  if (!units.shapes) return locateInGraph(units, coordinates);
  alignLongitudes(coordinates, units.shapes);
  return locatePoints(units.shapes, coordinates);
}

const countInside = (unit: Int32Array) => unit.reduce((count, u) => count + Number(u >= 0), 0);

/** Refuses points that would lie in the units if they were swapped, or had their minus signs. */
function checkMisplaced(layer: Layer, given: Float64Array, units: Units, inside: number): void {
  if (inside >= given.length / 4) return;
  const wouldFit = (coordinates: Float64Array) => countInside(locate(units, coordinates)) > 2 * inside + 1;
  if (wouldFit(given.map((_, i) => (i % 2 ? Math.max(-90, Math.min(90, given[i - 1])) : given[i + 1]))))
    throw swapped(layer);
  if (wouldFit(given.map((value, i) => (i % 2 ? value : -value)))) {
    throw new InputError(
      `The longitudes of ${layer.name} have the wrong sign.`,
      "West of Greenwich they are negative.",
    );
  }
}

/** @param layer The points' file, or null for the bundled stand-in points. */
export function placePoints(raw: RawPoints, layer: Layer | null, units: Units, warnings: string[]): Points {
  const name = layer?.name ?? "The state's list of stand-in points";
  if (!units.centroids) {
    throw new InputError(
      `${name} cannot be placed, because the units have neither shapes nor coordinates.`,
      "Give the nodes a longitude and a latitude, or leave out --points and --state to count adjacency cut edges.",
    );
  }
  const at = Float64Array.from(raw.coordinates);
  const unit = locate(units, at);
  const inside = [...unit.keys()].filter((i) => unit[i] >= 0);
  if (layer) checkMisplaced(layer, raw.coordinates, units, inside.length);
  const byPlace = (i: number, j: number) => at[2 * i] - at[2 * j] || at[2 * i + 1] - at[2 * j + 1];
  inside.sort(
    (i, j) => byPlace(i, j) || compareIds(raw.ids[i], raw.ids[j]) || compareIds(raw.names[i], raw.names[j]),
  );
  const kept = inside.filter((i, k) => k === 0 || byPlace(i, inside[k - 1]) !== 0);
  const outside = unit.length - inside.length;
  if (kept.length < 2) {
    const cause = outside > 0 ? `, and ${whole(outside)} outside them` : "";
    throw new InputError(
      `${name} has ${counted(kept.length, "distinct point")} within the units${cause}; a network needs at least two.`,
      outside > 0 ? "Check that the points and the units are for the same state." : "Give more points.",
    );
  }
  if (outside > 0) {
    warnings.push(
      `${name} has ${counted(outside, "point")} outside the units, of ${whole(unit.length)}; left out.`,
    );
  }
  if (layer && kept.length < inside.length) {
    const repeats = counted(inside.length - kept.length, "duplicate point");
    warnings.push(`${name} has ${repeats}, at the very place of another; each place counts once.`);
  }
  if (!units.shapes) {
    warnings.push(
      "A graph has no shapes, so each point was given to the unit with the nearest centre. " +
        "Points near a border may be in the wrong unit, and some from just outside the units may be included.",
    );
  }
  const ids = kept.map((i, k) => raw.ids[i] || `${k + 1}`);
  return {
    ids,
    names: kept.map((i, k) => raw.names[i] || ids[k]),
    coordinates: Float64Array.from(kept.flatMap((i) => [at[2 * i], at[2 * i + 1]])),
    unit: Int32Array.from(kept, (i) => unit[i]),
    standIn: !layer,
  };
}
