/** Community points, as their file has them. */
import type { Position } from "geojson";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { counted, listed, whole } from "../../text.js";
import { toDegrees } from "../formats/coordinates.js";
import { geometryKind, rowName, type Layer } from "../formats/layer.js";
import { columnsLike, findColumn, listColumns } from "./columns.js";
import { note, settingsFor, type Context, type Opened } from "./context.js";
import { chooseCoordinates, positionsInColumns } from "./coordinate-columns.js";
import { cleanId } from "./ids.js";
import { ID, NAME, STATE, TOWN, ZIP } from "./names.js";

export interface RawPoints {
  /** Absent for the stand-in points. */
  file?: Opened;
  /** Empty where a point has none. */
  ids: string[];
  names: string[];
  towns?: string[];
  coordinates: Float64Array;
  /** Whether they were placed by their ZIP codes or towns. */
  isApproximate?: boolean;
  /** In place of coordinates, until the towns among the units are known. */
  addresses?: { zip: string; town: string; state: string }[];
}

const POINT_ID = [...ID, /^(point|place|school|office|stop|feature|object)id$|^fid$|^zip(code)?$/];

export function checkCount(name: string, count: number): void {
  if (count <= LIMITS.points) return;
  throw new InputError(
    `${name} has ${whole(count)} points, and the limit is ${whole(LIMITS.points)}.`,
    "Keep those of one state, or one kind of place.",
  );
}

function positionsInShapes(layer: Layer): Position[][] {
  return layer.geometries!.map((geometry, row) => {
    if (!geometry) return [];
    if (geometry.type === "Point") return geometry.coordinates?.length === 0 ? [] : [geometry.coordinates];
    if (geometry.type === "MultiPoint" && Array.isArray(geometry.coordinates)) return geometry.coordinates;
    throw new InputError(
      `${layer.name}, ${rowName(layer, row)}: a ${geometry.type} is not a point.`,
      "Remove it.",
    );
  });
}

/** For each row, its positions in degrees. Null for a table without coordinates. */
function findPositions(file: Opened, context: Context): Position[][] | null {
  const { layer } = file;
  const { options } = context;
  const kind = options.longitude || options.latitude ? null : geometryKind(layer);
  if (kind && kind !== "points") {
    throw new InputError(
      `${layer.name} holds ${kind}, not points.`,
      "Give --points a file of points, or name columns of coordinates with --longitude and --latitude.",
    );
  }
  const pair = kind ? null : chooseCoordinates(layer, options);
  if (!kind && !pair) return null;
  if (pair) note(file, { longitude: pair[0], latitude: pair[1] });
  const positions = pair ? positionsInColumns(layer, pair, options) : positionsInShapes(layer);
  checkCount(
    layer.name,
    positions.reduce((count, { length }) => count + length, 0),
  );
  // Columns of degrees stay degrees whatever system the layer's shapes are in.
  const system = pair ? { ...layer, crs: undefined, geometries: undefined } : layer;
  toDegrees(
    system,
    positions.map((list) => [list]),
    (row) => rowName(layer, row),
    context,
  );
  return positions;
}

/** The rows of a table that has ZIP codes or towns, and no coordinates. */
function readAddresses(file: Opened): RawPoints["addresses"] {
  const { columns, rows } = file.layer;
  const [zip, town, state] = [ZIP, TOWN, STATE].map((patterns) =>
    columnsLike(columns.keys(), patterns).find((name) => columns.get(name)!.some((cell) => cell !== null)),
  );
  if (zip === undefined && town === undefined) return undefined;
  file.account.used = {};
  note(file, { zip, town });
  const text = (name: string | undefined, row: number) => `${columns.get(name!)?.[row] ?? ""}`;
  return Array.from({ length: rows }, (_, row) => ({
    zip: text(zip, row),
    town: text(town, row),
    state: text(state, row),
  }));
}

function readFile(file: Opened, context: Context): RawPoints {
  const { layer } = file;
  checkCount(layer.name, layer.rows);
  const found = findPositions(file, context);
  const addresses = found?.some(({ length }) => length > 0) ? undefined : readAddresses(file);
  const positions = addresses?.map(() => [[NaN, NaN]]) ?? found;
  if (!positions) {
    throw new InputError(
      `${layer.name} has no columns that are recognised as longitude and latitude.`,
      `Name them with --longitude and --latitude, or add a column of ZIP codes or towns. ${listColumns(layer.columns.keys())}`,
    );
  }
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
  const rows = positions.flatMap((list, row) => list.map(() => row));
  const [ids, names, towns] = [POINT_ID, NAME, TOWN].map((patterns) =>
    layer.columns.get(columnsLike(layer.columns.keys(), patterns)[0]),
  );
  return {
    file,
    addresses,
    ids: rows.map((row) => cleanId(ids?.[row] ?? null)),
    names: rows.map((row) => `${names?.[row] ?? ""}`),
    towns: towns && rows.map((row) => `${towns[row] ?? ""}`),
    coordinates: Float64Array.from(positions.flat().flatMap(([x, y]) => [x, y])),
  };
}

/** Settings that name columns are for the files that have those columns. One must, unless the files are `further`. */
export function readPoints(files: Opened[], context: Context, further = false): RawPoints[] {
  const met = (["longitude", "latitude"] as const).filter(
    (setting) =>
      further || files.some(({ layer }) => findColumn(layer.columns.keys(), context.options[setting] ?? "")),
  );
  return files.map((file) => readFile(file, settingsFor(file.layer, met, context)));
}
