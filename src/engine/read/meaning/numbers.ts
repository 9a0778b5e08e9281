/** Numbers as people and spreadsheets write them. */
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import type { Layer } from "../formats/layer.js";
import type { ReadOptions } from "./context.js";

type Mark = "point" | "comma";

/** A number has separators between its thousands or an exponent, never both. */
const GRAMMAR: Record<Mark, RegExp> = {
  point: /^[-+]?((\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?)$/i,
  comma: /^[-+]?((\d+(,\d*)?|,\d+)(e[-+]?\d+)?|[1-9]\d{0,2}(\.\d{3})+(,\d*)?)$/i,
};

const tidy = (text: string) =>
  text
    .normalize("NFKC")
    .replace(/^="(.*)"$|^'/, "$1")
    .replace(/^[−–]/, "-")
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2")
    .replace(/(?<=\d)[\s'’_](?=\d{3}(\D|$))/g, "");

/** NaN for anything that is not a number with that decimal mark. */
export function parseNumber(cell: Cell, mark: Mark): number {
  if (typeof cell !== "string") return cell ?? NaN;
  const text = tidy(cell);
  if (!GRAMMAR[mark].test(text)) return NaN;
  return Number(mark === "point" ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", "."));
}

/** The mark that most values can only be read with, and the first row that reads two ways, like 1.234. */
function evidence(cells: Cell[]): { mark: Mark | null; doubtful: number } {
  let balance = 0;
  let doubtful = -1;
  cells.forEach((cell, row) => {
    if (typeof cell !== "string" || !/[.,]/.test(cell)) return;
    const [point, comma] = [GRAMMAR.point.test(tidy(cell)), GRAMMAR.comma.test(tidy(cell))];
    if (point && comma && doubtful < 0) doubtful = row;
    balance += Number(point) - Number(comma);
  });
  return { mark: balance > 0 ? "point" : balance < 0 ? "comma" : null, doubtful };
}

/** Reads a column of people or votes. `where` names the unit of a row. */
export function readCounts(
  layer: Layer,
  column: string,
  what: string,
  where: (row: number) => string,
  options: ReadOptions,
): Float64Array {
  const cells = layer.columns.get(column)!;
  const place = (row: number) => `${layer.name}, ${where(row)}`;
  const found = evidence(cells);
  let mark = options.decimal ?? found.mark ?? "point";
  if (!options.decimal && found.doubtful >= 0) {
    const hasComma = `${cells[found.doubtful]}`.includes(",");
    // Counts are whole as a rule, so 1,234 is thousands. 1.234 is so only among semicolons.
    if (!found.mark && !hasComma && layer.semicolons) mark = "comma";
    else if (found.mark ? hasComma && mark === "comma" && !layer.semicolons : !hasComma) {
      throw new InputError(
        `${place(found.doubtful)}: the ${what} in column ${column} is "${cells[found.doubtful]}", which may hold a decimal mark or a thousands separator.`,
        "Say which mark is the decimal one, with --decimal point or --decimal comma.",
      );
    }
  }
  return Float64Array.from(cells, (cell, row) => {
    const value = parseNumber(cell, mark);
    if (value >= 0 && value <= Number.MAX_SAFE_INTEGER) return value + 0;
    throw new InputError(
      cell === null
        ? `${place(row)}: the ${what} in column ${column} is missing.`
        : value < 0
          ? `${place(row)}: the ${what} in column ${column} is negative (${cell}).`
          : `${place(row)}: the ${what} in column ${column} is "${cell}", not a number.`,
      "Give a number, or 0 where there are none.",
    );
  });
}

/** A column as counts, to weigh it as a candidate: null unless nine in ten of its cells are. Others are 0. */
export function roughCounts(layer: Layer, column: string, { decimal }: ReadOptions): number[] | null {
  const cells = layer.columns.get(column)!;
  const found = evidence(cells);
  const hasPoint = `${cells[found.doubtful]}`.includes(".");
  const mark = decimal ?? found.mark ?? (hasPoint && layer.semicolons ? "comma" : "point");
  const values = cells.map((cell) => parseNumber(cell, mark));
  const counts = values.filter((value) => value >= 0).length;
  return counts >= 0.9 * cells.length - 1 && counts > 0
    ? values.map((value) => (value >= 0 ? value : 0))
    : null;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** The ways in which programs write that a value is missing. */
export function isMissing(cell: Cell): boolean {
  return (
    cell === null || /^(#?n\/?a|<na>|nan|null|none|nil|undefined|unknown|[-–—.?]+|\\n)$/i.test(`${cell}`)
  );
}

const SEXAGESIMAL =
  /^(-?)(\d+)\s*[°º:d ]\s*(\d+(?:[.,]\d+)?)\s*['′’:m ]?\s*(?:(\d+(?:[.,]\d+)?)\s*(?:["″”s]|'')?)?$/;

/** A coordinate without its hemisphere's letter, and with minutes and seconds as a fraction. */
function bareCoordinate(text: string): Cell {
  const [, before, body, after] = /^([NSEW]?)\s*(.*?)\s*[°º]?\s*([NSEW]?)$/is.exec(text)!;
  if (!/^[-+−–]?[\d.,]/.test(body)) return text;
  const signed = /[WS]/i.test(before + after) ? `-${body.replace(/^-/, "")}` : body;
  const [, sign, ...parts] = /[°º:]/.test(signed) ? (SEXAGESIMAL.exec(signed) ?? []) : [];
  if (parts.length === 0) return signed;
  const [degrees, minutes, seconds] = parts.map((part = "0") => Number(part.replace(",", ".")));
  return minutes < 60 && seconds < 60 ? (sign ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600) : text;
}

/** Reads a column of coordinates, such as -93.6, "93.6° W" or 93°36′W. NaN where one cannot be read. */
export function readCoordinates(cells: Cell[], options: ReadOptions): number[] {
  const bare = cells.map((cell) =>
    typeof cell === "string" && cell.length < 40 ? bareCoordinate(cell) : cell,
  );
  const found = evidence(bare);
  // Degrees have no thousands, so a lone comma is a decimal mark.
  const mark = options.decimal ?? found.mark ?? (`${bare[found.doubtful]}`.includes(",") ? "comma" : "point");
  return bare.map((cell) => parseNumber(cell, mark));
}
