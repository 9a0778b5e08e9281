/** Arrow files and streams, of which Feather is one, plain or compressed, with or without shapes. */
import {
  compressionRegistry,
  CompressionType,
  DataType,
  MessageReader,
  RecordBatchReader,
  Table,
  tableFromIPC,
  type Field,
  type RecordBatchFileReader,
} from "apache-arrow";
import { ByteBuffer } from "flatbuffers";
import { decompress as decompressZstd } from "fzstd";
import { arrowRecords } from "../bytes/arrow-records.js";
import { unframeLz4 } from "../bytes/lz4.js";
import { checkUnzipped } from "../bytes/sizes.js";
import { startsWith, viewOf, type Source } from "../bytes/source.js";
import {
  GEOMETRY_NAME,
  pandasIndex,
  statedGeometry,
  systemOf,
  toGeometry,
  type GeometryColumn,
} from "./columnar.js";
import { checkTableSize, damaged, fromColumns, orDamaged, type Layer } from "./layer.js";

/** A compressed buffer's true size is in the eight bytes before it. */
const sizeOf = ({ buffer, byteOffset }: Uint8Array) =>
  Number(new DataView(buffer).getBigInt64(byteOffset - 8, true));

/** Reads the batches' headers alone, and refuses what is too large before any of it is unpacked. */
function checkHeaders(name: string, stream: Uint8Array): { batches: number } {
  const reader = new MessageReader(stream);
  let [batches, rows, columns, size] = [0, 0, 1, 0];
  for (let message; (message = reader.readMessage());) {
    const body = reader.readMessageBody(message.bodyLength);
    if (body.length !== message.bodyLength) throw damaged(name);
    if (message.isSchema()) columns = message.header().fields.length;
    const batch = message.isRecordBatch()
      ? message.header()
      : message.isDictionaryBatch() && message.header().data;
    if (!batch) continue;
    if (message.isRecordBatch()) checkTableSize(name, (rows += batch.length), columns);
    if (message.isRecordBatch()) batches++;
    for (const { offset, length } of batch.buffers) {
      if (offset + length > body.length) throw damaged(name);
      const unpacked = batch.compression && length > 0 ? Number(viewOf(body).getBigInt64(offset, true)) : 0;
      checkUnzipped(name, (size += Math.max(length, unpacked)));
    }
    // Nothing has more values than the batch has bits, but for columns of nulls, which are as long as the batch.
    if (batch.nodes.some((node) => node.length > Math.max(batch.length, 8 * size))) throw damaged(name);
  }
  return { batches };
}

/** Batch by batch, since Arrow's own loop never ends where the footer points at no batch. */
function readFile(name: string, bytes: Uint8Array, count: number): Table {
  const reader = RecordBatchReader.from(bytes).open() as RecordBatchFileReader;
  const batches = Array.from({ length: count }, (_, i) => reader.readRecordBatch(i));
  if (reader.numRecordBatches !== count || !batches.every((batch) => batch !== null)) throw damaged(name);
  return new Table(reader.schema, batches);
}

/** Where there is no "geo" metadata: a column of one of GeoArrow's types, or bytes under a usual name. */
function typedGeometry(fields: Field[]): GeometryColumn | undefined {
  for (const { name, metadata } of fields) {
    const encoding = /^(?:geoarrow|ogc)\.(wkb|multi.*|point|linestring|polygon)$/.exec(
      metadata.get("ARROW:extension:name") ?? "",
    )?.[1];
    if (!encoding) continue;
    const { crs } = JSON.parse(metadata.get("ARROW:extension:metadata") || "{}");
    return { column: name, encoding, crs: systemOf(crs) };
  }
  const plain = fields.find(
    ({ name, type }) => GEOMETRY_NAME.test(name) && (DataType.isBinary(type) || DataType.isLargeBinary(type)),
  );
  return plain && { column: plain.name, encoding: "WKB" };
}

/**
 * Arrow believes the length of each list in a header, and reads zeros past the end, so one damaged byte can fill
 * the heap. It has no option to check them, so for the time of one read a list that outruns its header throws.
 */
function withCheckedLists<T>(parse: () => T): T {
  const { prototype } = ByteBuffer;
  const lengthAt = prototype.__vector_len;
  prototype.__vector_len = function (offset) {
    const length = lengthAt.call(this, offset);
    if (length >= 0 && this.__vector(offset) + length <= this.capacity()) return length;
    throw new RangeError("A list outruns its header.");
  };
  try {
    return parse();
  } finally {
    prototype.__vector_len = lengthAt;
  }
}

function read({ name, bytes }: Source): Layer[] {
  compressionRegistry.set(CompressionType.LZ4_FRAME, { decode: (data) => unframeLz4(data, sizeOf(data)) });
  compressionRegistry.set(CompressionType.ZSTD, {
    decode: (data) => decompressZstd(data, new Uint8Array(sizeOf(data))),
  });
  const isFile = startsWith(bytes, "ARROW1");
  if (isFile && !startsWith(bytes, "ARROW1", bytes.length - 6)) throw damaged(name);
  // A file holds a stream between its padded signature and its footer, but some writers leave its schema out.
  const footer = isFile ? bytes.length - 10 - viewOf(bytes).getUint32(bytes.length - 10, true) : bytes.length;
  const start = isFile ? bytes.findIndex((byte, i) => i >= 8 && byte !== 0) & ~7 : 0;
  const { batches } = checkHeaders(name, bytes.subarray(start, footer));

  const table = isFile ? readFile(name, bytes, batches) : tableFromIPC(bytes);
  const { fields, metadata } = table.schema;
  checkTableSize(name, table.numRows, fields.length);
  const shapes = statedGeometry(metadata.get("geo")) ?? typedGeometry(fields);
  const plain = fields
    .map((field) => field.name)
    .filter((key) => key !== shapes?.column && key !== shapes?.covering);
  const layer = { ...fromColumns(name, "Arrow", arrowRecords(table, plain)), rows: table.numRows };
  const geometries =
    shapes &&
    Array.from(table.getChild(shapes.column)!, (value, row) => toGeometry(name, shapes, value, row));
  const spatial = geometries?.some(Boolean) && {
    geometries,
    geometryColumn: shapes!.column,
    crs: shapes!.crs,
  };
  return [{ ...layer, ...spatial, ...pandasIndex(layer, metadata.get("pandas")) }];
}

export const readArrow = (source: Source): Promise<Layer[]> =>
  orDamaged(source.name, () => withCheckedLists(() => read(source)));
