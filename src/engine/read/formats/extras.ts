/** The heavy readers. Only the second worker imports this file. */
import { tableFromIPC } from "apache-arrow";
import { InputError, isInputError } from "../../errors.js";
import { overlapShares } from "../../geometry/overlay.js";
import { gunzip } from "../bytes/gzip.js";
import type { Source } from "../bytes/source.js";
import { unzip, zipPaths } from "../bytes/zip.js";
import { arrowRecords } from "../bytes/arrow-records.js";
import { heavyFormat, readLayers } from "./index.js";
import { checkTableSize, fromColumns, type Extras, type FormatOptions, type Layer } from "./layer.js";
import { unprojector } from "./projection.js";
import { readDbf, readShapefile } from "./shapefile.js";
import { readWorkbook } from "./workbook.js";

export type { Extras };

const DATA = /\.(csv|tsv|txt|\w*json|xlsx|arrow|feather)$/i;
/** What the census site and others pack beside the data. */
const NOTES = /(metadata|notes|readme|licen[cs]e)[^/]*$/i;

const entryNames = (source: Source) =>
  zipPaths(source).filter((path) => !/(^|\/)(__MACOSX\/|\._)/.test(path));

const isSavedStudy = (source: Source): boolean => entryNames(source).includes("study.json");

function readArrow({ name, bytes }: Source): Layer {
  try {
    return fromColumns(name, "Arrow", arrowRecords(tableFromIPC(bytes)));
  } catch {
    throw new InputError(
      `${name} is an Arrow file that is compressed or damaged.`,
      'Write it again without compression (compression="uncompressed"), or as CSV.',
    );
  }
}

/** Archives are not opened within archives, so that the limit on their size holds. A workbook has its own. */
function readInner(source: Source, options: FormatOptions): Promise<Layer[]> {
  const format = heavyFormat(source);
  if (format === "zip" && entryNames(source).includes("xl/workbook.xml")) return readWorkbook(source);
  if (format !== "zip" && format !== "gzip") return readLayers(source, options, extras);
  throw new InputError(`${source.name} is an archive within an archive.`, "Unpack the outer one.");
}

async function readZip(source: Source, options: FormatOptions): Promise<Layer[]> {
  const { name } = source;
  const paths = entryNames(source).sort();
  if (paths.includes("xl/workbook.xml")) return readWorkbook(source);
  if (paths.includes("study.json"))
    throw new InputError(`${name} is a saved study.`, "Open it with --saved.");
  const shapefiles = paths.filter((path) => /\.shp$/i.test(path));
  const data = paths.filter((path) => DATA.test(path) && !NOTES.test(path) && !paths.includes("content.xml"));
  if (shapefiles.length + data.length === 0) {
    throw new InputError(
      `${name} holds no shapefile, GeoJSON or table.`,
      paths.includes("content.xml")
        ? "Save it as .xlsx or CSV."
        : "Unpack it, and give the file that holds the data.",
    );
  }
  const files = unzip(source, (path) => data.includes(path) || /\.(shp|dbf|prj|cpg)$/i.test(path));
  const byLowerCase = new Map([...files].map(([path, bytes]) => [path.toLowerCase(), bytes]));
  const label = (path: string) =>
    shapefiles.length + data.length > 1 ? `${name} (${path.replace(/.*\//, "")})` : name;
  const layers: Layer[] = [];
  for (const path of shapefiles) {
    const part = (extension: string) => byLowerCase.get(path.toLowerCase().slice(0, -3) + extension);
    const parts = { shp: files.get(path)!, dbf: part("dbf"), prj: part("prj"), cpg: part("cpg") };
    layers.push(await readShapefile(label(path), parts, options));
  }
  let firstError: unknown;
  for (const path of data) {
    try {
      const inner = await readInner({ name: label(path), bytes: files.get(path)! }, options);
      layers.push(...inner.map((layer) => ({ ...layer, format: `zipped ${layer.format}` })));
    } catch (error) {
      // Loose text and JSON beside the data is often not data. A table that cannot be read is a fault.
      if (!isInputError(error) || !/\.(txt|json)$/i.test(path)) throw error;
      firstError ??= error;
    }
    checkTableSize(
      name,
      layers.reduce((rows, layer) => rows + layer.rows, 0),
      1,
    );
  }
  if (layers.length === 0) throw firstError;
  return layers;
}

export const extras: Extras = {
  async read(source, format, options) {
    if (format === "zip") return readZip(source, options);
    if (format === "gzip") return readInner({ name: source.name, bytes: gunzip(source) }, options);
    return [
      format === "arrow" ? readArrow(source) : await readDbf(source.name, source.bytes, undefined, options),
    ];
  },
  isSavedStudy,
  unprojector,
  overlapShares,
};
