/**
 * Reads whole tables from a SQLite file, after https://www.sqlite.org/fileformat.html. SQLite's own builds for
 * JavaScript are WebAssembly, which a page's content security policy may refuse, and larger than this engine.
 * Damage throws a RangeError.
 */
import { joinBytes, viewOf } from "../bytes/source.js";
import { columnsOf, type Column } from "./sql-columns.js";

export type SqlValue = null | number | bigint | string | Uint8Array;

export interface SqlTable {
  columns: Column[];
  /** Counted from the pages' headers, without reading a row. */
  rows: number;
  read(): Generator<SqlValue[]>;
}

const [INTERIOR, LEAF] = [5, 13];
/** The bytes of a value, by its serial type. */
const WIDTHS = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];

function demand(condition: boolean): asserts condition {
  if (!condition) throw new RangeError("Not a database's structure.");
}

class Cursor {
  constructor(
    private bytes: Uint8Array,
    public at: number,
  ) {}

  /** Seven bits to a byte, but for the ninth. */
  varint(): number {
    const start = this.at;
    let value = 0;
    for (let i = 0; i < 8; i++) {
      demand(this.at < this.bytes.length);
      const byte = this.bytes[this.at++];
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    const high = this.bytes
      .subarray(start, this.at)
      .reduce((sum, byte) => (sum << 7n) | BigInt(byte & 127), 0n);
    return Number(BigInt.asIntN(64, (high << 8n) | BigInt(this.bytes[this.at++])));
  }
}

function readRecord(payload: Uint8Array, decoder: TextDecoder): SqlValue[] {
  const view = viewOf(payload);
  const header = new Cursor(payload, 0);
  const end = header.varint();
  const values: SqlValue[] = [];
  let at = end;
  while (header.at < end) {
    const type = header.varint();
    const width = type < 12 ? WIDTHS[type] : Math.floor((type - 12) / 2);
    demand(at + width <= payload.length);
    if (type >= 12) {
      const bytes = payload.subarray(at, at + width);
      values.push(type % 2 ? decoder.decode(bytes) : bytes);
    } else if (width === 0) values.push(type === 0 ? null : type - 8);
    else if (width === 8) values.push(type === 7 ? view.getFloat64(at) : view.getBigInt64(at));
    else {
      let value = view.getInt8(at);
      for (let i = 1; i < width; i++) value = 256 * value + payload[at + i];
      values.push(value);
    }
    at += width;
  }
  demand(at === payload.length);
  return values;
}

/** Gives a function that finds a table by name. A view, or a table without row ids, is not found. */
export function openSqlite(bytes: Uint8Array): (name: string) => SqlTable | undefined {
  const view = viewOf(bytes);
  const pageSize = view.getUint16(16) === 1 ? 65536 : view.getUint16(16);
  const usable = pageSize - bytes[20];
  demand(usable >= 480 && bytes.length % pageSize === 0);
  // The count of pages holds where the two change counters agree.
  demand(view.getUint32(24) !== view.getUint32(92) || view.getUint32(28) * pageSize <= bytes.length);
  const decoder = new TextDecoder(["utf-8", "utf-16le", "utf-16be"][view.getUint32(56) - 1]);

  // No page belongs to two tables or comes twice in one, so damage can make neither a loop nor a large result.
  const seen = new Uint8Array(bytes.length / pageSize + 1);
  const visit = (page: number): number => {
    demand(page > 0 && seen[page] === 0);
    seen[page] = 1;
    return (page - 1) * pageSize;
  };
  /** The first page begins with the file's header. */
  const headerOf = (start: number) => start || 100;
  const cellsOf = (start: number): number[] => {
    const header = headerOf(start);
    const list = header + (bytes[header] === LEAF ? 8 : 12);
    return Array.from({ length: view.getUint16(header + 3) }, (_, i) => {
      const cell = start + view.getUint16(list + 2 * i);
      demand(cell > list + 2 * i && cell < start + usable);
      return cell;
    });
  };
  const leavesOf = (page: number): number[] => {
    const start = visit(page);
    const header = headerOf(start);
    if (bytes[header] === LEAF) return [start];
    demand(bytes[header] === INTERIOR);
    return [...cellsOf(start), header + 8].flatMap((pointer) => leavesOf(view.getUint32(pointer)));
  };

  /** A record too long for its page runs on through a chain of further ones. */
  const payloadAt = (at: number, size: number): Uint8Array => {
    if (size <= usable - 35) return bytes.subarray(at, at + size);
    const least = Math.floor(((usable - 12) * 32) / 255) - 23;
    const fitted = least + ((size - least) % (usable - 4));
    const local = fitted <= usable - 35 ? fitted : least;
    const chunks = [bytes.subarray(at, at + local)];
    for (let left = size - local, pointer = at + local; left > 0; left -= usable - 4) {
      pointer = visit(view.getUint32(pointer));
      chunks.push(bytes.subarray(pointer + 4, pointer + 4 + Math.min(left, usable - 4)));
    }
    return joinBytes(chunks);
  };

  const open = (root: number, columns: Column[]): SqlTable => {
    const leaves = leavesOf(root);
    return {
      columns,
      rows: leaves.reduce((sum, start) => sum + view.getUint16(headerOf(start) + 3), 0),
      *read() {
        let last = -Infinity;
        for (const cell of leaves.flatMap(cellsOf)) {
          const cursor = new Cursor(bytes, cell);
          const [size, rowId] = [cursor.varint(), cursor.varint()];
          demand(rowId >= last);
          last = rowId;
          const values = readRecord(payloadAt(cursor.at, size), decoder);
          demand(values.length <= columns.length);
          // Rows that are older than a column do not hold it.
          yield columns.map(({ isRowId, fallback }, i) =>
            isRowId ? rowId : i < values.length ? values[i] : fallback,
          );
        }
      },
    };
  };

  const schema = [...open(1, columnsOf("(type, name, tbl_name, rootpage, sql)")).read()];
  return (wanted) => {
    const entry = schema.find(
      ([type, name]) => type === "table" && `${name}`.toLowerCase() === wanted.toLowerCase(),
    );
    const [root, sql] = [Number(entry?.[3]), `${entry?.[4]}`];
    return root > 0 && !/\bwithout\s+rowid\b[^)]*$/i.test(sql) ? open(root, columnsOf(sql)) : undefined;
  };
}
