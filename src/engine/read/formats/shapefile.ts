/** Shapefiles, after Esri's technical description of 1998. Heights and measures are passed over. */
import type { Geometry, Position } from "geojson";
import { InputError } from "../../errors.js";
import { decode } from "../bytes/decode.js";
import { viewOf } from "../bytes/source.js";
import { damagedPart, readTable } from "./dbf.js";
import type { FormatOptions, Layer } from "./layer.js";
import { toPolygons } from "./rings.js";

export interface ShapefileParts {
  shp: Uint8Array;
  shx?: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

const HEADER = 100;
const FILE_CODE = 9994;
/** A type's variants with heights and with measures are 10 and 20 higher. */
const [NONE, POINT, LINE, POLYGON, POINTS] = [0, 1, 3, 5, 8];
const MULTIPATCH = 31;

function readShape(record: DataView): Geometry | null {
  const positions = (at: number, count: number): Position[] => {
    if (count < 0 || at + 16 * count > record.byteLength) throw new RangeError("Too many points.");
    const list = new Array<Position>(count);
    for (let i = 0; i < count; i++, at += 16)
      list[i] = [record.getFloat64(at, true), record.getFloat64(at + 8, true)];
    return list;
  };
  const code = record.getInt32(0, true);
  const type = code % 10;
  if (code === NONE) return null;
  if (code > 28 || ![POINT, LINE, POLYGON, POINTS].includes(type)) throw new RangeError("No such type.");
  if (type === POINT) return { type: "Point", coordinates: positions(4, 1)[0] };
  // The rest begin with a bounding box.
  if (type === POINTS) return { type: "MultiPoint", coordinates: positions(40, record.getInt32(36, true)) };
  const count = record.getUint32(36, true);
  const all = positions(44 + 4 * count, record.getInt32(40, true));
  const startOf = (part: number) => (part < count ? record.getUint32(44 + 4 * part, true) : all.length);
  const parts = Array.from({ length: count }, (_, part) => {
    if (startOf(part) > startOf(part + 1)) throw new RangeError("Parts out of order.");
    return all.slice(startOf(part), startOf(part + 1));
  });
  if (type === LINE) return { type: "MultiLineString", coordinates: parts };
  const polygons = toPolygons(parts);
  return polygons.length === 1
    ? { type: "Polygon", coordinates: polygons[0] }
    : { type: "MultiPolygon", coordinates: polygons };
}

/** Where each record starts. An editor may leave dead records between the live ones, which only the index shows. */
function recordStarts({ shp, shx }: ShapefileParts, records: number): number[] {
  // Lengths and offsets are in 16-bit words.
  if (shx?.length === HEADER + 8 * records) {
    const index = viewOf(shx);
    return Array.from({ length: records }, (_, i) => 2 * index.getUint32(HEADER + 8 * i));
  }
  const view = viewOf(shp);
  const starts: number[] = [];
  for (
    let at = HEADER;
    at + 12 <= shp.length && view.getUint32(at + 4) > 0;
    at += 8 + 2 * view.getUint32(at + 4)
  )
    starts.push(at);
  return starts;
}

export function readShapefile(name: string, parts: ShapefileParts, options: FormatOptions): Layer {
  const { shp, dbf, prj, cpg } = parts;
  const view = viewOf(shp);
  if (shp.length < HEADER || view.getInt32(0) !== FILE_CODE || 2 * view.getInt32(24) > shp.length)
    throw damagedPart(name, ".shp");
  if (view.getInt32(32, true) === MULTIPATCH)
    throw new InputError(`${name} holds 3D surfaces, which cannot be read.`, "Export it as polygons.");
  if (!dbf) {
    throw new InputError(
      `${name} has a .shp file but no .dbf, which holds its columns.`,
      "Zip the .shp, .dbf and .prj files together.",
    );
  }
  const { layer, records, kept } = readTable(name, dbf, cpg, options);
  const starts = recordStarts(parts, records);
  if (starts.length !== records) {
    throw new InputError(
      `${name} has ${starts.length} shapes but ${records} rows of columns.`,
      "Zip the .shp and .dbf files of one export together.",
    );
  }
  let geometries: (Geometry | null)[];
  try {
    let unread = shp.length;
    geometries = kept.map((row) => {
      const [at, length] = [starts[row] + 8, 2 * view.getUint32(starts[row] + 4)];
      // Records do not overlap, so together they are no longer than the file.
      if (at < HEADER || at + length > shp.length || (unread -= length) < 0)
        throw new RangeError("Past the end.");
      return readShape(viewOf(shp.subarray(at, at + length)));
    });
  } catch {
    throw damagedPart(name, ".shp");
  }
  const crs = (prj && decode({ name, bytes: prj }).text.trim()) || undefined;
  return { ...layer, format: "zipped shapefile", geometries, crs };
}
