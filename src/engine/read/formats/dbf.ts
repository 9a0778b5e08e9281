/** dBASE tables: the columns of a shapefile, or a table alone. */
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { decode, decoderOf, encodingNamed, givenEncoding, strictUtf8 } from "../bytes/decode.js";
import { viewOf } from "../bytes/source.js";
import { checkTableSize, type FormatOptions, type Layer } from "./layer.js";

interface Field {
  title: Uint8Array;
  type: string;
  offset: number;
  length: number;
}

const [END_OF_FIELDS, DELETED, SPACE] = [0x0d, 0x2a, 0x20];

/** The code pages that byte 29 can name, each with the values that name it. */
const LANGUAGE_DRIVERS: Record<string, number[]> = {
  437: [1, 9, 11, 13, 15, 17, 21, 24, 25, 27],
  850: [2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55],
  852: [31, 34, 35, 64, 100, 135],
  860: [36],
  863: [28, 108],
  865: [8, 23, 102],
  866: [38, 101],
  932: [19, 123],
  936: [77, 122],
  950: [79, 120],
  1250: [200],
  1251: [201],
  1253: [203],
  1254: [202],
  1257: [204],
  macintosh: [4],
};

export function damagedPart(name: string, part: string): InputError {
  return new InputError(
    `The ${part} file of ${name} is cut short or damaged.`,
    "Download or export it again.",
  );
}

function readFields(dbf: Uint8Array, start: number): Field[] {
  const fields: Field[] = [];
  for (let at = 32, offset = 1; at + 32 <= start && dbf[at] !== END_OF_FIELDS; at += 32) {
    const title = dbf.subarray(at, at + 11);
    const end = title.indexOf(0);
    const [type, length] = [String.fromCharCode(dbf[at + 11]), dbf[at + 16]];
    fields.push({ title: end < 0 ? title : title.subarray(0, end), type, offset, length });
    offset += length;
  }
  return fields;
}

function cellReader(
  { type, length }: Field,
  text: (bytes: Uint8Array) => string,
): (bytes: Uint8Array) => Cell {
  // Visual FoxPro holds some numbers in binary.
  if (type === "I" && length === 4) return (bytes) => viewOf(bytes).getInt32(0, true);
  if (type === "B" && length === 8) return (bytes) => viewOf(bytes).getFloat64(0, true);
  return (bytes) => {
    let [first, last, plain] = [0, bytes.length, ""];
    while (last > 0 && bytes[last - 1] <= SPACE) last--;
    while (first < last && bytes[first] <= SPACE) first++;
    for (let i = first; i < last && bytes[i] < 128; i++) plain += String.fromCharCode(bytes[i]);
    const isAscii = plain.length === last - first;
    const cell = (isAscii ? plain : text(bytes.subarray(first, last))).replaceAll("\0", "").trim();
    if (type === "L") return /^[ty]$/i.test(cell) ? "true" : /^[fn]$/i.test(cell) ? "false" : null;
    if (type === "D") return /^0*$/.test(cell) ? null : cell.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
    if (type !== "N" && type !== "F") return cell || null;
    // Asterisks stand for no value. An id too long for a double stays text.
    if (/^\**$/.test(cell)) return null;
    const value = Number(cell);
    return Number.isNaN(value) || (/^\d+$/.test(cell) && !Number.isSafeInteger(value)) ? cell : value;
  };
}

/** The table without its deleted records, how many records there are with them, and which were kept. */
export function readTable(
  name: string,
  dbf: Uint8Array,
  cpg: Uint8Array | undefined,
  options: FormatOptions,
): { layer: Layer; records: number; kept: number[] } {
  if (dbf.length < 33) throw damagedPart(name, ".dbf");
  const view = viewOf(dbf);
  const [records, start, width] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  const end = start + records * width;
  const fields = readFields(dbf, Math.min(start, dbf.length));
  const used = fields.reduce((sum, { length }) => sum + length, 1);
  if (start < 33 || used > width || end > dbf.length) throw damagedPart(name, ".dbf");
  checkTableSize(name, records, fields.length);

  const notes: string[] = [];
  const label = cpg?.length ? decode({ name, bytes: cpg }).text.trim() : "";
  const stated = label ? encodingNamed(label) : null;
  // The header's byte is often left as some default, so text that is valid UTF-8 outranks it.
  const isUtf8 = strictUtf8(dbf.subarray(start, end)) !== null;
  const driver = Object.keys(LANGUAGE_DRIVERS).find((page) => LANGUAGE_DRIVERS[page].includes(dbf[29]));
  const given = options.encoding ? givenEncoding(options.encoding) : null;
  const fallback = given ?? (driver && encodingNamed(driver)) ?? "windows-1252";
  const encoding = stated ?? (isUtf8 ? "utf-8" : fallback);
  if (label && !stated && !isUtf8 && !given) {
    notes.push(
      `${name} states the encoding "${label.slice(0, 40)}", which is not known, and was read as ${encoding}. If its names look wrong, give --encoding.`,
    );
  }
  const text = decoderOf(encoding);

  const kept = Array.from({ length: records }, (_, i) => i).filter((i) => dbf[start + i * width] !== DELETED);
  const columns = new Map<string, Cell[]>();
  fields.forEach((field, j) => {
    const read = cellReader(field, text);
    const cells = kept.map((i) => {
      const at = start + i * width + field.offset;
      return read(dbf.subarray(at, at + field.length));
    });
    // Names are cut to ten letters, so two may become one.
    const title = text(field.title).trim();
    const twin = columns.get(title);
    if (!twin) columns.set(title, cells);
    else if (twin.some((cell, row) => cell !== cells[row])) {
      if (options.knownNames?.([title]))
        throw new InputError(`${name} has two different columns called "${title}".`, "Rename or remove one.");
      columns.set(`${title} (column ${j + 1})`, cells);
    }
  });
  const rowNumbers = kept.length < records ? kept.map((i) => i + 1) : undefined;
  return { layer: { name, format: "dBASE", rows: kept.length, columns, rowNumbers, notes }, records, kept };
}
