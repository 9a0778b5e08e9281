/** Tells a file's format from its contents, and reads its layers. */
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { decode } from "../bytes/decode.js";
import { readDelimited } from "./delimited.js";
import { parseJson } from "./json-text.js";
import { readJson } from "./json.js";
import {
  checkCellLength,
  needExtras,
  type Extras,
  type FormatOptions,
  type HeavyFormat,
  type Layer,
} from "./layer.js";
import { startsWith, viewOf, type Source } from "../bytes/source.js";

const ZIP_TOGETHER = "Put the .shp, .dbf and .prj files together in one zip, and give that.";
const REPACK = "Unpack it, or pack it as a zip.";
const CONVERT = "Export it as GeoJSON, a zipped shapefile or CSV.";

/** Formats that people bring and we cannot read, by their first bytes. */
const UNREADABLE: [start: string, what: string, remedy: string][] = [
  ["\0\0\x27\x0a", "one part of a shapefile", ZIP_TOGETHER],
  ["GEOGCS[", "one part of a shapefile", ZIP_TOGETHER],
  ["PROJCS[", "one part of a shapefile", ZIP_TOGETHER],
  [
    "\xd0\xcf\x11\xe0",
    "an old or password-protected Excel workbook",
    "Save it as .xlsx or CSV, with no password.",
  ],
  ["PARE\x15", "encrypted Parquet", CONVERT],
  ["FEA1\0", "Feather of the first version", "Write it again with a newer pandas or R, or as CSV."],
  ["fgb\x03", "FlatGeobuf", CONVERT],
  ["!table", "a MapInfo table", CONVERT],
  ["Rar!\x1a", "a RAR archive", REPACK],
  ["\xfd7zXZ", "an xz archive", REPACK],
  ["\x28\xb5\x2f\xfd", "a Zstandard archive", REPACK],
  ["%PDF", "a PDF", "Look for the same data as CSV or as a shapefile."],
  ["7z\xbc\xaf", "a 7-Zip archive", REPACK],
  ["version https://git-lfs", "a Git LFS pointer", "Download the file that it points to."],
];

/** The heavy formats, by their first bytes. */
const SIGNATURES: [start: string, format: HeavyFormat][] = [
  ["PK\x03\x04", "zip"],
  ["PK\x05\x06", "zip"],
  ["\x1f\x8b", "gzip"],
  ["ARROW1", "arrow"],
  ["\xff\xff\xff\xff", "arrow"],
  ["PAR1\x15", "parquet"],
  ["SQLite format 3\0", "geopackage"],
];

/** dBASE has no signature, but it has a version byte, a date, and a header and rows that add up to the file. */
function isDbf(bytes: Uint8Array): boolean {
  if (bytes.length < 65 || ![3, 0x30, 0x83].includes(bytes[0]) || bytes[2] > 12 || bytes[3] > 31)
    return false;
  const view = viewOf(bytes);
  const size = view.getUint16(8, true) + view.getUint32(4, true) * view.getUint16(10, true);
  return bytes.length === size || bytes.length === size + 1;
}

/** The format, if it is one that only the extras can read. */
export function heavyFormat({ name, bytes }: Source): HeavyFormat | null {
  const signed = SIGNATURES.find(([start]) => startsWith(bytes, start));
  if (signed) return signed[1];
  if (startsWith(bytes, "PAR1") && startsWith(bytes, "PAR1", bytes.length - 4)) return "parquet";
  // Without its zero bytes and its byte-order mark, UTF-16 reads as ASCII does.
  const head = String.fromCharCode(...bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 128));
  if (/^\s*</.test(head) && !/<html/i.test(head.split("<kml")[0]) && /<(kml:)?kml[\s>]/.test(head))
    return "kml";
  return isDbf(bytes) || /\.dbf$/i.test(name) ? "dbf" : null;
}

const SEPARATORS = new Set(new TextEncoder().encode(",;|\t\r\n"));

/** Finds a vast value without decoding the file, which would double its memory. A character is at most four bytes. */
function checkRuns({ name, bytes }: Source): void {
  const run = 4 * LIMITS.cellLength + 4;
  for (let at = 0; at + run <= bytes.length; at += run) {
    let end = at;
    while (end < at + run && !SEPARATORS.has(bytes[end])) end++;
    checkCellLength(name, (end - at) / 4);
  }
}

/** Every layer of a file: an archive, a workbook or a topology may hold several. */
export async function readLayers(source: Source, options: FormatOptions, extras?: Extras): Promise<Layer[]> {
  const { name, bytes } = source;
  const heavy = heavyFormat(source);
  if (heavy) return needExtras(extras).read(source, heavy, options);
  for (const [start, what, remedy] of UNREADABLE) {
    if (startsWith(bytes, start))
      throw new InputError(`${name} is ${what}, which cannot be read as it is.`, remedy);
  }
  checkRuns(source);
  const { text, doubtful: garbled } = decode(source, options.encoding);
  if (/^\s*<[!?a-z]/i.test(text)) {
    throw /<html|<!doctype html/i.test(text.slice(0, 1000))
      ? new InputError(`${name} is a web page, not data.`, "Download the file itself.")
      : new InputError(`${name} is XML of a kind that cannot be read.`, CONVERT);
  }
  // A sequence of GeoJSON may mark each record.
  const isJson =
    text.startsWith("\x1e{") ||
    /^\s*(\{|\[\s*[[\]{"\d-])/.test(text) ||
    (/jsonl?$/i.test(name) && !/^[^\n]*[,;\t]/.test(text));
  const layers = isJson
    ? readJson(name, parseJson(name, text), options, extras)
    : [readDelimited(name, text, options)];
  return layers.map((layer) => ({ ...layer, garbled, format: source.format ?? layer.format }));
}
