/** The one form that every format is read into. */
import type { Geometry } from "geojson";
import { InputError, isInputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import type { overlapShares } from "../../geometry/overlay.js";
import type { Cell } from "../../model.js";
import { whole } from "../../text.js";
import type { Source } from "../bytes/source.js";

/** A graph's links, by the rows of their nodes. A link may be listed twice. */
export interface Graph {
  links: { a: number; b: number; border: number | null }[];
  /** The graph's own `length_unit` attribute. */
  lengthUnit: string | null;
}

/** Rows with named columns, and with a geometry each or links between them where the format has those. */
export interface Layer {
  name: string;
  format: string;
  rows: number;
  columns: Map<string, Cell[]>;
  /** Each row's number as a spreadsheet shows it, where that is not its place in the layer. */
  rowNumbers?: number[];
  geometries?: (Geometry | null)[];
  graph?: Graph;
  /** The coordinate system that the file states. */
  crs?: string;
  /** Semicolons separate the columns, as they do where the decimal mark is a comma. */
  semicolons?: boolean;
  /** The text's encoding was guessed, and the guess looks wrong. */
  garbled?: boolean;
  /** The sheet, layer or member of an archive that this is. */
  part?: string;
  /** A sheet that its workbook hides. */
  hidden?: boolean;
  /** The column that the geometries came from. It is not among `columns`. */
  geometryColumn?: string;
  /** The longer labels that the file gives its columns. */
  aliases?: Map<string, string>;
  /** Columns that the file calls its own row numbers, which mean nothing in another file. */
  rowKeys?: string[];
  /** Columns that the file declares as its key. */
  index?: string[];
  /** What whoever uses this layer should be warned of. */
  notes?: string[];
  /** The members of a JSON file that stand beside its rows. */
  meta?: Record<string, unknown>;
}

export interface FormatOptions {
  /** The encoding of text that is not UTF-8 and does not state its own. */
  encoding?: string | null;
  /** How many of a row's cells are column names that the caller knows, which marks it as the header. */
  knownNames?(cells: string[]): number;
}

/** What every format's module gives: the layers of a file. It knows nothing of what they are for. */
export type Reader = (source: Source, options: FormatOptions) => Layer[] | Promise<Layer[]>;

/** Formats that only the extras can read. */
export type HeavyFormat = "zip" | "gzip" | "arrow" | "dbf" | "parquet" | "geopackage" | "kml";

/** From a system's coordinates to longitude and latitude. */
export interface Unprojector {
  (position: number[]): number[];
  /** West, south, east and north of where the system is meant to be used, if that is known. */
  area?: number[];
}

/** The readers that are too large for the core worker. */
export interface Extras {
  read(source: Source, format: HeavyFormat, options: FormatOptions): Promise<Layer[]>;
  readOverpass(name: string, json: Record<string, unknown>): Layer;
  readEsri(name: string, json: Record<string, unknown>): Layer[];
  /** Null if the system is not known. */
  unprojector(crs: string): Unprojector | null;
  overlapShares: typeof overlapShares;
}

export function needExtras(extras: Extras | undefined): Extras {
  if (extras) return extras;
  throw Object.assign(new Error("This input needs the extra readers."), { name: "NeedsExtras" });
}

/** The column that holds features' own ids, where a property is already called "id". */
export const FEATURE_ID = "feature id";

export function checkTableSize(name: string, rows: number, columns: number): void {
  const remedy = "Keep one state and the columns that you need.";
  if (rows > LIMITS.rows || rows * columns > LIMITS.cells) {
    throw new InputError(
      `${name} is larger than the limit of ${whole(LIMITS.rows)} rows or ${whole(LIMITS.cells)} cells.`,
      remedy,
    );
  }
  if (columns > LIMITS.columns)
    throw new InputError(`${name} has more than the limit of ${whole(LIMITS.columns)} columns.`, remedy);
}

export function checkCellLength(name: string, length: number): void {
  if (length <= LIMITS.cellLength) return;
  throw new InputError(
    `${name} has a value longer than the limit of ${whole(LIMITS.cellLength)} characters.`,
    "Remove that column, or look for a quote that is never closed.",
  );
}

export function damaged(name: string): InputError {
  return new InputError(`${name} is cut short or damaged.`, "Download or export it again.");
}

/** Runs a parser. Whatever trips it is damage to the file. */
export async function orDamaged<T>(name: string, parse: () => T | Promise<T>): Promise<T> {
  try {
    return await parse();
  } catch (error) {
    throw isInputError(error) ? error : damaged(name);
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** "file (part)" where a file has several parts. */
export const partName = (name: string, part: string, parts: number): string =>
  parts > 1 ? `${name} (${part})` : name;

export function toCell(value: unknown): Cell {
  if (typeof value === "string") return value.trim() || null;
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  if (typeof value === "boolean") return `${value}`;
  return value instanceof Date ? value.toJSON() : null;
}

/** Objects nested deeper than this give no columns. */
const DEEPEST = 6;

/** Gathers columns a value at a time. A nested object gives a column for each path, such as "votes.2020.total". */
export function columnBuilder(
  name: string,
  rows: number,
): { columns: Map<string, Cell[]>; put(key: string, row: number, value: unknown): void } {
  const columns = new Map<string, Cell[]>();
  const put = (key: string, row: number, value: unknown, depth = 0): void => {
    if (isObject(value) && !(value instanceof Date) && !ArrayBuffer.isView(value) && depth < DEEPEST) {
      // A geometry among the properties is no group of columns.
      if (!("coordinates" in value && "type" in value))
        return Object.keys(value).forEach((inner) => put(`${key}.${inner}`, row, value[inner], depth + 1));
    }
    let cells = columns.get(key);
    if (!cells) {
      checkTableSize(name, rows, columns.size + 1);
      columns.set(key, (cells = new Array<Cell>(rows).fill(null)));
    }
    if (typeof value === "string") checkCellLength(name, value.length);
    cells[row] = toCell(value) ?? cells[row];
  };
  checkTableSize(name, rows, 1);
  return { columns, put };
}

/** A layer with a row for each object and a column for each key that any of them has. */
export function fromRecords(name: string, format: string, records: readonly unknown[]): Layer {
  const { columns, put } = columnBuilder(name, records.length);
  records.forEach((record, row) => {
    if (typeof record !== "object" || record === null) return;
    for (const key of Object.keys(record)) put(key, row, (record as Record<string, unknown>)[key]);
  });
  return { name, format, rows: records.length, columns };
}

export function fromColumns(name: string, format: string, values: Record<string, unknown[]>): Layer {
  const rows = Object.values(values)[0]?.length ?? 0;
  const { columns, put } = columnBuilder(name, rows);
  for (const [key, cells] of Object.entries(values)) {
    if (rows === 0) columns.set(key, []);
    cells.forEach((value, row) => put(key, row, value));
  }
  return { name, format, rows, columns };
}

/** The given rows, in the given order. Links to other rows are dropped. */
export function selectRows(layer: Layer, rows: number[]): Layer {
  const pick = <T>(values: T[]) => rows.map((row) => values[row]);
  const place = new Int32Array(layer.rows).fill(-1);
  rows.forEach((row, i) => (place[row] = i));
  return {
    ...layer,
    rows: rows.length,
    columns: new Map([...layer.columns].map(([name, cells]) => [name, pick(cells)])),
    rowNumbers: rows.map((row) => rowNumber(layer, row)),
    geometries: layer.geometries && pick(layer.geometries),
    graph: layer.graph && {
      ...layer.graph,
      links: layer.graph.links
        .map(({ a, b, border }) => ({ a: place[a], b: place[b], border }))
        .filter(({ a, b }) => a >= 0 && b >= 0),
    },
  };
}

function rowNumber(layer: Layer, row: number): number {
  return layer.rowNumbers?.[row] ?? row + 1;
}

/** "row 12", "feature 3" or "node 7", counted from 1. */
export function rowName(layer: Layer, row: number): string {
  return `${layer.geometries ? "feature" : layer.graph ? "node" : "row"} ${rowNumber(layer, row)}`;
}

/** What most of the layer's geometries are. */
export function geometryKind(layer: Layer): "polygons" | "points" | "lines" | null {
  const count = { polygons: 0, points: 0, lines: 0 };
  for (const geometry of layer.geometries ?? []) {
    if (geometry)
      count[/Point/.test(geometry.type) ? "points" : /Line/.test(geometry.type) ? "lines" : "polygons"]++;
  }
  const most = Math.max(...Object.values(count));
  return (["polygons", "points", "lines"] as const).find((kind) => most > 0 && count[kind] === most) ?? null;
}
