/** Parquet and GeoParquet. */
import { gunzipSync } from "fflate";
import { decompress as decompressZstd } from "fzstd";
import type { Geometry } from "geojson";
import { parquetMetadata, parquetRead, parquetSchema } from "hyparquet";
import type { Compressors, FileMetaData, SchemaTree } from "hyparquet";
import { decompressBlock } from "lz4js";
import { InputError } from "../../errors.js";
import { crc32 } from "../bytes/crc32.js";
import { strictUtf8 } from "../bytes/decode.js";
import { checkUnzipped } from "../bytes/sizes.js";
import { viewOf, type Source } from "../bytes/source.js";
import {
  GEOMETRY_NAME,
  pandasIndex,
  statedGeometry,
  systemOf,
  toGeometry,
  type GeometryColumn,
} from "./columnar.js";
import { checkTableSize, columnBuilder, damaged, orDamaged, type Layer } from "./layer.js";

/** Snappy is hyparquet's own. Its package of the others starts WebAssembly, which a page's policy may refuse. */
const compressors: Compressors = {
  GZIP(page, length) {
    const bytes = gunzipSync(page, { out: new Uint8Array(length) });
    if (crc32(bytes) === viewOf(page).getUint32(page.length - 8, true)) return bytes;
    throw new Error("A page fails its checksum.");
  },
  ZSTD: (page, length) => decompressZstd(page, new Uint8Array(length)),
  LZ4_RAW(page, length) {
    const bytes = new Uint8Array(length);
    if (decompressBlock(page, bytes, 0, page.length, 0) === length) return bytes;
    throw new Error("A page is not of its stated size.");
  },
};

const asIs = (bytes: Uint8Array) => bytes;

const hasLists = ({ element, children }: SchemaTree): boolean =>
  element.repetition_type === "REPEATED" || children.some(hasLists);

/** The footer states every size, so a file that is too large is refused before a page of it is read. */
function checkFooter(name: string, metadata: FileMetaData): void {
  const rows = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  checkTableSize(
    name,
    Number(metadata.num_rows),
    metadata.schema.filter((part) => !part.num_children).length,
  );
  if (rows !== Number(metadata.num_rows)) throw damaged(name);
  let size = 0;
  for (const { meta_data: chunk } of metadata.row_groups.flatMap((group) => group.columns)) {
    checkUnzipped(name, (size += Number(chunk!.total_uncompressed_size)));
    if (!["BROTLI", "LZO", "LZ4"].includes(chunk!.codec)) continue;
    throw new InputError(
      `${name} is compressed with ${chunk!.codec}, which cannot be read.`,
      "Write it again with Snappy, Zstandard or gzip.",
    );
  }
}

/** Where there is no "geo" metadata: a column of Parquet's own geometry types, or bytes under a usual name. */
function typedGeometry(
  fields: SchemaTree[],
  stated: (key: string) => string | undefined,
): GeometryColumn | undefined {
  for (const { element } of fields) {
    const type = element.logical_type;
    if (type?.type !== "GEOMETRY" && type?.type !== "GEOGRAPHY") continue;
    const crs = type.crs?.startsWith("projjson:")
      ? stated(type.crs.slice(9))
      : type.crs?.replace(/^srid:/, "EPSG:");
    return {
      column: element.name,
      encoding: "WKB",
      crs: systemOf(crs?.startsWith("{") ? JSON.parse(crs) : crs),
    };
  }
  const plain = fields.find(
    ({ element: { name, type, converted_type, logical_type } }) =>
      GEOMETRY_NAME.test(name) && type === "BYTE_ARRAY" && !converted_type && !logical_type,
  );
  return plain && { column: plain.element.name, encoding: "WKB" };
}

async function read({ name, bytes }: Source): Promise<Layer[]> {
  const file = new Uint8Array(bytes).buffer;
  const metadata = parquetMetadata(file, {
    geoparquet: false,
    parsers: { geometryFromBytes: asIs } as never,
  });
  checkFooter(name, metadata);
  const stated = (wanted: string) => metadata.key_value_metadata?.find(({ key }) => key === wanted)?.value;
  const fields = parquetSchema(metadata).children;
  const shapes = statedGeometry(stated("geo")) ?? typedGeometry(fields, stated);
  const rows = Number(metadata.num_rows);
  const { columns, put } = columnBuilder(name, rows);
  const geometries = shapes && new Array<Geometry | null>(rows).fill(null);

  // A column at a time, so that only one is held twice.
  for (const field of fields) {
    const key = field.element.name;
    const isShapes = key === shapes?.column;
    if (!isShapes && (hasLists(field) || key === shapes?.covering)) continue;
    const chunks: { columnData: ArrayLike<unknown>; rowStart: number }[] = [];
    const parsers = { geometryFromBytes: asIs, geographyFromBytes: asIs } as never;
    const onChunk = (chunk: (typeof chunks)[number]) => void chunks.push(chunk);
    await parquetRead({ file, metadata, columns: [key], compressors, parsers, utf8: false, onChunk });
    if (chunks.reduce((sum, { columnData }) => sum + columnData.length, 0) !== rows) throw damaged(name);
    for (const { columnData, rowStart } of chunks.sort((p, q) => p.rowStart - q.rowStart)) {
      for (let i = 0, row = rowStart; i < columnData.length; i++, row++) {
        const value = columnData[i];
        if (isShapes) geometries![row] = toGeometry(name, shapes, value, row);
        // Older writers do not mark their text as text.
        else put(key, row, value instanceof Uint8Array ? strictUtf8(value) : value);
      }
    }
  }
  const layer: Layer = { name, format: shapes ? "GeoParquet" : "Parquet", rows, columns };
  const spatial = geometries?.some(Boolean) && {
    geometries,
    geometryColumn: shapes!.column,
    crs: shapes!.crs,
  };
  return [{ ...layer, ...spatial, ...pandasIndex(layer, stated("pandas")) }];
}

export const readParquet = (source: Source): Promise<Layer[]> => orDamaged(source.name, () => read(source));
