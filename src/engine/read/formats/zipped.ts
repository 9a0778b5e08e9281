/** The layers of the files in a zip or a gzip. */
import { InputError, isInputError } from "../../errors.js";
import { gunzip, isGzip } from "../bytes/gzip.js";
import type { Source } from "../bytes/source.js";
import { isZip, unzip, zipPaths } from "../bytes/zip.js";
import { readTable } from "./dbf.js";
import { checkTableSize, partName, type FormatOptions, type Layer, type Reader } from "./layer.js";
import { readShapefile } from "./shapefile.js";
import { readWorkbook, WORKBOOK } from "./workbook.js";

const DATA = /\.(csv|tsv|tab|psv|txt|\w*jsonl?|xlsx|xlsm|arrows?|ipc|feather|(geo)?parquet|pq|gpkg|km[lz])$/i;
const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg)$/i;
/** What the census site and others pack beside the data. */
const NOTES = /(metadata|notes|readme|licen[cs]e)[^/]*$/i;
/** What macOS and Office leave beside a file. */
const LITTER = /(^|\/)(__MACOSX\/|\._|~\$|\.ipynb_checkpoints\/|\.git\/)/;

const pathsOf = (source: Source): string[] =>
  zipPaths(source)
    .filter((path) => !LITTER.test(path))
    .sort();
const stemOf = (path: string) => path.toLowerCase().slice(0, -3);

/** Archives are not opened within archives, so that the limit on their size holds. Workbooks and KMZ have their own. */
async function readInner(
  source: Source,
  options: FormatOptions,
  read: Reader,
  nested: boolean,
): Promise<Layer[]> {
  if (isZip(source.bytes)) {
    const paths = pathsOf(source);
    if (paths.includes(WORKBOOK)) return readWorkbook(source, options);
    if (!nested && paths.some((path) => /\.kml$/i.test(path))) return readZip(source, options, read, true);
  } else if (!isGzip(source.bytes)) return read(source, options);
  throw new InputError(`${source.name} is an archive within an archive.`, "Unpack the outer one.");
}

export function readGzip(source: Source, options: FormatOptions, read: Reader): Promise<Layer[]> {
  return readInner({ name: source.name, bytes: gunzip(source) }, options, read, false);
}

function holdsNothing(name: string, paths: string[]): InputError {
  const remedy = paths.includes("content.xml")
    ? "Save it as .xlsx or CSV."
    : paths.some((path) => /\.gdbtable$/i.test(path))
      ? "It is a file geodatabase: export the layer as a GeoPackage or a shapefile."
      : "Unpack it, and give the file that holds the data.";
  return new InputError(`${name} holds no shapefile, GeoJSON or table.`, remedy);
}

/** @param read Reads a file that is no archive. */
export async function readZip(
  source: Source,
  options: FormatOptions,
  read: Reader,
  nested = false,
): Promise<Layer[]> {
  const { name } = source;
  const paths = pathsOf(source);
  if (paths.includes(WORKBOOK)) return readWorkbook(source, options);
  if (paths.includes("study.json"))
    throw new InputError(`${name} is a saved study.`, "Open it with --saved.");
  if (paths.includes("pack.json")) throw new InputError(`${name} is a pack.`, "Open it with --pack.");
  const shapefiles = paths.filter((path) => /\.shp$/i.test(path));
  const stems = new Set(shapefiles.map(stemOf));
  const tables = paths.filter((path) => /\.dbf$/i.test(path) && !stems.has(stemOf(path)));
  const data = paths.filter((path) => DATA.test(path) && !NOTES.test(path) && !paths.includes("content.xml"));
  const count = shapefiles.length + tables.length + data.length;
  if (count === 0) throw holdsNothing(name, paths);

  const wanted = new Set([...data, ...paths.filter((path) => SHAPEFILE_PART.test(path))]);
  const files = unzip(source, (path) => wanted.has(path), true);
  const byLowerCase = new Map([...files].map(([path, bytes]) => [path.toLowerCase(), bytes]));
  const layers: Layer[] = [];
  let [rows, cells] = [0, 0];
  let firstError: unknown;
  for (const path of [...shapefiles, ...data, ...tables]) {
    const part = path.replace(/.*\//, "");
    const member = { name: partName(name, part, count), bytes: files.get(path)! };
    const [shx, dbf, prj, cpg] = ["shx", "dbf", "prj", "cpg"].map((end) =>
      byLowerCase.get(stemOf(path) + end),
    );
    let found: Layer[];
    try {
      if (shapefiles.includes(path)) {
        found = [readShapefile(member.name, { shp: member.bytes, shx, dbf, prj, cpg }, options)];
      } else if (tables.includes(path)) found = [readTable(member.name, member.bytes, cpg, options).layer];
      else found = await readInner(member, options, read, nested);
    } catch (error) {
      // Loose text and JSON beside the data is often not data. A table that cannot be read is a fault.
      if (!isInputError(error) || !/\.(txt|json)$/i.test(path) || /limit/i.test(error.message)) throw error;
      firstError ??= error;
      continue;
    }
    for (const layer of found) {
      const format = /^(KML|KMZ)$/.test(layer.format)
        ? "KMZ"
        : layer.format.replace(/^(zipped )?/, "zipped ");
      layers.push({ part, ...layer, format });
      checkTableSize(name, (rows += layer.rows), (cells += layer.rows * layer.columns.size) / (rows || 1));
    }
  }
  if (layers.length === 0 && firstError) throw firstError;
  return layers;
}
