import type { Geometry } from "geojson";
import { openDbf, openShp } from "shapefile";
import { InputError } from "../../errors.js";
import { decode, decodeAs, encodingNamed, givenEncoding, strictUtf8 } from "./decode.js";
import { checkTableSize, fromRecords, type FormatOptions, type Layer } from "./layer.js";

interface Parts {
  shp: Uint8Array;
  dbf?: Uint8Array;
  prj?: Uint8Array;
  cpg?: Uint8Array;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function damaged(name: string, part: string): InputError {
  return new InputError(
    `The ${part} file of ${name} is cut short or damaged.`,
    "Download or export it again.",
  );
}

async function readAll<T>(
  name: string,
  part: string,
  opening: Promise<{ read(): Promise<{ done: boolean; value: T }> }>,
): Promise<T[]> {
  const values: T[] = [];
  try {
    const reader = await opening;
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      checkTableSize(name, values.push(step.value), 1);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name, part);
  }
  return values;
}

export async function readDbf(
  name: string,
  dbf: Uint8Array,
  cpg: Uint8Array | undefined,
  options: FormatOptions,
): Promise<Layer> {
  if (dbf.length < 33) throw damaged(name, ".dbf");
  const header = viewOf(dbf);
  const [rows, start, width] = [
    header.getUint32(4, true),
    header.getUint16(8, true),
    header.getUint16(10, true),
  ];
  const end = start + rows * width;
  if (width === 0 || end > dbf.length) throw damaged(name, ".dbf");
  checkTableSize(name, rows, start / 32);
  const encoding =
    (cpg && encodingNamed(decodeAs(cpg, "utf-8"))) ??
    (strictUtf8(dbf.subarray(start, end)) === null
      ? givenEncoding(options.encoding ?? "windows-1252")
      : "utf-8");
  const layer = fromRecords(
    name,
    "dBASE",
    await readAll(name, ".dbf", openDbf(dbf.subarray(0, end), { encoding })),
  );
  // The library decodes without streaming, which in some versions of Node misses Windows-1252's own characters.
  const mend = (text: string) =>
    text.replace(/[\x80-\x9f]/g, (c) => decodeAs(Uint8Array.of(c.charCodeAt(0)), encoding));
  for (const cells of layer.columns.values()) {
    cells.forEach((cell, row) => {
      if (typeof cell !== "string") return;
      cells[row] = (encoding === "windows-1252" ? mend(cell) : cell).replaceAll("\0", "").trim() || null;
    });
  }
  return layer;
}

export async function readShapefile(
  name: string,
  { shp, dbf, prj, cpg }: Parts,
  options: FormatOptions,
): Promise<Layer> {
  // The header gives the length in 16-bit words.
  if (shp.length < 100 || viewOf(shp).getInt32(0) !== 9994 || 2 * viewOf(shp).getInt32(24) > shp.length) {
    throw damaged(name, ".shp");
  }
  if (!dbf) {
    throw new InputError(
      `${name} has a .shp file but no .dbf, which holds its columns.`,
      "Zip the .shp, .dbf and .prj files together.",
    );
  }
  const layer = await readDbf(name, dbf, cpg, options);
  const geometries = await readAll<Geometry | null>(name, ".shp", openShp(shp));
  if (geometries.length !== layer.rows) {
    throw new InputError(
      `${name} has ${geometries.length} shapes but ${layer.rows} rows of columns.`,
      "Zip the .shp and .dbf files of one export together.",
    );
  }
  const crs = (prj && decode({ name, bytes: prj }).text.trim()) || undefined;
  return { ...layer, format: "zipped shapefile", geometries, crs };
}
