/** Tables as CSV and as Arrow files. */

import { tableToIPC, type Data, type Table } from "apache-arrow";
import { csvFormatValue } from "d3-dsv";
import type { Cell } from "../model.js";
import { flags, numbers, strings, table } from "../tables/columns.js";

export type Value = Cell | boolean;

/** Columns of one length, by name. */
export type Columns = Record<string, readonly Value[] | Float64Array | Int32Array>;

/** Lines are encoded in batches, since one string could not hold a large table. */
const BATCH = 10_000;

export function rowCount(columns: Columns): number {
  return Object.values(columns)[0].length;
}

/** An apostrophe keeps a spreadsheet from running text as a formula. Our reader takes it off again. */
function csvCell(value: Value): string {
  if (typeof value !== "string") return value === null || value !== value ? "" : `${value}`;
  const cell = csvFormatValue(/^'*[=+\-@\t\r]/.test(value) ? `'${value}` : value);
  // Other programs separate by these.
  return /^[^"]*[;\t]/.test(cell) ? `"${cell}"` : cell;
}

/** The parts follow one another under one header. */
export function toCsv(...parts: Columns[]): Uint8Array {
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let isAscii = true;
  const add = (text: string): void => {
    chunks.push(encoder.encode(`${text}\n`));
    isAscii &&= chunks.at(-1)!.length === text.length + 1;
  };
  add(Object.keys(parts[0]).map(csvCell).join());
  for (const part of parts) {
    const columns = Object.values(part);
    const rows = rowCount(part);
    // A chain repeats most of its values, and printing a number is the slow part.
    const cells = columns.map(() => "");
    for (let first = 0; first < rows; first += BATCH) {
      const lines: string[] = [];
      for (let row = first; row < Math.min(rows, first + BATCH); row++) {
        for (let c = 0; c < columns.length; c++) {
          if (row === 0 || columns[c][row] !== columns[c][row - 1]) cells[c] = csvCell(columns[c][row]);
        }
        lines.push(cells.join());
      }
      add(lines.join("\n"));
    }
  }
  // Without a byte-order mark, Excel garbles every letter beyond ASCII.
  if (!isAscii) chunks.unshift(encoder.encode("\ufeff"));
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

function arrowColumn(values: Columns[string]): Data {
  if (ArrayBuffer.isView(values)) return numbers(values);
  return typeof values[0] === "boolean" ? flags(values as boolean[]) : strings(values as string[]);
}

/** An IPC file with a record batch for each part. Numbers must be in typed arrays, and nothing may be null. */
export function toArrow(...parts: Columns[]): Uint8Array {
  const batches = parts.map((part) =>
    Object.fromEntries(Object.entries(part).map(([name, values]) => [name, arrowColumn(values)])),
  );
  return tableToIPC(table<Table>(...batches), "file");
}
